package kindred.tenants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.Placement;
import kindred.tenants.database.StoredJson;

/**
 * The key {@code database} of a physical configuration. It is obeyed when the tenant is created and never again, so a
 * document that held the key before it had a meaning moves nothing.
 */
public final class DatabaseChoice {
    private static final String KEY = "database";

    private DatabaseChoice() {}

    /** The database of a new tenant. */
    static String of(PhysicalConfiguration configuration, Set<String> known) {
        JsonNode given = StoredJson.object(configuration.document()).path(KEY);
        if (isAbsent(given)) {
            return Placement.MAIN;
        }
        String name = given.asText().toLowerCase(Locale.ROOT);
        if (!given.isTextual() || !known.contains(name)) {
            throw new Refusal(
                    ErrorCode.BAD_PLACEMENT,
                    "$.database must be one of " + String.join(", ", new TreeSet<>(known))
                            + "; KINDRED_DATABASE_URL_<NAME> adds a database");
        }
        return name;
    }

    /** The configuration as it is saved for a tenant that exists: it cannot name another database, or lose the name. */
    public static PhysicalConfiguration kept(Tenant tenant, PhysicalConfiguration configuration) {
        ObjectNode document = StoredJson.object(configuration.document());
        JsonNode given = document.path(KEY);
        if (isAbsent(given)) {
            return tenant.database().equals(Placement.MAIN)
                    ? configuration
                    : PhysicalConfiguration.stored(tenant.id(), document.put(KEY, tenant.database()));
        }
        if ((given.isTextual() && given.asText().equalsIgnoreCase(tenant.database()))
                || given.equals(StoredJson.object(tenant.document()).path(KEY))) {
            return configuration;
        }
        throw new Refusal(
                ErrorCode.BAD_PLACEMENT,
                "$.database is chosen by the operator when a tenant is created, and this one is in '"
                        + tenant.database() + "'; it moves by backup and restore");
    }

    private static boolean isAbsent(JsonNode given) {
        return given.isMissingNode() || given.isNull();
    }
}
