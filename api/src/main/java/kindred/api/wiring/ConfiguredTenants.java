package kindred.api.wiring;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kindred.api.replica.Pools;
import kindred.config.ActiveTenant;
import kindred.config.ActiveTenants;
import kindred.config.BypassedRules;
import kindred.config.Compilation;
import kindred.config.Configurations;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.tenant.Placement;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.tuning.Drafts;
import kindred.store.Store;
import kindred.store.StoreFailure;

/** Gives use cases their tenants from the control schema, migrating each tenant's data before its first use. */
@Singleton
class ConfiguredTenants implements Tenants, Drafts {
    private final ActiveTenants active;
    private final Configurations configurations;
    private final BypassedRules bypassed;
    private final Store store;
    private final Cache<ActiveTenant, Tenant> prepared =
            Caffeine.newBuilder().weakKeys().build();
    private final Set<String> migrated = ConcurrentHashMap.newKeySet();
    private final Map<String, Object> migrating = new ConcurrentHashMap<>();

    ConfiguredTenants(ActiveTenants active, Configurations configurations, BypassedRules bypassed, Store store) {
        this.active = active;
        this.configurations = configurations;
        this.bypassed = bypassed;
        this.store = store;
    }

    @Override
    public List<String> ids() {
        return active.ids();
    }

    @Override
    public Map<String, ?> revisions() {
        return active.revisions();
    }

    @Override
    public Tenant get(String id) {
        return tenant(active.get(id));
    }

    @Override
    public Tenant fresh(String id) {
        return tenant(active.fresh(id));
    }

    @Override
    public Tenant at(String id, long configurationVersion) {
        return tenant(active.at(id, configurationVersion));
    }

    @Override
    public Optional<Tenant> asOf(String id, long time) {
        return active.asOf(id, time).map(this::tenant);
    }

    @Override
    public void bypass(String id, String groupUri) {
        bypassed.bypass(id, groupUri);
    }

    /** A schema that this process has just made needs no migration. */
    void created(String schema) {
        migrated.add(schema);
    }

    @Override
    public Tenant compile(String id, JsonNode document) {
        Compilation draft = configurations.validate(id, document);
        Problems problems = new Problems();
        draft.errors().forEach(error -> problems.error(error.code(), error.path(), error.message()));
        problems.refuseOnError("The configuration");
        return prepare(draft.tenant());
    }

    private Tenant tenant(ActiveTenant tenant) {
        // Outside the cache, whose locks other tenants share.
        migrate(tenant);
        return prepared.get(tenant, this::prepare);
    }

    private Tenant prepare(ActiveTenant tenant) {
        migrate(tenant);
        return new Tenant(
                tenant.id(),
                tenant.schema(),
                tenant.settings(),
                tenant.configurationVersion(),
                tenant.configuration(),
                tenant.lookups(),
                tenant.rules());
    }

    private void migrate(ActiveTenant tenant) {
        String schema = tenant.schema();
        if (migrated.contains(schema)) {
            return;
        }
        try {
            synchronized (migrating.computeIfAbsent(schema, absent -> new Object())) {
                if (!migrated.contains(schema)) {
                    store.migrate(schema);
                    migrated.add(schema);
                }
            }
        } catch (StoreFailure failure) {
            if (failure.tenantGone() && active.fresh(tenant.id()).schema().equals(schema)) {
                throw new Refusal(
                        ErrorCode.DATA_OUT_OF_REACH,
                        "The tenant's data is not in the database that " + Pools.variable(Placement.databaseOf(schema))
                                + " leads to on this replica");
            }
            throw failure;
        }
    }
}
