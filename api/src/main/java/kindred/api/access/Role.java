package kindred.api.access;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kindred.tenants.client.ClientRole;
import org.jspecify.annotations.Nullable;

/** What a route needs of its caller. The operator meets every need. */
public enum Role {
    /** Nothing: the route checks credentials of its own. */
    PUBLIC,
    /** Any valid token; on a route with a {@code {tenant}}, one of that tenant. */
    AUTHENTICATED,
    /** Any role in the tenant. */
    READER,
    /** Writes records: a writer or an admin. */
    WRITER,
    /** Makes match decisions: a steward or an admin. */
    STEWARD,
    /** Edits, pins and ignores values: a writer, a steward or an admin. */
    EDITOR,
    ADMIN,
    OPERATOR;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@code tenantId} is the route's {@code {tenant}}; a role in a tenant is worth nothing on a route without one. */
    boolean admits(Map<String, Set<ClientRole>> held, @Nullable String tenantId) {
        boolean own = tenantId != null && held.containsKey(tenantId);
        Set<ClientRole> roles = tenantId == null ? Set.of() : held.getOrDefault(tenantId, Set.of());
        return switch (this) {
            case PUBLIC -> true;
            case AUTHENTICATED -> own || tenantId == null;
            case READER -> !roles.isEmpty();
            case WRITER -> roles.contains(ClientRole.WRITER) || roles.contains(ClientRole.ADMIN);
            case STEWARD -> roles.contains(ClientRole.STEWARD) || roles.contains(ClientRole.ADMIN);
            case EDITOR -> WRITER.admits(held, tenantId) || STEWARD.admits(held, tenantId);
            case ADMIN -> roles.contains(ClientRole.ADMIN);
            case OPERATOR -> false;
        };
    }
}
