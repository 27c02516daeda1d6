package kindred.config;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.tenants.Tenant;
import kindred.tenants.database.ControlDatabase;

/** Reads a tenant's saved versions. */
@Singleton
final class Versions {
    private final ControlDatabase database;

    Versions(ControlDatabase database) {
        this.database = database;
    }

    Optional<ConfigurationRow> latest(Tenant tenant) {
        return newestFirst(tenant, 0, 1).stream().findFirst();
    }

    List<ConfigurationRow> newestFirst(Tenant tenant, int offset, int max) {
        return database.read(session -> session.createSelectionQuery(
                        "from ConfigurationRow c where c.tenant = :tenant order by c.version desc",
                        ConfigurationRow.class)
                .setParameter("tenant", tenant.serial())
                .setFirstResult(offset)
                .setMaxResults(max)
                .getResultList());
    }

    /** Refuses a number that no version has. */
    ConfigurationRow numbered(Tenant tenant, long version) {
        List<ConfigurationRow> rows = database.read(session -> session.createSelectionQuery(
                        "from ConfigurationRow c where c.tenant = :tenant and c.version = :version",
                        ConfigurationRow.class)
                .setParameter("tenant", tenant.serial())
                .setParameter("version", version)
                .getResultList());
        return rows.stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "The configuration has no version " + version));
    }

    /** The number of the version that was in force at the time, or 0 before the first. */
    long inForceAt(Tenant tenant, long time) {
        return database.read(session -> session.createSelectionQuery("""
                        select coalesce(max(c.version), 0L) from ConfigurationRow c
                        where c.tenant = :tenant and c.savedAt <= :instant""", Long.class)
                .setParameter("tenant", tenant.serial())
                .setParameter("instant", time)
                .getSingleResult());
    }
}
