package kindred.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Opens transactions on tenants' schemas, and creates, migrates and drops those. */
public final class Store {
    /**
     * Every statement here is a look-up by key. While a table is young its statistics say "tiny", and a plan made then
     * would go on scanning it as it grows by a million rows. Planning again for the values in hand would gain nothing,
     * and for an array of thousands it costs as much as the look-ups.
     */
    private static final String BY_KEY = """
            SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off;
            SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off; SET LOCAL jit = off;
            SET LOCAL plan_cache_mode = force_generic_plan""";

    private static final int DROP_ATTEMPTS = 20;

    private final DataSource database;

    public Store(DataSource database) {
        this.database = database;
    }

    public void create(String schema) {
        transaction(schema, "READ COMMITTED", sql -> sql.update("CREATE SCHEMA IF NOT EXISTS {t}"));
        migrate(schema);
    }

    /** Brings a schema up to this release. Safe to run on several replicas at once. */
    public void migrate(String schema) {
        Flyway.configure(Store.class.getClassLoader())
                .dataSource(database)
                .schemas(Sql.checkedName(schema))
                .createSchemas(false)
                .resourceProvider(new Migrations())
                .javaMigrationClassProvider(List::of)
                .load()
                .migrate();
    }

    public void drop(String schema) {
        // It locks table after table, and so may deadlock with work that is still running in the schema.
        for (int attempt = 1; ; attempt++) {
            try {
                transaction(schema, "READ COMMITTED", sql -> sql.update("DROP SCHEMA IF EXISTS {t} CASCADE"));
                return;
            } catch (Conflict deadlock) {
                if (attempt == DROP_ATTEMPTS) {
                    throw deadlock;
                }
            }
        }
    }

    /** Runs work that sees one snapshot and changes nothing. */
    public <T> T read(String schema, Function<Session, T> work) {
        return transaction(schema, "REPEATABLE READ READ ONLY", sql -> work.apply(new Session(sql)));
    }

    public PendingWork pendingWork() {
        return new PendingWork(this);
    }

    /** For statements that name their schemas themselves. */
    <T> T readAcross(Function<Sql, T> work) {
        return transaction("pg_catalog", "READ COMMITTED READ ONLY", work);
    }

    /** Runs work that commits whole or not at all. A {@link Conflict} means that it may succeed when run again. */
    public <T> T write(String schema, Function<Session, T> work) {
        return transaction(schema, "READ COMMITTED", sql -> work.apply(new Session(sql)));
    }

    private <T> T transaction(String schema, String isolation, Function<Sql, T> work) {
        try (Connection connection =
                Beginning.on(database, "SET TRANSACTION ISOLATION LEVEL " + isolation + "; " + BY_KEY)) {
            try {
                Sql sql = new Sql(connection, schema);
                T result = work.apply(sql);
                sql.flush();
                connection.commit();
                return result;
            } catch (RuntimeException | Error failure) {
                rollBack(connection, failure);
                throw failure;
            }
        } catch (SQLException failure) {
            throw StoreFailure.of(failure);
        }
    }

    private static void rollBack(Connection connection, Throwable cause) {
        try {
            connection.rollback();
        } catch (SQLException lost) {
            cause.addSuppressed(lost);
        }
    }
}
