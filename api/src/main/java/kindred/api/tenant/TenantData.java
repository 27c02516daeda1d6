package kindred.api.tenant;

import kindred.tenants.TenantSchemas;

/** The store of tenants' data, as a bean. It is called when a tenant is made or removed. */
public interface TenantData extends TenantSchemas {}
