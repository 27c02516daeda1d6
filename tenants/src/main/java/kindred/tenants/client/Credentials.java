package kindred.tenants.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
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

    /** A row with the id of its tenant. */
    record Owned<R>(R row, String tenantId) {}

    /** A tenant's rows, oldest first. */
    static <R> List<R> list(ControlDatabase database, Class<R> type, long tenant) {
        return database.read(session -> session.createSelectionQuery(
                        "from " + type.getSimpleName() + " where tenant = :tenant order by createdAt, id", type)
                .setParameter("tenant", tenant)
                .getResultList());
    }

    /** Whether the tenant had such a row. */
    static boolean delete(ControlDatabase database, Class<?> type, long tenant, String id) {
        return database.write(session -> session.createMutationQuery(
                                "delete from " + type.getSimpleName() + " where tenant = :tenant and id = :id")
                        .setParameter("tenant", tenant)
                        .setParameter("id", id)
                        .executeUpdate())
                > 0;
    }

    /** The row with this value in a unique field, unless its tenant is being made or removed. */
    static <R> Optional<Owned<R>> find(ControlDatabase database, Class<R> type, String field, String value) {
        String query = "select c, t.tenantId from " + type.getSimpleName()
                + " c join TenantRow t on t.serial = c.tenant where c." + field + " = :value and t.active = true";
        List<Object[]> rows = database.read(session -> session.createSelectionQuery(query, Object[].class)
                .setParameter("value", value)
                .getResultList());
        return rows.stream().findFirst().map(columns -> new Owned<>(type.cast(columns[0]), (String) columns[1]));
    }
}
