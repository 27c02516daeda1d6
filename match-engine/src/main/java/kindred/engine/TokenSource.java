package kindred.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kindred.cleansers.plugin.RegexLimitException;
import kindred.tokenizers.TooManyTokensException;
import org.jspecify.annotations.Nullable;

/**
 * How one operand's texts or tuples become tokens.
 *
 * @param shared its number in {@link Layout#tokenSlot}
 * @param place where its token stands in the rule's phrases
 * @param nullToken whether a missing value has a token of its own
 */
record TokenSource(
        int slot, Function<Object, Set<String>> tokenizer, int shared, int place, boolean nullToken, Level.Use use) {

    Partials partials(@Nullable Object[] row, PhraseRun run) {
        Object cell = row[slot];
        if (cell == null) {
            return nullToken ? Partials.of(List.of("<null>"), place) : Partials.IMPOSSIBLE;
        }
        Set<String> known = run.tokens(shared, cell);
        if (known != null) {
            return Partials.of(known, place);
        }
        int size = Cell.size(cell);
        Set<String> tokens = size == 1 ? Set.of() : new HashSet<>();
        boolean whole = true;
        for (int i = 0; i < size && tokens.size() <= Phrases.LIMIT; i++) {
            try {
                Set<String> own = tokenizer.apply(Cell.item(cell, i));
                if (size == 1) {
                    tokens = own;
                } else {
                    tokens.addAll(own);
                }
            } catch (RegexLimitException e) {
                run.report(use.fellShort(Shortfall.Kind.REGEX_OVERRUN));
                whole = false;
            } catch (TooManyTokensException e) {
                return Partials.TOO_MANY;
            }
        }
        if (whole) {
            run.remember(shared, cell, tokens);
        }
        return Partials.of(tokens, place);
    }
}
