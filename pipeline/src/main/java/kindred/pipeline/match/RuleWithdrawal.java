package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.GroupStatus;
import kindred.engine.Hit;
import kindred.engine.Outcome;
import kindred.engine.Verdict;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.rule.MatchGroup;
import kindred.pipeline.Change;
import kindred.store.Pair;

/** Takes rules out of stored pairs, under the type's merge lock. A pair that other rules hold stays, with their score. */
public final class RuleWithdrawal {
    private final Change change;
    private final Set<String> rules;
    private final Map<String, MatchGroup> groups;

    public RuleWithdrawal(Change change, String type, Set<String> rules) {
        this.change = change;
        this.rules = rules;
        this.groups = change.tenant().rules().forType(type).groups().stream()
                .collect(Collectors.toMap(GroupStatus::uri, GroupStatus::definition));
    }

    /** Goes through the pairs of these entities, and says how many have ended. */
    public int from(Collection<ObjectId> entities) {
        List<Pair.Key> dropped = new ArrayList<>();
        List<Pair> reduced = new ArrayList<>();
        List<Pair> ended = new ArrayList<>();
        for (Pair pair : change.session().pairs().of(entities)) {
            List<RuleScore> left = pair.rules().stream()
                    .filter(rule -> !rules.contains(rule.uri()))
                    .toList();
            if (left.size() == pair.rules().size()) {
                continue;
            }
            dropped.add(pair.key());
            if (left.isEmpty()) {
                ended.add(pair);
            } else {
                double score = pair.key().kind() == Pair.Kind.REVIEW ? score(left) : 0;
                reduced.add(new Pair(
                        pair.key(),
                        pair.type(),
                        pair.created(),
                        score,
                        left,
                        pair.negativeRules(),
                        pair.hold(),
                        pair.sources()));
            }
        }
        change.session().pairs().replace(dropped, reduced);
        new MatchEvents(change, Set.of(), Set.of()).publish(List.of(), Map.of(), ended);
        return ended.size();
    }

    private double score(List<RuleScore> held) {
        List<Hit> hits = held.stream()
                .flatMap(rule -> Stream.ofNullable(groups.get(rule.uri()))
                        .map(group -> new Hit(
                                rule,
                                group.label(),
                                group.type(),
                                false,
                                true,
                                false,
                                false,
                                false,
                                group.scoreStandalone(),
                                group.scoreIncremental())))
                .toList();
        return new Verdict(Outcome.REVIEW, hits, List.of()).storedScore();
    }
}
