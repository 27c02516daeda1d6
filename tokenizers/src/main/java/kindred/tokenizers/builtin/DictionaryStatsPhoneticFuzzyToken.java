package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** The letter key of the letters and digits and, under {@code fuzzy}, their Metaphone code. */
final class DictionaryStatsPhoneticFuzzyToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
            "DictionaryStatsPhoneticFuzzyToken",
            (parameters, context) -> new DictionaryStatsPhoneticFuzzyToken(context.fuzzy()));

    private final boolean fuzzy;

    DictionaryStatsPhoneticFuzzyToken(boolean fuzzy) {
        this.fuzzy = fuzzy;
    }

    @Override
    public Set<String> tokens(String value) {
        String text = Words.lettersAndDigits(value);
        String key = Tokens.letterKey(text);
        return fuzzy ? Tokens.of(key, Phonetic.METAPHONE.code(text)) : Tokens.one(key);
    }
}
