package kindred.tenants.client;

import org.jspecify.annotations.Nullable;

/**
 * Read-only access to one tenant's reconciliation service. It does not hold the secret.
 *
 * @param idSource the source whose crosswalk values the service gives out in place of entity ids
 */
public record ReconcileKey(
        String id, String tenantId, String name, @Nullable String idSource, long createdTime) {}
