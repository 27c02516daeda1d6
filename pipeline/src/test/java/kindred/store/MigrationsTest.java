package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Function;
import kindred.model.entity.ObjectId;
import kindred.pipeline.testing.Database;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

class MigrationsTest {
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
}
