package kindred.engine.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import kindred.engine.Evidence;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.Phrases;
import kindred.engine.Shortfall;
import kindred.engine.Trace;
import kindred.model.rule.RuleNode;
import kindred.model.tenant.MatchingSettings;

/** Tells in sentences how far a pair got: tokens first, then each rule, then marks and the outcome. */
final class Summary {
    private static final int PHRASES_QUOTED = 10;

    private final Pair pair;
    private final List<GroupStatus> chosen;
    private final MatchingSettings settings;
    private final VerifyRequest request;
    private final List<String> lines = new ArrayList<>();

    Summary(Pair pair, List<GroupStatus> chosen, MatchingSettings settings, VerifyRequest request) {
        this.pair = pair;
        this.chosen = chosen;
        this.settings = settings;
        this.request = request;
    }

    List<String> lines(Collection<String> notes) {
        tokens();
        pair.sides().forEach(this::shortfalls);
        chosen.forEach(this::rule);
        lines.addAll(notes);
        if (!request.raw()) {
            marks();
        }
        outcome();
        return lines;
    }

    private void tokens() {
        if (pair.rules().groups().isEmpty()) {
            lines.add("The entity type " + pair.rules().type() + " has no match groups.");
        } else if (pair.candidates()) {
            lines.add("The two sides share match tokens, so they are candidates and every active rule is evaluated.");
        } else {
            lines.add(
                    "The two sides share no usable match token, so they are not candidates and matching never compares them.");
        }
        List<String> crowded =
                pair.shared().stream().filter(pair::overcollisioned).toList();
        if (!crowded.isEmpty()) {
            lines.add("The shared tokens " + quote(crowded) + " are over-collisioned: more than "
                    + settings.tokenCollisionsLimit() + " entities have each of them, so they find no candidates.");
        }
        for (Side side : pair.sides()) {
            List<String> absent = side.inspection().phrases().texts().stream()
                    .filter(phrase -> !side.indexed(phrase))
                    .toList();
            if (side.subject().stored() != null && request.matchGroups().isEmpty() && !absent.isEmpty()) {
                lines.add("The token index lacks " + quote(absent) + " for the " + side.name() + " entity: it is still"
                        + " waiting to be matched, or the rules changed after it last was.");
            }
        }
    }

    private void shortfalls(Side side) {
        for (Shortfall shortfall : side.inspection().shortfalls()) {
            String where =
                    "For the " + side.name() + " side, " + name(pair.rules().group(shortfall.group()));
            lines.add(where
                    + switch (shortfall.kind()) {
                        case PHRASES_OMITTED ->
                            " makes no tokens: with them the entity would have more than " + Phrases.LIMIT
                                    + " phrases.";
                        case TUPLES_DROPPED ->
                            " dropped combinations of " + shortfall.attribute() + ": there are more than its limit.";
                        case REGEX_OVERRUN ->
                            " treats a value of " + shortfall.attribute()
                                    + " as missing: a regex exceeded its limit on it.";
                    });
        }
    }

    private void rule(GroupStatus group) {
        String name = "The " + name(group).substring("the ".length());
        Inspection.Evaluation evaluation = pair.evaluation(group).orElse(null);
        if (evaluation == null) {
            lines.add(name + " is inactive: " + group.inactiveReason().orElseThrow() + ".");
            return;
        }
        String verdict = evaluation.holds() ? " holds" : " does not hold";
        if (group.bypassed()) {
            lines.add(name + verdict + ", and is bypassed: it takes no part in matching and its tokens do not count.");
        } else if (!evaluation.holds()) {
            if (!group.definition().negative()) {
                lines.add(name + verdict + reason(group, evaluation.trace()) + ".");
            }
        } else if (!group.definition().scope().internal()) {
            lines.add(name + " holds, but its scope is " + group.definition().scope()
                    + ", so stored matching does not use it.");
        } else if (evaluation.vetoes()) {
            lines.add(name + " holds, and as a negative rule it forbids an automatic merge.");
        } else if (pair.candidates()) {
            lines.add(name + " holds"
                    + score(group, evaluation.trace())
                            .map(text -> " with " + text)
                            .orElse("") + ".");
        } else if (pair.shared().isEmpty()) {
            lines.add("Under " + name(group) + " the values agree but share no token: the first side has "
                    + quote(pair.first().phrases(group)) + " and the second has "
                    + quote(pair.second().phrases(group))
                    + ". Map a token class that suits the comparator, or list the attribute in ignoreInToken.");
        } else {
            lines.add("Under " + name(group) + " the values agree, but none of the shared tokens "
                    + quote(pair.shared()) + " is usable.");
        }
        evidence(group, evaluation.trace());
        if (!group.missingDictionaries().isEmpty()) {
            lines.add(name + " lacks the dictionaries " + quote(group.missingDictionaries())
                    + "; until they are uploaded its merges are only potential matches.");
        }
    }

