package kindred.engine;

import org.jspecify.annotations.Nullable;

/** An automatic, suspect, grouping, custom or negative rule. */
record BooleanFormula(Operand root, Finding finding) implements Formula {
    @Override
    public @Nullable Finding evaluate(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        return root.holds(first, second, trace) ? finding : null;
    }

    @Override
    public boolean applicable(@Nullable Object[] row) {
        return root.prospect(row) != Operand.Prospect.FAILS;
    }

    @Override
    public Partials phrases(@Nullable Object[] row, PhraseRun run) {
        return root.phrases(row, run);
    }
}
