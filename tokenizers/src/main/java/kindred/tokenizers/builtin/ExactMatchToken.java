package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** The value's letters and digits, with single spaces between its words. */
final class ExactMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("ExactMatchToken", ExactMatchToken::new).withAliases("ExactTextMatchToken");

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(of(value));
    }

    static String of(String value) {
        return isPlainWord(value) ? value : String.join(" ", Words.unpunctuated(value));
    }

    private static boolean isPlainWord(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (!Character.isLetterOrDigit(value.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
