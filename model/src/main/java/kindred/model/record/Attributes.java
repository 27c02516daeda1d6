package kindred.model.record;

import java.util.Collections;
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
}
