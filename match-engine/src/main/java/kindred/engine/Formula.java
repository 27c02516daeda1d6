package kindred.engine;

import org.jspecify.annotations.Nullable;

/**
 * What a type of match group contributes: its evaluation and its token keys, both over slots that it added to the
 * {@link Layout}. Scopes, bypassing, limits, precedence and scores are the same for all types.
 */
interface Formula {
    /** A formula that held. */
    record Finding(
            Action action,
            @Nullable Double relevance,
            @Nullable String label) {}

    /** Null when the formula does not hold. */
    @Nullable
    Finding evaluate(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace);

    /** False when one side alone rules a match out. */
    boolean applicable(@Nullable Object[] row);

    Partials phrases(@Nullable Object[] row, PhraseRun run);
}
