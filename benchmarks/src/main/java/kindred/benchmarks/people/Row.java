package kindred.benchmarks.people;

import java.util.ArrayList;
import java.util.List;

/**
 * One source record. A missing value is the empty text.
 *
 * @param person the truth: rows of one person have the same number
 */
public record Row(String id, int person, List<String> values) {
    public String get(Field field) {
        return values.get(Field.ALL.indexOf(field));
    }

    public Row with(Field field, String value) {
        List<String> changed = new ArrayList<>(values);
        changed.set(Field.ALL.indexOf(field), value);
        return new Row(id, person, List.copyOf(changed));
    }

    public Row named(String otherId) {
        return new Row(otherId, person, values);
    }
}
