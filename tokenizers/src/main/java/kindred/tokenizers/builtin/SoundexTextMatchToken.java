package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.tokenizers.Tokenizer;

/** The Soundex code. */
final class SoundexTextMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("SoundexTextMatchToken", SoundexTextMatchToken::new).withAliases("SoundexTextExactMatchToken");

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(Phonetic.SOUNDEX.code(value));
    }
}
