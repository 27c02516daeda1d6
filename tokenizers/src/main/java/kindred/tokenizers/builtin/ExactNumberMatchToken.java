package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** The value's digits or, if it has none, its exact token. */
final class ExactNumberMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("ExactNumberMatchToken", ExactNumberMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        String digits = Words.digits(value);
        return Tokens.one(digits.isEmpty() ? ExactMatchToken.of(value) : digits);
    }
}
