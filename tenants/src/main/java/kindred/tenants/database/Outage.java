package kindred.tenants.database;

import io.smallrye.mutiny.TimeoutException;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Tells a database that is down or overloaded, which is worth a retry, from a fault of ours, which is not. */
public final class Outage {
    private static final int DEEPEST_CAUSE = 20;
    /** SQLSTATE prefixes: connection failure, lack of resources, and a server that is stopping or starting. */
    private static final List<String> STATES = List.of("08", "53", "57P");

    private Outage() {}

    public static boolean caused(Throwable failure) {
        return causes(failure).anyMatch(Outage::isReported);
    }

    public static Refusal refusal() {
        return new Refusal(ErrorCode.UNAVAILABLE, "The database is not available; try again shortly");
    }

    /** For work that speaks to nothing but the database: the reactive client reports a lost server as plain I/O. */
    static boolean brokeConnection(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof IOException
                        || cause instanceof ClosedConnectionException
                        || cause instanceof TimeoutException);
    }

    private static boolean isReported(Throwable cause) {
        if (cause instanceof SQLException sql) {
            // The pool gives its acquisition timeout no state.
            return sql.getSQLState() == null
                    ? String.valueOf(sql.getMessage()).toLowerCase(Locale.ROOT).contains("acquisition timeout")
                    : isOutage(sql.getSQLState());
        }
        return cause instanceof PgException reactive && isOutage(String.valueOf(reactive.getSqlState()));
    }

    private static boolean isOutage(String state) {
        return STATES.stream().anyMatch(state::startsWith);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }
}
