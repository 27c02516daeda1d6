package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** {@link FuzzyTextAndNumberMatchToken} over the letters alone. */
final class FuzzyTextMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("FuzzyTextMatchToken", FuzzyTextMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        return FuzzyTextAndNumberMatchToken.of(Words.letters(value));
    }
}
