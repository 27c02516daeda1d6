package kindred.tokenizers.builtin;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.tokenizers.MultiTokenizer;
import org.jspecify.annotations.Nullable;

/** The exact token of each member, as alternatives. */
final class ExactMultiToken implements MultiTokenizer {
    static final MatchClass<?> CLASS = KIND.define("ExactMultiToken", ExactMultiToken::new);

    @Override
    public Set<String> tokens(List<@Nullable String> tuple) {
        return Tokens.of(
                tuple.stream().filter(Objects::nonNull).map(ExactMatchToken::of).toArray(String[]::new));
    }
}
