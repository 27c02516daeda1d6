package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.tokenizers.Tokenizer;

/** The Cologne code. */
final class CologneMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("CologneMatchToken", CologneMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(Phonetic.COLOGNE.code(value));
    }
}
