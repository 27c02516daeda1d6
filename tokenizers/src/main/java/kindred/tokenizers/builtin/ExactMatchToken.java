package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.tokenizers.Tokenizer;

/** The value's letters and digits, with single spaces between its words. */
final class ExactMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("ExactMatchToken", ExactMatchToken::new).withAliases("ExactTextMatchToken");

    @Override
    public Set<String> tokens(String value) {
        String token = of(value);
        return token.isEmpty() ? Set.of() : Set.of(token);
    }

    static String of(String value) {
        StringBuilder token = new StringBuilder(value.length());
        boolean gap = false;
        for (int i = 0; i < value.length(); ) {
            int c = value.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isLetterOrDigit(c)) {
                if (gap && !token.isEmpty()) {
                    token.append(' ');
                }
                token.appendCodePoint(c);
                gap = false;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                gap = true;
            }
        }
        return token.toString();
    }
}
