package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.agroal.api.AgroalDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kindred.model.tenant.Placement;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.OwnDatabase;
import kindred.store.WatchedDatabase.State;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DatabasesTest {
    private final String schema = "tenant_1" + Placement.newSuffix("eu");

    @Test
    void aDatabaseThatFallsSilentFreesItsWaitersHidesNoOtherAndComesBack() throws Exception {
        String home = new Bench(new Model()).tenant().schema();
        try (OwnDatabase eu = new OwnDatabase();
                WatchedDatabase watched = watch(eu, Duration.ofSeconds(1))) {
            new Store(eu.pool).create(schema);
            Store store = Store.over(name -> name.equals("eu") ? watched : Database.POOL);
            PendingWork work = store.pendingWork();
            assertThat(work.in(List.of(home, schema))).containsOnlyKeys(home, schema);
            watched.start();

            assertThatThrownBy(() -> store.read(schema, session -> {
                        eu.silent(true);
                        return session.queue().types();
                    }))
                    .isInstanceOfSatisfying(
                            StoreFailure.class,
                            failure -> assertThat(failure.outage()).isTrue());
            soon().until(() -> watched.state() == State.UNREACHABLE);
            assertThatThrownBy(watched::getConnection).hasMessageContaining("eu is unreachable");
            assertThat(work.in(List.of(home, schema))).containsOnlyKeys(home);

            eu.silent(false);
            soon().until(() -> work.in(List.of(home, schema)).containsKey(schema));
            assertThat(watched.watched()).isTrue();
        }
    }

    @Test
    void aStandbyIsToldFromAPrimaryAndItsSessionsAreNotKept() throws Exception {
        try (OwnDatabase eu = new OwnDatabase();
                WatchedDatabase watched = watch(eu, Duration.ofSeconds(20))) {
            OwnDatabase.run(Database.POOL, "ALTER DATABASE " + eu.name + " SET default_transaction_read_only = on");
            watched.start();
            soon().until(() -> watched.state() == State.READ_ONLY);
            assertThatThrownBy(() -> OwnDatabase.run(watched, "CREATE SCHEMA a"))
                    .hasMessageContaining("read-only");

            OwnDatabase.run(Database.POOL, "ALTER DATABASE " + eu.name + " RESET default_transaction_read_only");
            soon().until(() -> watched.state() == State.UP);
            soon().ignoreExceptions().untilAsserted(() -> OwnDatabase.run(watched, "CREATE SCHEMA a"));
        }
    }

    @Test
    void theWrongDatabaseGivesNoEmptySchema() {
        Store store = new Store(Database.POOL);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> store.migrate(schema))
                    .isInstanceOfSatisfying(
                            StoreFailure.class,
                            failure -> assertThat(failure.tenantGone()).isTrue());
        }
        assertThat(Placement.databaseOf(schema)).isEqualTo("eu");
        assertThat(Placement.databaseOf("tenant_1" + Placement.newSuffix(Placement.MAIN)))
                .isEqualTo(Placement.MAIN);
    }

    @Test
    void replicasThatMigrateTogetherApplyEachMigrationOnce() throws Exception {
        int replicas = 4;
        OwnDatabase.run(Database.POOL, "CREATE SCHEMA together");
        CyclicBarrier start = new CyclicBarrier(replicas);
        Callable<Integer> replica = () -> {
            start.await();
            new Store(Database.POOL).migrate("together");
            return 0;
        };
        ExecutorService threads = Executors.newFixedThreadPool(replicas);
        try {
            for (Future<Integer> migrated : threads.invokeAll(Collections.nCopies(replicas, replica))) {
                migrated.get();
            }
        } finally {
            threads.shutdown();
        }

        List<String> applied = new Store(Database.POOL)
                .readAcross(
                        Placement.MAIN,
                        sql -> sql.list(
                                "SELECT script FROM together.flyway_schema_history ORDER BY installed_rank",
                                row -> row.getString(1)));
        assertThat(applied)
                .isEqualTo(
                        Migrations.FILES.stream().map(Migrations.FOLDER::concat).toList());
        assertThat(behind("together")).isFalse();
    }

    @Test
    void aLaterReleasesSchemaIsUsedUnlessItSaysOtherwise() {
        Bench bench = new Bench(new Model());
        Store store = new Store(Database.POOL);
        String noted =
                "INSERT INTO {t}.flyway_schema_history VALUES (%1$d, '%1$d', 'x', 'SQL', 'V%1$d__%2$s.sql', 0, 'later', now(), 0, true)";

        bench.sql(noted.formatted(900, "another_index"));
        store.migrate(bench.tenant().schema());

        bench.sql(noted.formatted(901, "incompatible_records"));
        assertThatThrownBy(() -> store.migrate(bench.tenant().schema())).hasMessageContaining("later release");
    }

    @Test
    void aSilentSessionLosesItsMergeLock() throws SQLException {
        Bench bench = new Bench(new Model());
        String limit = new Store(Database.POOL).readAcross(Placement.MAIN, sql -> {
            new Locks(sql).merging(bench.tenant().id());
            return sql.list("SHOW idle_in_transaction_session_timeout", row -> row.getString(1))
                    .get(0);
        });
        assertThat(limit).isEqualTo("10min");

        try (Line line = new Line(Database.login(), "test", Duration.ofSeconds(20))) {
            String idle = line.call(connection -> new Sql(connection, "public")
                    .list("SHOW tcp_keepalives_idle", row -> row.getString(1))
                    .get(0));
            assertThat(idle).isEqualTo("10");
        }
    }

    private static WatchedDatabase watch(OwnDatabase database, Duration patience) {
        return new WatchedDatabase(
                "eu",
                database.pool,
                () -> database.pool.flush(AgroalDataSource.FlushMode.ALL),
                database.login,
                patience,
                Duration.ZERO);
    }

    private static ConditionFactory soon() {
        return await().pollInSameThread().pollInterval(Duration.ofMillis(20)).atMost(Duration.ofSeconds(40));
    }

    private static boolean behind(String schema) throws SQLException {
        try (Connection connection = Database.POOL.getConnection()) {
            return SchemaHistory.behind(new Sql(connection, schema));
        }
    }
}
