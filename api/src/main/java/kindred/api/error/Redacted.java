package kindred.api.error;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A failure's classes and stack frames without its messages, any of which may quote a record. */
public final class Redacted extends RuntimeException {
    private static final int DEEPEST_CAUSE = 20;

    private Redacted(Throwable failure, int depth) {
        super(describe(failure), cause(failure, depth), false, true);
        setStackTrace(failure.getStackTrace());
    }

    /** A stand-in that is safe to log. */
    public static Throwable of(Throwable failure) {
        return new Redacted(failure, 0);
    }

    private static @Nullable Throwable cause(Throwable failure, int depth) {
        Throwable cause = failure.getCause();
        return cause == null || depth == DEEPEST_CAUSE ? null : new Redacted(cause, depth + 1);
    }

    private static String describe(Throwable failure) {
        String name = failure.getClass().getName();
        return failure instanceof SQLException sql ? name + " (SQLSTATE " + sql.getSQLState() + ")" : name;
    }
}
