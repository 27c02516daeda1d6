package kindred.config;

import com.fasterxml.jackson.databind.node.TextNode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.json.Json;
import kindred.tenants.Tenant;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.StoredJson;
import org.hibernate.reactive.mutiny.Mutiny;

/** The stored list of each tenant's bypassed match groups. */
@Singleton
final class Bypasses {
    private final ControlDatabase database;

    Bypasses(ControlDatabase database) {
        this.database = database;
    }

    Set<String> of(Tenant tenant) {
        List<String> uris = database.read(session -> session.createSelectionQuery(
                        "select groupUri from BypassRow where tenant = :tenant", String.class)
                .setParameter("tenant", tenant.serial())
                .getResultList());
        return uris.stream().map(uri -> Json.read(uri).asText()).collect(Collectors.toUnmodifiableSet());
    }

    static Uni<?> add(Mutiny.StatelessSession session, Tenant tenant, String groupUri) {
        BypassRow row = new BypassRow();
        row.tenant = tenant.serial();
        row.groupUri = stored(groupUri);
        row.bypassedAt = System.currentTimeMillis();
        return lift(session, tenant, Set.of(groupUri)).chain(() -> session.insert(row));
    }

    static Uni<Integer> lift(Mutiny.StatelessSession session, Tenant tenant, Set<String> groupUris) {
        if (groupUris.isEmpty()) {
            return Uni.createFrom().item(0);
        }
        return session.createMutationQuery("delete from BypassRow where tenant = :tenant and groupUri in :uris")
                .setParameter("tenant", tenant.serial())
                .setParameter("uris", groupUris.stream().map(Bypasses::stored).toList())
                .executeUpdate();
    }

    private static String stored(String groupUri) {
        return StoredJson.text(TextNode.valueOf(groupUri));
    }
}
