package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** The primary Double Metaphone code and, under {@code fuzzy}, the letter key. */
final class DoubleMetaphoneMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
            "DoubleMetaphoneMatchToken", (parameters, context) -> new DoubleMetaphoneMatchToken(context.fuzzy()));

    private final boolean fuzzy;

    private DoubleMetaphoneMatchToken(boolean fuzzy) {
        this.fuzzy = fuzzy;
    }

    @Override
    public Set<String> tokens(String value) {
        String code = Phonetic.DOUBLE_METAPHONE.code(value);
        return fuzzy ? Tokens.of(code, Tokens.letterKey(Words.letters(value))) : Tokens.one(code);
    }
}
