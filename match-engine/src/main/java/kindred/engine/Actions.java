package kindred.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import kindred.model.rule.MatchAction;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleSettings;

/** Finds the actions that a group's type and its thresholds name. Names are matched ignoring case. */
record Actions(Collection<MatchAction> custom, Faults faults) {
    private static final Map<String, Action> OF_GROUPS = Map.of(
            MatchGroup.AUTOMATIC, Action.MERGE,
            MatchGroup.SUSPECT, Action.REVIEW,
            MatchGroup.AUTOMATIC_GROUPING, Action.GROUP);
    private static final Map<String, Action> OF_THRESHOLDS = Map.of(
            "auto_merge", Action.MERGE,
            "potential_match", Action.REVIEW,
            "queue_for_review", Action.REVIEW,
            "not_a_match", Action.VETO);

    Optional<Action> ofBoolean(MatchGroup group) {
        group.settings()
                .thresholds()
                .forEach(threshold -> faults.warning(
                        ErrorCode.BAD_RULE, threshold.path(), "ignored: only a relevance_based rule has thresholds"));
        return group.negative()
                ? Optional.of(Action.VETO)
                : find(group.type(), OF_GROUPS, MatchGroup.BUILT_IN_TYPES, group.path() + ".type");
    }

    List<Thresholds.Range> ofThresholds(MatchGroup group) {
        List<Thresholds.Range> ranges = new ArrayList<>();
        for (RuleSettings.Threshold threshold : group.settings().thresholds()) {
            find(threshold.type(), OF_THRESHOLDS, OF_THRESHOLDS.keySet(), threshold.path() + ".type")
                    .ifPresent(action -> ranges.add(new Thresholds.Range(threshold, action)));
        }
        if (group.settings().thresholds().isEmpty()) {
            faults.warning(
                    ErrorCode.BAD_RULE,
                    group.path() + ".rule",
                    "the rule has no actionThresholds, so it never matches");
        }
        if (ranges.stream()
                .anyMatch(range -> range.action().merges() || range.action().reviews())) {
            ranges.stream()
                    .filter(range -> range.action().equals(Action.VETO))
                    .forEach(range -> faults.error(
                            ErrorCode.CONFLICTING_THRESHOLDS,
                            range.threshold().path(),
                            "a not_a_match threshold cannot share a rule with thresholds that merge or review"));
        }
        return ranges;
    }

    private Optional<Action> find(
            String type, Map<String, Action> builtIn, Collection<String> builtInNames, String path) {
        Optional<Action> action = Optional.ofNullable(builtIn.get(type.toLowerCase(Locale.ROOT)))
                .or(() -> custom.stream()
                        .filter(defined -> defined.name().equalsIgnoreCase(type))
                        .min(Comparator.comparing(defined -> !defined.name().equals(type)))
                        .map(defined -> new Action(defined.name(), defined.handlers())));
        if (action.isEmpty()) {
            List<String> known = Stream.concat(
                            builtInNames.stream(), custom.stream().map(MatchAction::name))
                    .toList();
            faults.undefined(
                    ErrorCode.BAD_RULE,
                    path,
                    "'" + type + "' is neither a built-in type nor one of the matchActions"
                            + Spelling.nearest(type, known));
        }
        return action;
    }
}
