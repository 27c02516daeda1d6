package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Fingerprint;
import kindred.tokenizers.Tokenizer;

/** The value's distinct runs of {@code size} characters, sorted. */
final class NGramFingerprintMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
                    "NGramFingerprintMatchToken", (parameters, context) -> new NGramFingerprintMatchToken(parameters))
            .withParameters("size");

    private final int size;

    private NGramFingerprintMatchToken(Parameters parameters) {
        size = parameters.integer("size", 1, 8, 2);
    }

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(Fingerprint.ofGrams(value, size));
    }
}
