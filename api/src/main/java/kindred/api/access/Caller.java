package kindred.api.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.tenants.client.Client;
import kindred.tenants.client.ClientRole;
import kindred.tenants.client.ReconcileKey;
import org.jspecify.annotations.Nullable;

/** Who sent the current request. */
@RequestScoped
public class Caller {
    private boolean operator;
    private @Nullable Client client;
    private @Nullable ReconcileKey key;

    /** What {@code createdBy} and {@code updatedBy} hold: the client id, or {@code operator}. */
    public String name() {
        return operator
                ? "operator"
                : requireNonNull(client, "A public route has no caller").id();
    }

    /** Whether the caller meets a need beyond the one that the route declares. */
    public boolean has(Role role, @Nullable String tenantId) {
        return operator || (client != null && role.admits(client, tenantId));
    }

    /** The names of the client's roles; the operator has none. */
    public Set<String> roles() {
        return client == null
                ? Set.of()
                : client.roles().stream().map(ClientRole::word).collect(Collectors.toSet());
    }

    /** The key that opened the route, if one did. It gives no role and no name. */
    public Optional<ReconcileKey> key() {
        return Optional.ofNullable(key);
    }

    void setKey(ReconcileKey key) {
        this.key = key;
    }

    void setOperator() {
        operator = true;
    }

    void setClient(Client client) {
        this.client = client;
    }
}
