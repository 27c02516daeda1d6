package kindred.tenants.client;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a client may do in its tenant. */
public enum ClientRole {
    ADMIN,
    WRITER,
    STEWARD,
    READER;

    /** The name on the wire and in the database. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<ClientRole> of(String word) {
        return Stream.of(values())
                .filter(role -> role.name().equalsIgnoreCase(word))
                .findFirst();
    }
}
