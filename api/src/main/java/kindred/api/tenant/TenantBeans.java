package kindred.api.tenant;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import kindred.api.error.Redacted;
import kindred.api.replica.Pools;
import kindred.model.tenant.Placement;
import kindred.tenants.TenantLifecycle;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import org.jboss.logging.Logger;

@Singleton
final class TenantBeans {
    private static final Logger LOG = Logger.getLogger(TenantBeans.class);

    @Produces
    @Singleton
    TenantLifecycle lifecycle(ControlDatabase database, TenantRegistry registry, Pools pools, TenantData data) {
        return new TenantLifecycle(database, registry, pools.named(Placement.MAIN), data);
    }

    /** Leftovers are invisible to callers, so the start waits neither for another replica's lock nor for their database. */
    void recover(@Observes StartupEvent start, TenantLifecycle lifecycle) {
        Thread recovery = new Thread(() -> clearLeftovers(lifecycle), "tenant-recovery");
        recovery.setDaemon(true);
        recovery.start();
    }

    private static void clearLeftovers(TenantLifecycle lifecycle) {
        try {
            lifecycle.recover();
        } catch (RuntimeException failure) {
            LOG.warn("A half-made or half-removed tenant stays until the next start", Redacted.of(failure));
        }
    }
}
