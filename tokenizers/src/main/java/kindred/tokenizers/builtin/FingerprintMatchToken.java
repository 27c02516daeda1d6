package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Fingerprint;
import kindred.tokenizers.Tokenizer;

/** The value's distinct words without punctuation and accents, sorted. */
final class FingerprintMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("FingerprintMatchToken", FingerprintMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(Fingerprint.ofWords(value));
    }
}
