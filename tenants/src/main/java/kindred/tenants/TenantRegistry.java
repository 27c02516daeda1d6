package kindred.tenants;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.RecentReads;

/** The tenants that exist, and the one way to change anything about them. Every method blocks. */
@Singleton
public final class TenantRegistry {
    private static final Duration CONTENTION_LIMIT = Duration.ofMinutes(1);

    /** Differs after every change of a tenant, and between the lives of its id. */
    public record Revision(long serial, long number) {}

    private final ControlDatabase database;
    private final RecentReads<Optional<Tenant>> reads;

    TenantRegistry(ControlDatabase database) {
        this.database = database;
        this.reads = new RecentReads<>(database, id -> load(database, id));
    }

    /** The tenant with every change that has been acknowledged, as far as {@link RecentReads} promises. */
    public Tenant get(String id) {
        return reads.recent(id).orElseThrow(() -> TenantIds.unknown(id));
    }

    /** The tenant as the database has it now. */
    public Tenant fresh(String id) {
        return reads.fresh(id).orElseThrow(() -> TenantIds.unknown(id));
    }

    /** When this life of the tenant began, in epoch milliseconds. */
    public long createdTime(String id) {
        return database
                .read(session -> session.createSelectionQuery(
                                "select createdAt from TenantRow where tenantId = :id and active = true", Long.class)
                        .setParameter("id", id)
                        .getResultList())
                .stream()
                .findFirst()
                .orElseThrow(() -> TenantIds.unknown(id));
    }

    public List<String> ids() {
        return revisions().keySet().stream().sorted().toList();
    }

    /** By tenant id, in one query. */
    public Map<String, Revision> revisions() {
        List<Object[]> rows = database.read(session -> session.createSelectionQuery(
                        "select tenantId, serial, revision from TenantRow where active = true", Object[].class)
                .getResultList());
        return rows.stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> new Revision((Long) row[1], (Long) row[2])));
    }

    /**
     * Plans a change and commits it, unless the tenant changed in between: then it is planned again. So whatever the
     * plan read and checked still holds when its statements run, and no lock is held while it computes.
     */
    public <T> T change(String id, Function<Tenant, Change<T>> plan) {
        long deadline = System.nanoTime() + CONTENTION_LIMIT.toNanos();
        do {
            Tenant tenant = fresh(id);
            Change<T> change = plan.apply(tenant);
            if (commit(tenant, change)) {
                return change.result();
            }
        } while (System.nanoTime() - deadline < 0);
        throw new Refusal(ErrorCode.CONTENDED, "The tenant kept being changed by others; try again");
    }

    /** Replaces the physical configuration of a tenant that exists. */
    public void configure(String id, PhysicalConfiguration configuration) {
        change(id, tenant -> replacing(tenant, configuration));
    }

    /** The same for the tenant's own admin: what only the operator sets stays as it is. Returns what was saved. */
    public PhysicalConfiguration configureAsAdmin(String id, JsonNode document) {
        return change(id, tenant -> replacing(tenant, PhysicalConfiguration.parseAsAdmin(tenant, document)));
    }

    private static Change<PhysicalConfiguration> replacing(Tenant tenant, PhysicalConfiguration given) {
        PhysicalConfiguration configuration = DatabaseChoice.kept(tenant, given);
        return new Change<>(
                configuration,
                session -> session.createMutationQuery(
                                "update TenantRow set settings = :settings where serial = :serial")
                        .setParameter("settings", configuration.document())
                        .setParameter("serial", tenant.serial())
                        .executeUpdate());
    }

    private boolean commit(Tenant tenant, Change<?> change) {
        return database.write(session -> session.createMutationQuery("""
                        update TenantRow set revision = revision + 1
                        where serial = :serial and revision = :revision and active = true""")
                .setParameter("serial", tenant.serial())
                .setParameter("revision", tenant.revision())
                .executeUpdate()
                .chain(rows -> rows == 0
                        ? Uni.createFrom().item(false)
                        : change.statements().apply(session).replaceWith(true)));
    }

    private static Optional<Tenant> load(ControlDatabase database, String id) {
        if (!TenantIds.wellFormed(id)) {
            return Optional.empty();
        }
        List<TenantRow> rows = database.read(session -> session.createSelectionQuery(
                        "from TenantRow where tenantId = :id and active = true", TenantRow.class)
                .setParameter("id", id)
                .getResultList());
        return rows.stream().findFirst().map(TenantRow::toTenant);
    }
}
