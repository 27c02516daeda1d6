package kindred.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import kindred.model.error.SqlStates;

/** The database refused a statement or could not be reached. */
public final class StoreFailure extends RuntimeException {
    private static final Set<String> RACES = Set.of("23505", "40001", "40P01");
    private static final Set<String> MISSING_SCHEMA = Set.of("3F000", "42P01");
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
        return SqlStates.outage(state);
    }

    /** Whether the values are at fault, being invalid or beyond one of PostgreSQL's limits. */
    public boolean causedByData() {
        return state.startsWith("22") || state.startsWith("54");
    }

    /** Whether a statement ran into the transaction's time limit. */
    public boolean timedOut() {
        return state.equals("57014");
    }

    /** Whether a value was refused by its type or by a constraint. */
    boolean badData() {
        return state.startsWith("22") || state.startsWith("23");
    }

    boolean lockTimedOut() {
        return state.equals("55P03");
    }

    /** Whether the tenant was removed under the work. */
    public boolean tenantGone() {
        return MISSING_SCHEMA.contains(state);
    }
}
