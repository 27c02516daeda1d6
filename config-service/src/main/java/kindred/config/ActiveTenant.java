package kindred.config;

import kindred.engine.RuleBook;
import kindred.model.config.BusinessConfiguration;
import kindred.model.lookup.Lookups;
import kindred.model.tenant.TenantSettings;

/**
 * All that is needed to serve a tenant, at one moment. Immutable.
 *
 * @param schema holds the tenant's data, and belongs to this life of the tenant alone
 * @param configurationVersion 0 while the tenant has no configuration
 */
public record ActiveTenant(
        String id,
        String schema,
        TenantSettings settings,
        long configurationVersion,
        BusinessConfiguration configuration,
        Lookups lookups,
        RuleBook rules) {}
