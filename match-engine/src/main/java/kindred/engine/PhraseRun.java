package kindred.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** The state while one document's phrases are made: tokens that several groups need, and what fell short. */
final class PhraseRun {
    private final @Nullable Known[] known;
    private final @Nullable IdentityHashMap<RuleNode, Partials> yields;
    private final List<Shortfall> shortfalls = new ArrayList<>();

    private record Known(Object cell, Set<String> tokens) {}

    PhraseRun(Layout layout, boolean traced) {
        this.known = new Known[layout.tokenSlots()];
        this.yields = traced ? new IdentityHashMap<>() : null;
    }

    @Nullable
    Set<String> tokens(int shared, Object cell) {
        Known last = known[shared];
        return last != null && last.cell().equals(cell) ? last.tokens() : null;
    }

    void remember(int shared, Object cell, Set<String> tokens) {
        known[shared] = new Known(cell, tokens);
    }

    boolean traced() {
        return yields != null;
    }

    void yielded(RuleNode node, Partials partials) {
        if (yields != null) {
            yields.merge(node, partials, Partials::or);
        }
    }

    /** What a part of a rule gave over all nested values, in a traced run. */
    Partials yieldOf(RuleNode node) {
        return yields == null ? Partials.NOTHING_ADDED : yields.getOrDefault(node, Partials.NOTHING_ADDED);
    }

    void report(Shortfall shortfall) {
        if (!shortfalls.contains(shortfall)) {
            shortfalls.add(shortfall);
        }
    }

    List<Shortfall> shortfalls() {
        return List.copyOf(shortfalls);
    }
}
