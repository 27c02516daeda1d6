package kindred.tokenizers.builtin;

import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.tokenizers.MultiTokenizer;
import org.jspecify.annotations.Nullable;

/** Adds nothing to a phrase. */
final class NoMultiToken implements MultiTokenizer {
    static final MatchClass<?> CLASS = KIND.define("NoMultiToken", NoMultiToken::new);

    @Override
    public Set<String> tokens(List<@Nullable String> tuple) {
        return Set.of();
    }

    @Override
    public boolean makesTokens() {
        return false;
    }
}
