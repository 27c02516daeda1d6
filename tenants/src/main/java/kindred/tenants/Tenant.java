package kindred.tenants;

import kindred.model.tenant.Placement;
import kindred.model.tenant.TenantSettings;

/**
 * One life of a tenant, as it stood at one revision.
 *
 * @param document the physical configuration as JSON text, with the keys that Kindred only stores
 * @param schema the PostgreSQL schema that holds the tenant's data
 */
public record Tenant(long serial, String id, long revision, TenantSettings settings, String document, String schema) {
    /** A tenant in the main database. */
    public Tenant(long serial, String id, long revision, TenantSettings settings, String document) {
        this(serial, id, revision, settings, document, "tenant_" + serial);
    }

    public String database() {
        return Placement.databaseOf(schema);
    }
}
