package kindred.api.tenant;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import kindred.api.error.Redacted;
import kindred.tenants.TenantLifecycle;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import org.jboss.logging.Logger;

@Singleton
final class TenantBeans {
    private static final Logger LOG = Logger.getLogger(TenantBeans.class);

    @Produces
    @Singleton
    TenantLifecycle lifecycle(
            ControlDatabase database, TenantRegistry registry, DataSource dataSource, TenantData data) {
        return new TenantLifecycle(database, registry, dataSource, data);
    }

    /** Leftovers are invisible to callers, so failing to clear them is no reason to serve nobody. */
    void recover(@Observes StartupEvent start, TenantLifecycle lifecycle) {
        try {
            lifecycle.recover();
        } catch (RuntimeException failure) {
            LOG.warn("A half-made or half-removed tenant stays until the next start", Redacted.of(failure));
        }
    }
}
