package kindred.api.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.api.oidc.Person;
import kindred.tenants.client.Client;
import kindred.tenants.client.ClientRole;
import kindred.tenants.client.ReconcileKey;
import org.jspecify.annotations.Nullable;

/** Who sent the current request. */
@RequestScoped
public class Caller {
    private boolean operator;
    private @Nullable String name;
    private Map<String, Set<ClientRole>> held = Map.of();
    private Set<ClientRole> rolesHere = Set.of();
    private @Nullable ReconcileKey key;

    /** What {@code createdBy} and {@code updatedBy} hold: the client id, a person's name, or {@code operator}. */
    public String name() {
        return requireNonNull(name, "A public route has no caller");
    }

    /** Whether the caller meets a need beyond the one that the route declares. */
    public boolean has(Role role, @Nullable String tenantId) {
        return operator || (name != null && role.admits(held, tenantId));
    }

    /** The names of the caller's roles in the request's tenant; the operator has none. */
    public Set<String> roles() {
        return rolesHere.stream().map(ClientRole::word).collect(Collectors.toSet());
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
        name = "operator";
    }

    void setClient(Client client) {
        name = client.id();
        held = Map.of(client.tenantId(), client.roles());
        rolesHere = client.roles();
    }

    void setPerson(Person person, @Nullable String tenantId) {
        name = person.name();
        operator = person.operator();
        held = person.roles();
        rolesHere = tenantId == null ? Set.of() : held.getOrDefault(tenantId, Set.of());
    }
}
