package kindred.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;

/** The database refused a statement or could not be reached. */
public final class StoreFailure extends RuntimeException {
    private static final Set<String> RACES = Set.of("23505", "40001", "40P01");
    private static final Set<String> MISSING_SCHEMA = Set.of("3F000", "42P01");
    /** Connection, authorisation, read-only standby, resources, operator intervention and system errors. */
    private static final Set<String> OUTAGE_CLASSES = Set.of("08", "28", "25", "53", "55", "57", "58");

    private final String state;

    private StoreFailure(SQLException cause, String state) {
        super("The database failed with SQL state " + state, cause);
        this.state = state;
    }

    static RuntimeException of(SQLException cause) {
        // A pool that has no connection to give reports no state.
        String state = Objects.requireNonNullElse(cause.getSQLState(), "08000");
        return RACES.contains(state) ? new Conflict(Set.of()) : new StoreFailure(cause, state);
    }

    /** Whether the fault is the database's, so that the same work can succeed later. */
    public boolean outage() {
        return state.length() < 2 || OUTAGE_CLASSES.contains(state.substring(0, 2));
    }

    /** Whether a statement ran into the transaction's time limit. */
    public boolean timedOut() {
        return state.equals("57014");
    }

    /** Whether the tenant was removed under the work. */
    public boolean tenantGone() {
        return MISSING_SCHEMA.contains(state);
    }
}
