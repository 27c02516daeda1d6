package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import kindred.model.entity.ObjectId;
import kindred.model.tenant.Placement;
import kindred.pipeline.testing.Database;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

class MigrationsTest {
    private static final String ANALYSE =
            "ANALYZE record, entity_version, search_term, search_entry, activity, task, task_file_piece";
    private static final String QUOTING =
            "SELECT count(*) FROM pg_stats WHERE schemaname = 'quoted' AND most_common_vals::text ~ 'Ines|496e6573'";

    @Test
    void pairsThatWereStoredBeforeTheyWereCountedAreInTheTotal() throws SQLException {
        Flyway.configure()
                .dataSource(Database.POOL)
                .schemas("before_counts")
                .resourceProvider(new Migrations())
                .javaMigrationClassProvider(List::of)
                .target("4")
                .load()
                .migrate();
        try (Connection connection = Database.POOL.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    INSERT INTO before_counts.pair VALUES
                        (1, 2, 0, 50, 'REVIEW', 'Person', '{Email}', '{"rules":[]}', '{CRM}'),
                        (1, 3, 0, 50, 'REVIEW', 'Person', '{Email}', '{"rules":[]}', '{CRM}'),
                        (1, 4, 0, 0, 'GROUPING', 'Person', '{Home}', '{"rules":[]}', '{CRM}')""");
        }
        Store store = new Store(Database.POOL);

        store.migrate("before_counts");

        Function<Session, Long> total = session -> session.pairs().count(Pairs.Filter.ofType("Person"));
        assertThat(store.read("before_counts", total)).isEqualTo(2);
        store.write("before_counts", session -> {
            session.pairs()
                    .replace(List.of(Pair.Key.of(new ObjectId(1), new ObjectId(2), Pair.Kind.REVIEW)), List.of());
            return true;
        });
        assertThat(store.read("before_counts", total)).isEqualTo(1);
    }

    @Test
    void thePlannersStatisticsLoseTheValuesThatTheyQuotedAndGainNone() throws SQLException {
        Store store = new Store(Database.POOL);
        store.create("quoted", 7);
        run("""
                SET LOCAL search_path = quoted;
                INSERT INTO record SELECT n, 'Ines' FROM generate_series(1, 3) n;
                INSERT INTO entity_version SELECT n, 1, 1, 1, NULL, 'CREATED', '{}', 'Ines' FROM generate_series(1, 3) n;
                INSERT INTO search_term SELECT n, 'Ines', 'Ines', '' FROM generate_series(1, 3) n;
                INSERT INTO search_entry SELECT n, NULL, 'Ines' FROM generate_series(1, 3) n;
                INSERT INTO activity SELECT n, 1, 'steward', 'Ines' FROM generate_series(1, 3) n;
                INSERT INTO task (id, group_id, created, updated, processed, busy, type, name, status, created_by,
                                  updated_by, parameters, checkpoint, state)
                SELECT gen_random_uuid(), gen_random_uuid(), 1, 1, 0, 0, '', '', '', '', '', 'Ines', 'Ines', 'Ines'
                FROM generate_series(1, 3);
                INSERT INTO task_file SELECT id, 4, NULL, 'rows' FROM task;
                INSERT INTO task_file_piece SELECT id, 0, 'rows', 'Ines' FROM task;
                """ + ANALYSE);
        String files = "SELECT sum(relfilenode::bigint) FROM pg_class WHERE relnamespace = 'quoted'::regnamespace";
        long filesBefore = number(files);
        assertThat(number(QUOTING)).isEqualTo(10);

        store.migrate("quoted");

        assertThat(number(QUOTING)).isZero();
        assertThat(number(files)).as("nothing is rewritten").isEqualTo(filesBefore);
        run("SET LOCAL search_path = quoted; " + ANALYSE);
        assertThat(number(QUOTING)).isZero();
    }

    @Test
    void anOlderReplicasTransactionGoesOnWhileAMigrationWaitsForItsTables() throws Exception {
        Store store = new Store(Database.POOL);
        store.create("in_use", 7);
        CompletableFuture<Void> migration;
        try (Connection older = Database.POOL.getConnection();
                Statement statement = older.createStatement()) {
            older.setAutoCommit(false);
            statement.execute("SELECT FROM in_use.search_entry");
            migration = CompletableFuture.runAsync(() -> store.migrate("in_use"));
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> number(
                                    "SELECT count(*) FROM pg_locks WHERE relation = 'in_use.search_entry'::regclass AND NOT granted")
                            > 0);

            // As the matcher's second connection does, while the first waits for it.
            run("SET LOCAL lock_timeout = '30s'; SELECT FROM in_use.record");
            statement.execute("SELECT FROM in_use.record");
            assertThat(migration).isNotDone();
            older.commit();
        }

        migration.get(1, TimeUnit.MINUTES);
        assertThat(number("SELECT max(version::int) FROM in_use.flyway_schema_history"))
                .isEqualTo(Migrations.FILES.size());
    }

    private static void run(String commands) throws SQLException {
        try (Connection connection = Database.POOL.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(commands);
            connection.commit();
        }
    }

    private static long number(String query) {
        return new Store(Database.POOL).readAcross(Placement.MAIN, sql -> sql.number(query));
    }
}
