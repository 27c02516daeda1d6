package kindred.engine;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * A name in a rule, resolved.
 *
 * @param containers the nested attributes that its values stay within, outermost first; operands bundle by them
 * @param attribute the simple attribute behind the name, if there is exactly one
 */
record Field(
        List<String> name,
        List<String> containers,
        ValueSource source,
        @Nullable Attribute attribute) {

    static String label(List<String> name) {
        return String.join(".", name);
    }

    static List<String> commonStart(List<List<String>> paths) {
        List<String> common = paths.get(0);
        for (List<String> path : paths) {
            int length = 0;
            while (length < Math.min(common.size(), path.size())
                    && common.get(length).equals(path.get(length))) {
                length++;
            }
            common = common.subList(0, length);
        }
        return List.copyOf(common);
    }

    /** The real nested attributes that stand at {@code depth} of these fields' containers, in a fixed order. */
    static List<List<String>> nestedPaths(Stream<Field> fields, int depth) {
        return fields.flatMap(field -> field.source.feeds().stream())
                .map(feed -> List.copyOf(feed.path().subList(0, depth + 1)))
                .distinct()
                .sorted(Comparator.comparing(Field::label))
                .toList();
    }
}
