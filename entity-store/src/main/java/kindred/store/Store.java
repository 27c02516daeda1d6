package kindred.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import javax.sql.DataSource;
import kindred.model.tenant.Placement;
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

    /** Flyway takes a second connection while it holds one, so many at once would drain the pool and wait for each other. */
    private static final int MIGRATIONS_AT_ONCE = 2;

    private final Databases databases;
    private final TokenCache tokens;
    private final Map<String, Semaphore> migrating = new ConcurrentHashMap<>();

    public Store(DataSource database) {
        this(name -> database, TokenCache.forThisHeap());
    }

    /** Finds each schema in the database that its {@linkplain Placement name} says. */
    public static Store over(Databases databases) {
        return new Store(databases, TokenCache.forThisHeap());
    }

    Store(Databases databases, TokenCache tokens) {
        this.tokens = tokens;
        this.databases = databases;
    }

    public void create(String schema) {
        create(schema, Migrations.FILES.size());
    }

    /** Makes a schema as the release with this version of the migrations did. */
    public void create(String schema, int version) {
        transaction(schema, "READ COMMITTED", sql -> sql.update("CREATE SCHEMA IF NOT EXISTS {t}"));
        migrate(schema, version);
    }

    /** Brings a schema up to this release, and never makes one. Safe to run on several replicas at once. */
    public void migrate(String schema) {
        migrate(schema, Migrations.FILES.size());
    }

    private void migrate(String schema, int version) {
        if (transaction(schema, "READ COMMITTED READ ONLY", SchemaHistory::behind)) {
            Semaphore room =
                    migrating.computeIfAbsent(Placement.databaseOf(schema), name -> new Semaphore(MIGRATIONS_AT_ONCE));
            room.acquireUninterruptibly();
            try {
                runMigrations(schema, version);
            } finally {
                room.release();
            }
        }
    }

    private void runMigrations(String schema, int version) {
        Flyway.configure(Store.class.getClassLoader())
                .dataSource(databases.named(Placement.databaseOf(schema)))
                .schemas(Sql.checkedName(schema))
                .createSchemas(false)
                .target(Integer.toString(version))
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
        return transaction(schema, "REPEATABLE READ READ ONLY", sql -> work.apply(new Session(sql, tokens)));
    }

    /** By schema, for schemas of one database. Those that cannot be read just now are left out. */
    public Map<String, Standing> standings(List<String> schemas) {
        return Standing.of(schemas, this);
    }

    public PendingWork pendingWork() {
        return new PendingWork(this);
    }

    /** For statements that name their schemas themselves. */
    <T> T readAcross(String database, Function<Sql, T> work) {
        return transaction(databases.named(database), "pg_catalog", "READ COMMITTED READ ONLY", work);
    }

    /** Runs work that commits whole or not at all. A {@link Conflict} means that it may succeed when run again. */
    public <T> T write(String schema, Function<Session, T> work) {
        return transaction(schema, "READ COMMITTED", sql -> {
            Session session = new Session(sql, tokens);
            T result = work.apply(session);
            session.writeTokens();
            return result;
        });
    }

    <T> T transaction(String schema, String isolation, Function<Sql, T> work) {
        return transaction(databases.named(Placement.databaseOf(schema)), schema, isolation, work);
    }

    private static <T> T transaction(DataSource database, String schema, String isolation, Function<Sql, T> work) {
        try (Connection connection =
                Beginning.on(database, "SET TRANSACTION ISOLATION LEVEL " + isolation + "; " + BY_KEY)) {
            try {
                Sql sql = new Sql(connection, schema);
                T result = work.apply(sql);
                sql.commit();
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
