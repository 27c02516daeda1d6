package kindred.tokenizers.builtin;

import java.util.List;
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
        if (isPlain(value)) {
            return value;
        }
        List<String> words = Words.unpunctuated(value);
        return words.size() == 1 ? words.get(0) : String.join(" ", words);
    }

    private static boolean isPlain(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            boolean between = c == ' ' && i > 0 && i + 1 < value.length() && value.charAt(i + 1) != ' ';
            if (!between && !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return true;
    }
}
