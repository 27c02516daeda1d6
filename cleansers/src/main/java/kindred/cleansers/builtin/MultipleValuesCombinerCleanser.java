package kindred.cleansers.builtin;

import java.util.List;
import java.util.TreeSet;
import kindred.cleansers.CombiningCleanser;
import kindred.cleansers.plugin.MatchClass;

/** Joins all of an attribute's values into one, so that only equal sets of values match. */
final class MultipleValuesCombinerCleanser implements CombiningCleanser {
    static final MatchClass<?> CLASS =
            KIND.define("MultipleValuesCombinerCleanser", MultipleValuesCombinerCleanser::new);

    @Override
    public List<String> combine(List<String> values) {
        return values.isEmpty() ? List.of() : List.of(String.join(" ", new TreeSet<>(values)));
    }
}
