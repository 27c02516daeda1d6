package kindred.api.wiring;

import jakarta.inject.Singleton;
import java.util.Set;
import kindred.api.replica.Pools;
import kindred.api.tenant.TenantData;
import kindred.store.Store;

/** Makes and removes a tenant's schema. */
@Singleton
class StoredTenantData implements TenantData {
    private final Pools pools;
    private final Store store;
    private final ConfiguredTenants tenants;

    StoredTenantData(Store store, ConfiguredTenants tenants, Pools pools) {
        this.pools = pools;
        this.store = store;
        this.tenants = tenants;
    }

    @Override
    public Set<String> databases() {
        return pools.names();
    }

    @Override
    public void create(String schema) {
        store.create(schema);
        tenants.created(schema);
    }

    @Override
    public void drop(String schema) {
        store.drop(schema);
    }
}
