package kindred.tenants;

import kindred.model.tenant.TenantSettings;

/**
 * One life of a tenant, as it stood at one revision.
 *
 * @param document the physical configuration as JSON text, with the keys that Kindred only stores
 */
public record Tenant(long serial, String id, long revision, TenantSettings settings, String document) {
    /** The PostgreSQL schema that holds the tenant's data. */
    public String schema() {
        return "tenant_" + serial;
    }
}
