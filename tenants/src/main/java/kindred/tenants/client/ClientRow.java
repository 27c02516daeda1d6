package kindred.tenants.client;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

@Entity
@Table(schema = "control", name = "client")
@SuppressWarnings("NullAway.Init")
class ClientRow {
    @Id
    String id;

    long tenant;
    String name;
    String roles;

    @Column(name = "secret_hash")
    String secretHash;

    @Column(name = "token_salt")
    String tokenSalt;

    @Column(name = "created_at")
    long createdAt;

    Client toClient(String tenantId) {
        Set<ClientRole> granted = EnumSet.noneOf(ClientRole.class);
        Stream.of(roles.split(",", -1)).forEach(word -> ClientRole.of(word).ifPresent(granted::add));
        return new Client(id, tenantId, name, Collections.unmodifiableSet(granted), createdAt);
    }
}
