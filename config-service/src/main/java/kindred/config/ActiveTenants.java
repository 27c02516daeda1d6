package kindred.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kindred.model.error.Problems;
import kindred.model.json.Json;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;
import kindred.tenants.TenantRegistry.Revision;
import kindred.tenants.database.StoredJson;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Each tenant's compiled configuration. The same instance is returned until something about the tenant changes. Every
 * method may block, and refuses an unknown tenant with 127.
 */
@Singleton
public final class ActiveTenants {
    private static final Logger LOG = Logger.getLogger(ActiveTenants.class);

    private record PastKey(long serial, long revision, long version) {}

    /** Holds data read after {@code tenant} was, so it is at least as new as that revision. */
    private record Loaded(Tenant tenant, Compilation compilation) {
        boolean covers(Tenant wanted) {
            return tenant.serial() == wanted.serial()
                    ? tenant.revision() >= wanted.revision()
                    : tenant.serial() > wanted.serial();
        }
    }

    private final TenantRegistry tenants;
    private final Versions versions;
    private final Bypasses bypasses;
    private final RuleCompiler compiler;
    private final Map<String, Slot> slots = new ConcurrentHashMap<>();
    private final Cache<PastKey, ActiveTenant> past = Caffeine.newBuilder()
            .maximumSize(16)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    ActiveTenants(TenantRegistry tenants, Versions versions, Bypasses bypasses, RuleCompiler compiler) {
        this.tenants = tenants;
        this.versions = versions;
        this.bypasses = bypasses;
        this.compiler = compiler;
    }

    /** Has every change that has been acknowledged; while this replica cannot hear the others, up to a second later. */
    public ActiveTenant get(String tenantId) {
        return compiled(tenants.get(tenantId)).tenant();
    }

    /** Has every change committed before the call, at the price of one query. */
    public ActiveTenant fresh(String tenantId) {
        return compiled(tenants.fresh(tenantId)).tenant();
    }

    /** Like {@link #fresh}, with what is wrong in the configuration. */
    public Compilation compilation(String tenantId) {
        return compiled(tenants.fresh(tenantId));
    }

    /**
     * The tenant under another version of its configuration. Settings, lookups and dictionaries have no history, so
     * today's apply; no rule of an earlier version is bypassed.
     */
    public ActiveTenant at(String tenantId, long configurationVersion) {
        Tenant tenant = tenants.get(tenantId);
        ActiveTenant current = compiled(tenant).tenant();
        if (configurationVersion > current.configurationVersion()) {
            current = fresh(tenantId);
        }
        if (configurationVersion == current.configurationVersion()) {
            return current;
        }
        return past.get(
                new PastKey(tenant.serial(), tenant.revision(), configurationVersion),
                key -> compiler.compile(
                        tenant, key.version(), document(tenant, key.version()), Set.of(), new Problems()));
    }

    /** The tenant under the version that was in force at a time, in epoch milliseconds; empty before the first. */
    public Optional<ActiveTenant> asOf(String tenantId, long time) {
        long version = versions.inForceAt(tenants.get(tenantId), time);
        return version == 0 ? Optional.empty() : Optional.of(at(tenantId, version));
    }

    /** The ids of all tenants, sorted, straight from the database. */
    public List<String> ids() {
        return revisions().keySet().stream().sorted().toList();
    }

    /** The revision of every tenant, by id, straight from the database. */
    public Map<String, Revision> revisions() {
        Set<String> held = new HashSet<>(slots.keySet());
        Map<String, Revision> revisions = tenants.revisions();
        held.removeAll(revisions.keySet());
        held.forEach(slots::remove);
        return revisions;
    }

    private Compilation compiled(Tenant tenant) {
        return slots.computeIfAbsent(tenant.id(), id -> new Slot()).covering(tenant);
    }

    private ObjectNode document(Tenant tenant, long version) {
        if (version == 0) {
            return Json.object();
        }
        return StoredJson.object(versions.numbered(tenant, version).document);
    }

    private Compilation load(Tenant tenant) {
        // In this order, a save in between can only keep a bypass on the edited rule, never lift it from the old one.
        Set<String> bypassed = bypasses.of(tenant);
        Optional<SavedConfiguration> saved = versions.latest(tenant).map(ConfigurationRow::toSaved);
        Problems problems = new Problems();
        ActiveTenant active = compiler.compile(
                tenant,
                saved.map(SavedConfiguration::version).orElse(0L),
                saved.map(SavedConfiguration::document).orElseGet(Json::object),
                bypassed,
                problems);
        if (!problems.errors().isEmpty()) {
            LOG.warnf(
                    "The stored configuration of tenant %s no longer compiles in full; see configuration/_warnings",
                    tenant.id());
        }
        return new Compilation(active, problems.errors(), problems.warnings());
    }

    /** One tenant's latest compilation. Callers that need a newer one wait for a single thread to make it. */
    private final class Slot {
        private volatile @Nullable Loaded loaded;

        Compilation covering(Tenant tenant) {
            Loaded seen = loaded;
            return seen != null && seen.covers(tenant) ? seen.compilation() : reload(tenant);
        }

        private synchronized Compilation reload(Tenant tenant) {
            Loaded latest = loaded;
            if (latest == null || !latest.covers(tenant)) {
                latest = new Loaded(tenant, load(tenant));
                loaded = latest;
            }
            return latest.compilation();
        }
    }
}
