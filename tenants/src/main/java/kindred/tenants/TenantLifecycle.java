package kindred.tenants;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.Placement;
import kindred.tenants.database.ControlDatabase;

/**
 * Creates and removes tenants.
 *
 * <p>A tenant's row and its data schema cannot change in one transaction. So the row comes first and goes last, and is
 * active only while the schema is whole. All of this happens under one lock, so whoever holds the lock and finds an
 * inactive row knows that its maker failed, and clears it away. Neither half-done state was ever acknowledged.
 *
 * <p>A restore takes too long to hold that lock. It holds a claim on the id, and a claimed row is left alone.
 */
public final class TenantLifecycle {
    private final ControlDatabase database;
    private final TenantRegistry registry;
    private final TenantSchemas schemas;
    private final LifecycleLock lock;

    public TenantLifecycle(
            ControlDatabase database, TenantRegistry registry, DataSource dataSource, TenantSchemas schemas) {
        this.database = database;
        this.registry = registry;
        this.schemas = schemas;
        this.lock = new LifecycleLock(dataSource);
    }

    /** Creates the tenant, or replaces its physical configuration if it exists. */
    public void save(String id, PhysicalConfiguration configuration) {
        TenantIds.checkNew(id);
        lock.holding(() -> {
            Optional<TenantRow> namesake = namesake(id);
            if (namesake.isEmpty() || !namesake.get().active) {
                namesake.ifPresent(this::requireUnclaimed);
                namesake.ifPresent(this::purge);
                create(id, configuration);
            } else if (namesake.get().tenantId.equals(id)) {
                registry.configure(id, configuration);
            } else {
                throw new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        "The tenant id '" + id + "' differs only in case from '" + namesake.get().tenantId
                                + "', so their Kafka topics could collide");
            }
        });
    }

    /** Removes the tenant with its clients, configuration and data, or finishes a removal that was cut short. */
    public void remove(String id) {
        if (!TenantIds.wellFormed(id)) {
            throw TenantIds.unknown(id);
        }
        lock.holding(() -> {
            TenantRow row =
                    namesake(id).filter(found -> found.tenantId.equals(id)).orElseThrow(() -> TenantIds.unknown(id));
            requireUnclaimed(row);
            setActive(row, false);
            purge(row);
        });
    }

    /** Clears away what a crash left of creations and removals. */
    public void recover() {
        lock.holding(() -> {
            RuntimeException failed = null;
            for (TenantRow row : database.read(
                    session -> session.createSelectionQuery("from TenantRow where active = false", TenantRow.class)
                            .getResultList())) {
                try {
                    if (!lock.isClaimed(row.tenantId)) {
                        purge(row);
                    }
                } catch (RuntimeException failure) {
                    // Its database may be down while the others' are not.
                    failed = failure;
                }
            }
            if (failed != null) {
                throw failed;
            }
        });
    }

    /** Refuses what {@link #restore} would refuse now. */
    public void checkRestorable(String id, PhysicalConfiguration configuration) {
        TenantIds.checkNew(id);
        DatabaseChoice.of(configuration, schemas.databases());
        namesake(id).filter(row -> row.active).ifPresent(row -> {
            throw new Refusal(
                    ErrorCode.RESTORE_CONFLICT,
                    "The tenant '" + row.tenantId
                            + "' exists, and a restore overwrites nothing. Remove it, or choose another id");
        });
    }

    /** Creates a tenant whose schema and control rows the caller makes. It exists only once that has succeeded. */
    public void restore(String id, PhysicalConfiguration configuration, Consumer<Tenant> fill) {
        try (RestoreClaim claim = lock.newClaim()) {
            TenantRow row = newRow(id, configuration);
            lock.holding(() -> {
                checkRestorable(id, configuration);
                if (!claim.take(id)) {
                    throw beingRestored(id);
                }
                namesake(id).ifPresent(this::purge);
                database.write(session -> session.insert(row));
            });
            try {
                fill.accept(row.toTenant());
                lock.holding(() -> {
                    // Had the claim been lost, another replica might have cleared the row away.
                    if (!claim.take(id)) {
                        throw beingRestored(id);
                    }
                    setActive(row, true);
                });
            } catch (RuntimeException | Error failure) {
                abandon(row, failure);
                throw failure;
            }
        }
    }

    /** A schema in the main database for a restore's own use, which is cleared away with a tenant that it leaves. */
    public static String scratchSchema(Tenant tenant) {
        return "restore_" + tenant.serial();
    }

    private void abandon(TenantRow row, Throwable cause) {
        try {
            lock.holding(() -> namesake(row.tenantId)
                    .filter(found -> found.serial == row.serial && !found.active)
                    .ifPresent(this::purge));
        } catch (RuntimeException leftForRecovery) {
            cause.addSuppressed(leftForRecovery);
        }
    }

    private void requireUnclaimed(TenantRow row) {
        if (!row.active && lock.isClaimed(row.tenantId)) {
            throw beingRestored(row.tenantId);
        }
    }

    private static Refusal beingRestored(String id) {
        return new Refusal(ErrorCode.RESTORE_CONFLICT, "The tenant '" + id + "' is being restored");
    }

    private void create(String id, PhysicalConfiguration configuration) {
        TenantRow row = newRow(id, configuration);
        database.write(session -> session.insert(row));
        schemas.create(row.toTenant().schema());
        setActive(row, true);
    }

    private TenantRow newRow(String id, PhysicalConfiguration configuration) {
        TenantRow row = new TenantRow();
        row.tenantId = id;
        row.settings = configuration.document();
        row.schemaSuffix = Placement.newSuffix(DatabaseChoice.of(configuration, schemas.databases()));
        row.createdAt = System.currentTimeMillis();
        return row;
    }

    private void purge(TenantRow row) {
        schemas.drop(row.toTenant().schema());
        schemas.drop(scratchSchema(row.toTenant()));
        database.write(session -> session.createMutationQuery("delete from TenantRow where serial = :serial")
                .setParameter("serial", row.serial)
                .executeUpdate());
    }

    private void setActive(TenantRow row, boolean active) {
        database.write(
                session -> session.createMutationQuery("update TenantRow set active = :active where serial = :serial")
                        .setParameter("active", active)
                        .setParameter("serial", row.serial)
                        .executeUpdate());
    }

    private Optional<TenantRow> namesake(String id) {
        // A prepared "select *" would fail once a later release had added a column.
        List<TenantRow> rows = database.read(session -> session.createNativeQuery("""
        select serial, id, active, revision, settings, created_at, schema_suffix
        from control.tenant where lower(id collate "C") = ?1""", TenantRow.class)
                .setParameter(1, id.toLowerCase(Locale.ROOT))
                .getResultList());
        return rows.stream().findFirst();
    }
}
