package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** The value's a to z and 0 to 9 or, if it has none, its letters and digits of any script. */
final class TextMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("TextMatchToken", TextMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        StringBuilder kept = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c <= 'z' && Character.isLetterOrDigit(c)) {
                kept.append(c);
            }
        }
        return Tokens.one(kept.isEmpty() ? Words.lettersAndDigits(value) : kept.toString());
    }
}
