package kindred.cleansers.builtin;

import java.util.List;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;

/** Declares this package's classes to {@link java.util.ServiceLoader}. */
public final class BuiltInCleansers implements MatchClassProvider {
    @Override
    public List<MatchClass<?>> classes() {
        return List.of(
                MultipleValuesCombinerCleanser.CLASS,
                NameDictionaryCleanser.CLASS,
                RegexpReplaceCleanser.CLASS,
                TransliterateCleanser.CLASS);
    }
}
