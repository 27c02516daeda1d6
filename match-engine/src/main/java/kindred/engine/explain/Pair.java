package kindred.engine.explain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.Outcome;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;

/** Two sides under one type's rules, with the phrases that find no candidates because too many entities share them. */
final class Pair {
    private final TypeRules rules;
    private final Side first;
    private final Side second;
    private final Set<Long> overcollisioned;
    private final List<String> shared;
    private final Map<String, Optional<Inspection.Evaluation>> evaluations = new HashMap<>();

    Pair(TypeRules rules, Side first, Side second, Set<Long> overcollisioned) {
        this.rules = rules;
        this.first = first;
        this.second = second;
        this.overcollisioned = overcollisioned;
        this.shared = intersection(
                first.inspection().phrases().texts(),
                second.inspection().phrases().texts());
    }

    TypeRules rules() {
        return rules;
    }

    Side first() {
        return first;
    }

    Side second() {
        return second;
    }

    List<Side> sides() {
        return List.of(first, second);
    }

    /** The phrases of active groups that both sides have, usable or not. */
    List<String> shared() {
        return shared;
    }

    boolean overcollisioned(String phrase) {
        return overcollisioned.contains(first.hash(phrase));
    }

    /** The shared phrases that make the two candidates. */
    List<String> common() {
        return usable(shared);
    }

    List<String> common(GroupStatus group) {
        return usable(intersection(first.phrases(group), second.phrases(group)));
    }

    boolean candidates() {
        return !common().isEmpty();
    }

    boolean applicable(GroupStatus group) {
        return first.inspection().applicable(group) && second.inspection().applicable(group);
    }

    Optional<Inspection.Evaluation> evaluation(GroupStatus group) {
        return evaluations.computeIfAbsent(
                group.uri(), uri -> first.inspection().evaluate(group, second.inspection()));
    }

    boolean holds(GroupStatus group) {
        return evaluation(group).filter(Inspection.Evaluation::holds).isPresent();
    }

    /** A group whose scope keeps its phrases out of the index is judged as if they were in. */
    boolean matched(GroupStatus group) {
        return holds(group)
                && !group.bypassed()
                && (candidates() || (!group.active() && !common(group).isEmpty()));
    }

    Verdict verdict() {
        return rules.evaluate(first.inspection().document(), second.inspection().document());
    }

    boolean oneEntity() {
        return first.subject().stored() != null
                && second.subject().stored() != null
                && first.entity().id().equals(second.entity().id());
    }

    boolean notMatch() {
        return first.hasMarked(second, StoredEntity::notMatches) || second.hasMarked(first, StoredEntity::notMatches);
    }

    boolean asMatch() {
        return first.hasMarked(second, StoredEntity::asMatches) || second.hasMarked(first, StoredEntity::asMatches);
    }

    /** What stored matching makes of the pair, by the precedence of marks and rules. */
    Outcome outcome() {
        if (notMatch()) {
            return Outcome.NONE;
        }
        Outcome byRules = candidates() ? verdict().outcome() : Outcome.NONE;
        return byRules == Outcome.NONE && asMatch() ? Outcome.REVIEW : byRules;
    }

    private List<String> usable(List<String> phrases) {
        return phrases.stream()
                .filter(phrase -> !overcollisioned(phrase) && first.findableBy(phrase) && second.findableBy(phrase))
                .toList();
    }

    private static List<String> intersection(List<String> left, List<String> right) {
        return left.stream().filter(new HashSet<>(right)::contains).toList();
    }
}
