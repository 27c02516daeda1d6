package kindred.engine;

import org.jspecify.annotations.Nullable;

/** A rule whose score picks an action. */
record RelevanceFormula(Operand root, Thresholds thresholds) implements Formula {
    @Override
    public @Nullable Finding evaluate(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        boolean scored = root.weight() > 0 && root.hasValue(first) && root.hasValue(second);
        if (!scored && trace == null) {
            return null;
        }
        double relevance = trace == null
                ? root.relevanceFrom(thresholds.lowest(), first, second)
                : root.relevance(first, second, trace);
        return scored ? thresholds.find(relevance) : null;
    }

    @Override
    public boolean applicable(@Nullable Object[] row) {
        return root.scorable(row) && root.hasValue(row);
    }

    @Override
    public Partials phrases(@Nullable Object[] row, PhraseRun run) {
        return root.phrases(row, run);
    }
}
