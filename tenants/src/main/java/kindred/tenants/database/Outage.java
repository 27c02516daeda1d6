package kindred.tenants.database;

import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.SqlStates;

/** Tells a database that is down or overloaded, which is worth a retry, from a fault of ours, which is not. */
public final class Outage {
    private static final int DEEPEST_CAUSE = 20;
    private static final List<String> CLOSED = List.of(
            "Connection is not active now",
            "Pending requests failed to be sent",
            "SSL handshake failed",
            "Pool closed",
            "Timeout");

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
                        || cause instanceof TimeoutException
                        || saysClosed(cause));
    }

    /** A command that meets a connection as it closes, or gets none in time, fails with a bare message. */
    private static boolean saysClosed(Throwable cause) {
        return (cause instanceof NoStackTraceThrowable || cause instanceof VertxException)
                && CLOSED.stream().anyMatch(String.valueOf(cause.getMessage())::startsWith);
    }

    private static boolean isReported(Throwable cause) {
        return (cause instanceof SQLException sql && SqlStates.outage(sql.getSQLState()))
                || (cause instanceof PgException reactive && SqlStates.outage(reactive.getSqlState()));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }
}
