package kindred.pipeline.steward;

import java.util.List;
import kindred.model.entity.Entity;

/** A decision was made on entities that have changed since they were shown. Nothing was stored. */
public final class MovedOn extends RuntimeException {
    private final transient List<Entity> current;

    MovedOn(String message, List<Entity> current) {
        super(message, null, false, false);
        this.current = List.copyOf(current);
    }

    /** The entities that the decision's ids lead to now. */
    public List<Entity> current() {
        return current;
    }
}
