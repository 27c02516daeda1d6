package kindred.model.record;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values by attribute name, in the order supplied. The creator hands over the map and does not change it again. */
public record Attributes(Map<String, List<Value>> byName) {
    public static final Attributes NONE = new Attributes(Map.of());

    public Attributes {
        byName = Collections.unmodifiableMap(byName);
    }

    public List<Value> get(String name) {
        return byName.getOrDefault(name, List.of());
    }

    public boolean isEmpty() {
        return byName.isEmpty();
    }

    /** The number of values, at any depth. Notes on a relation's ends are not values. */
    public int size() {
        int count = 0;
        for (Map.Entry<String, List<Value>> entry : byName.entrySet()) {
            if (!RelationEnd.isFlag(entry.getKey())) {
                for (Value value : entry.getValue()) {
                    count += 1 + value.subValues();
                }
            }
        }
        return count;
    }

    /** These attributes with other values for one of them; none removes it. */
    public Attributes with(String name, List<Value> values) {
        Map<String, List<Value>> all = new LinkedHashMap<>(byName);
        if (values.isEmpty()) {
            all.remove(name);
        } else {
            all.put(name, List.copyOf(values));
        }
        return new Attributes(all);
    }
}
