package kindred.api.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import kindred.api.testing.Api;
import kindred.api.testing.Concurrently;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.tenants.PhysicalConfiguration;
import kindred.tenants.TenantLifecycle;
import kindred.tenants.TenantRegistry;
import kindred.tenants.TenantSchemas;
import kindred.tenants.database.ControlDatabase;
import org.junit.jupiter.api.Test;

/** Each {@link TenantLifecycle} here stands for a replica; one whose storage fails stands for a crash at that point. */
@QuarkusTest
class TenantLifecycleTest {
    @Inject
    ControlDatabase database;

    @Inject
    TenantRegistry registry;

    @Inject
    DataSource dataSource;

    @Inject
    TenantData data;

    private final Set<String> made = ConcurrentHashMap.newKeySet();

    @Test
    void aCreationThatCrashedLeavesNoTenantAndCanBeRepeated() throws SQLException {
        assertThatThrownBy(() -> save(replica(true), "crashed-creation")).hasMessage("crash");
        assertThat(registry.ids()).doesNotContain("crashed-creation");
        assertThat(survivingSchemas()).hasSize(1);

        save(replica(false), "crashed-creation");
        assertThat(made).hasSize(2);
        assertThat(survivingSchemas())
                .containsExactly(registry.get("crashed-creation").schema());
    }

    @Test
    void aRemovalThatCrashedHidesTheTenantAndIsFinishedAtTheNextStart() throws SQLException {
        save(replica(false), "crashed-removal");
        assertThatThrownBy(() -> replica(true).remove("crashed-removal")).hasMessage("crash");
        assertThatThrownBy(() -> registry.get("crashed-removal")).hasMessageContaining("does not exist");
        assertThat(survivingSchemas()).hasSize(1);

        replica(false).recover();
        assertThat(survivingSchemas()).isEmpty();
    }

    @Test
    void racingCreationsAndRemovalsLeaveOneWholeTenant() throws SQLException {
        Concurrently.run(6, number -> {
            TenantLifecycle replica = replica(false);
            save(replica, "contested");
            if (number % 2 == 0) {
                try {
                    replica.remove("contested");
                } catch (Refusal beaten) {
                    assertThat(beaten.code()).isEqualTo(ErrorCode.UNKNOWN_TENANT);
                }
            }
            replica.recover();
            save(replica, "contested");
            return number;
        });
        assertThat(survivingSchemas()).containsExactly(registry.get("contested").schema());
    }

    private static void save(TenantLifecycle replica, String id) {
        replica.save(id, PhysicalConfiguration.parse(id, Api.json("{}")));
    }

    private TenantLifecycle replica(boolean crashes) {
        return new TenantLifecycle(database, registry, dataSource, new TenantSchemas() {
            @Override
            public void create(String schema) {
                made.add(schema);
                data.create(schema);
                crashIfAsked();
            }

            @Override
            public void drop(String schema) {
                crashIfAsked();
                data.drop(schema);
            }

            private void crashIfAsked() {
                if (crashes) {
                    throw new IllegalStateException("crash");
                }
            }
        });
    }

    private Set<String> survivingSchemas() throws SQLException {
        Set<String> schemas = new HashSet<>();
        try (Connection connection = dataSource.getConnection();
                ResultSet rows = connection.getMetaData().getSchemas()) {
            while (rows.next()) {
                schemas.add(rows.getString(1));
            }
        }
        schemas.retainAll(made);
        return schemas;
    }
}
