package kindred.cleansers;

import java.util.List;

/** A cleanser that sees all values of an attribute at once. Its output belongs to the entity, not to a nested value. */
@FunctionalInterface
public interface CombiningCleanser extends MatchCleanser {
    List<String> combine(List<String> values);

    @Override
    default List<String> cleanse(String value) {
        return combine(List.of(value));
    }
}
