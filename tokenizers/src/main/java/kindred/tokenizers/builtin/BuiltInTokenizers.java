package kindred.tokenizers.builtin;

import java.util.List;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;

/** Declares this package's classes to {@link java.util.ServiceLoader}. */
public final class BuiltInTokenizers implements MatchClassProvider {
    @Override
    public List<MatchClass<?>> classes() {
        return List.of(ExactMatchToken.CLASS);
    }
}
