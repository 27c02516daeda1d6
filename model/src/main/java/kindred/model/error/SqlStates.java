package kindred.model.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What PostgreSQL's error codes mean for a request and for background work alike. */
public final class SqlStates {
    /** Connection, authorisation, read-only standby, resources, locks, operator intervention and system errors. */
    private static final List<String> OUTAGE_CLASSES = List.of("08", "28", "25", "53", "55", "57", "58");

    private SqlStates() {}

    /**
     * Whether the fault is the database's, so that the same work can succeed later. A pool that has no connection to
     * give reports no state.
     */
    public static boolean outage(@Nullable String state) {
        return state == null || state.length() < 2 || OUTAGE_CLASSES.contains(state.substring(0, 2));
    }
}
