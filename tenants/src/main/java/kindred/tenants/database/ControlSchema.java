package kindred.tenants.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.stream.Stream;
import javax.sql.DataSource;
import kindred.tenants.LifecycleLock;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Migrates the control schema before any other start-up observer of the application runs. */
@Singleton
public final class ControlSchema {
    private final DataSource dataSource;

    public ControlSchema(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    void migrate(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) StartupEvent start) {
        migrate();
    }

    /**
     * Safe on many replicas at once. Flyway's own lock is not enough: it decides whether the schema is empty before it
     * takes that. A later release's migrations are taken to leave a schema that this one can use, unless their description
     * starts with "incompatible".
     */
    public void migrate() {
        Flyway flyway = flyway("control").load();
        LifecycleLock.ofControlSchema(dataSource).holding(() -> {
            for (MigrationInfo applied : flyway.info().applied()) {
                if (!applied.getState().isResolved() && applied.getDescription().startsWith("incompatible")) {
                    throw new IllegalStateException("A later release has migrated the control schema to version "
                            + applied.getVersion() + ", which this one cannot use; start that release");
                }
            }
            flyway.migrate();
        });
    }

    /** The newest version that this release knows, which a later release may have left behind. */
    public int latestVersion() {
        return Stream.of(flyway("control").load().info().all())
                .filter(migration -> migration.getState().isResolved() && migration.getVersion() != null)
                .mapToInt(migration -> migration.getVersion().getMajor().intValue())
                .max()
                .orElseThrow();
    }

    /** Makes or migrates a schema that is laid out as the control schema was at a version. */
    public void migrateCopy(String schema, int version) {
        flyway(schema).target(Integer.toString(version)).load().migrate();
    }

    private FluentConfiguration flyway(String schema) {
        return Flyway.configure()
                .dataSource(dataSource)
                .schemas(schema)
                .locations("classpath:kindred/control/migration")
                .failOnMissingLocations(true);
    }
}