    private void evidence(GroupStatus group, Trace trace) {
        String parts = trace.evidence().stream()
                .filter(part -> !part.level().equals(Evidence.MISSING))
                .sorted(Comparator.comparingDouble(part -> -part.weight()))
                .map(part ->
                        String.format(Locale.ROOT, "%s %+.1f (%s)", part.comparison(), part.weight(), part.level()))
                .collect(Collectors.joining(", "));
        if (!parts.isEmpty()) {
            lines.add("The evidence under " + name(group) + ", in bits: " + parts + ".");
        }
    }

    private String reason(GroupStatus group, Trace trace) {
        Optional<String> score = score(group, trace);
        if (score.isPresent()) {
            return ": " + score.get() + " is within none of its thresholds";
        }
        List<String> failures = new ArrayList<>();
        if (group.definition().probabilistic() == null) {
            failures(group, group.definition().rule(), trace, failures);
        }
        return failures.isEmpty() ? ": it has nothing to score" : ": it fails on " + String.join(", ", failures);
    }

    private Optional<String> score(GroupStatus group, Trace trace) {
        String kind = group.definition().probabilistic() == null ? "relevance" : "probability";
        return trace.relevance(group.definition().rule())
                .filter(score -> pair.applicable(group))
                .map(score -> String.format(Locale.ROOT, "a %s of %.4f", kind, score));
    }

    private void failures(GroupStatus group, RuleNode node, Trace trace, List<String> failures) {
        if (trace.holds(node).orElse(trace.relevance(node).isPresent())) {
            return;
        }
        if (node instanceof RuleNode.And and) {
            and.operands().forEach(operand -> failures(group, operand, trace, failures));
        } else if (node instanceof RuleNode.Or or) {
            or.operands().forEach(operand -> failures(group, operand, trace, failures));
        } else if (node instanceof RuleNode.Not) {
            failures.add("a 'not'");
        } else {
            List<String> lacking = pair.sides().stream()
                    .filter(side -> side.inspection().term(group, node).values().stream()
                            .allMatch(List::isEmpty))
                    .map(Side::name)
                    .toList();
            failures.add(GroupExplanation.operatorOf(node) + " "
                    + pair.first().inspection().term(group, node).name()
                    + (lacking.isEmpty() ? "" : " (no value on the " + String.join(" or ", lacking) + " side)"));
        }
    }

    private void marks() {
        lines.add(
                pair.notMatch()
                        ? "The pair is marked as not a match, which overrides every rule."
                        : "The pair is not marked as not a match.");
        if (pair.asMatch()) {
            lines.add("The pair is marked as a match, which makes it a potential match whatever the rules say.");
        }
    }

    private void outcome() {
        if (pair.oneEntity()) {
            lines.add("Outcome: the two sides are one entity already.");
            return;
        }
        List<String> vetoes = pair.verdict().negativeRules();
        if (pair.candidates() && !pair.notMatch() && !vetoes.isEmpty()) {
            List<String> names =
                    vetoes.stream().map(uri -> name(pair.rules().group(uri))).toList();
            lines.add("A merge is stopped by " + String.join(" and ", names) + ".");
        }
        if (!settings.strategy().matchesOnWrite()) {
            lines.add("The tenant's match strategy is " + settings.strategy() + ", so this outcome is not acted on.");
        }
        lines.add(
                switch (pair.outcome()) {
                    case MERGE -> "Outcome: an automatic merge.";
                    case REVIEW -> "Outcome: a potential match.";
                    case NONE -> "Outcome: neither a merge nor a potential match.";
                });
    }

    private static String name(GroupStatus group) {
        return "the rule " + group.definition().name();
    }

    private static String quote(List<String> texts) {
        String more = texts.size() > PHRASES_QUOTED ? " and " + (texts.size() - PHRASES_QUOTED) + " more" : "";
        return texts.isEmpty()
                ? "none"
                : texts.stream().limit(PHRASES_QUOTED).collect(Collectors.joining("', '", "'", "'")) + more;
    }
}
