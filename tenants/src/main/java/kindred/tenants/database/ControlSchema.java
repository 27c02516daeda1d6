package kindred.tenants.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Migrates the control schema before any other start-up observer of the application runs. */
@Singleton
final class ControlSchema {
    private final DataSource dataSource;

    ControlSchema(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    void migrate(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) StartupEvent start) {
        Flyway.configure()
                .dataSource(dataSource)
                .schemas("control")
                .locations("classpath:kindred/control/migration")
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }
}
