package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** {@link DictionaryStatsPhoneticFuzzyToken} over the letters alone. */
final class ComplexPhoneticNameToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
            "ComplexPhoneticNameToken", (parameters, context) -> new ComplexPhoneticNameToken(context.fuzzy()));

    private final Tokenizer keys;

    private ComplexPhoneticNameToken(boolean fuzzy) {
        keys = new DictionaryStatsPhoneticFuzzyToken(fuzzy);
    }

    @Override
    public Set<String> tokens(String value) {
        return keys.tokens(Words.letters(value));
    }
}
