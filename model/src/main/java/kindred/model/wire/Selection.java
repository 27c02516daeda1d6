package kindred.model.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes that a client asked for on one level: all of them, or some with a selection inside each. */
final class Selection {
    static final Selection ALL = new Selection(true);

    private final Map<String, Selection> named = new LinkedHashMap<>();
    private boolean all;

    Selection(boolean all) {
        this.all = all;
    }

    /** Only while the selection is being built. */
    void add(List<String> names) {
        Selection reached = this;
        for (String name : names) {
            reached = reached.named.computeIfAbsent(name, key -> new Selection(false));
        }
        reached.all = true;
    }

    /** Null if the attribute is not selected. */
    @Nullable
    Selection inside(String name) {
        return all ? ALL : named.get(name);
    }

    /** Whether the attribute was asked for by name, and so must be present even without a value. */
    boolean names(String name) {
        return named.containsKey(name);
    }
}
