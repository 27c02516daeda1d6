package kindred.tenants.client;

import java.util.Set;

/** A program or person that may call one tenant's API. */
public record Client(String id, String tenantId, String name, Set<ClientRole> roles, long createdTime) {}
