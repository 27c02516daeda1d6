package kindred.tenants.client;

import com.fasterxml.jackson.databind.JsonNode;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.tenants.database.ControlDatabase;

/** What clients and reconciliation keys have in common. */
final class Credentials {
    private Credentials() {}

    /** The name that a request gives to what it makes. */
    static String name(JsonNode request, Problems problems) {
        JsonNode name = request.path("name");
        if (!name.isTextual() || name.asText().isBlank() || !name.asText().matches("[^\\p{Cc}\\p{Cs}]{1,200}")) {
            problems.error(ErrorCode.BAD_PARAMETER, "$.name", "must be a line of 1 to 200 characters");
        }
        return name.asText();
    }

    static void insert(ControlDatabase database, long tenant, Object row) {
        // The lock keeps the tenant's row from being deleted before the insert that refers to it.
        database.write(session -> session.createNativeQuery(
                        "select serial from control.tenant where serial = ?1 for key share", Long.class)
                .setParameter(1, tenant)
                .getSingleResultOrNull()
                .onItem()
                .ifNull()
                .failWith(() -> new Refusal(ErrorCode.UNKNOWN_TENANT, "The tenant has just been removed"))
                .chain(() -> session.insert(row)));
    }
}
