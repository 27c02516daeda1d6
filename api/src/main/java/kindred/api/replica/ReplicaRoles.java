package kindred.api.replica;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.api.settings.ReplicaConfiguration;
import kindred.cli.ReplicaRole;

/** The roles that this replica holds. */
@Singleton
public final class ReplicaRoles {
    private final Set<ReplicaRole> held;

    ReplicaRoles(ReplicaConfiguration configuration) {
        this.held = Set.copyOf(configuration.roles());
    }

    public boolean api() {
        return held.contains(ReplicaRole.API);
    }

    public boolean matcher() {
        return held.contains(ReplicaRole.MATCHER);
    }

    public boolean relay() {
        return held.contains(ReplicaRole.RELAY);
    }

    @Override
    public String toString() {
        return held.stream().sorted().map(ReplicaRole::word).collect(Collectors.joining(","));
    }
}
