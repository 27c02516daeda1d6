package kindred.engine.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import kindred.engine.Outcome;
import kindred.engine.Verdict;

/** Finds entities that could merge in ways that exclude each other. */
final class Ambiguity {
    private final BatchIndex index;
    private final BiFunction<Node, Node, Verdict> rules;
    private final Map<List<Node>, Boolean> agreeing = new HashMap<>();

    Ambiguity(BatchIndex index, BiFunction<Node, Node, Verdict> rules) {
        this.index = index;
        this.rules = rules;
    }

    /** The candidates that the rules would merge the node with. */
    List<Node> partners(Node node) {
        return index.candidates(node).stream()
                .filter(other -> merges(node, other) && index.sharePhrase(node, other))
                .toList();
    }

    /** Whether two of the node's partners do not match each other. */
    boolean besets(Node node) {
        return !agreeing.computeIfAbsent(partners(node), this::allMatch);
    }

    private boolean allMatch(List<Node> nodes) {
        return IntStream.range(0, nodes.size())
                .allMatch(i -> nodes.subList(0, i).stream().allMatch(earlier -> merges(earlier, nodes.get(i))));
    }

    private boolean merges(Node one, Node other) {
        return rules.apply(one, other).outcome() == Outcome.MERGE;
    }
}
