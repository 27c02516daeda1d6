package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.tokenizers.Tokenizer;

/** Adds nothing to a phrase. */
final class NoMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("NoMatchToken", NoMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        return Set.of();
    }

    @Override
    public boolean makesTokens() {
        return false;
    }
}
