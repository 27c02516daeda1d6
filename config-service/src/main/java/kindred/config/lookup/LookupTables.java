package kindred.config.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.tenants.Change;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.StoredJson;

/** Stores each tenant's code lists as they were sent, unknown keys included. Every method blocks. */
@Singleton
public final class LookupTables {
    private final TenantRegistry tenants;
    private final ControlDatabase database;

    LookupTables(TenantRegistry tenants, ControlDatabase database) {
        this.tenants = tenants;
        this.database = database;
    }

    public Lookups of(Tenant tenant) {
        ObjectNode document = document(tenant);
        return document.isEmpty() ? Lookups.NONE : Lookups.parse(document);
    }

    public JsonNode read(String tenantId) {
        return document(tenants.get(tenantId));
    }

    public JsonNode replace(String tenantId, JsonNode lists) {
        Lookups.parse(lists);
        return tenants.change(tenantId, tenant -> saving(tenant, lists));
    }

    /** Adds entries, each replacing one of the same type and code, and answers all lists. */
    public JsonNode update(String tenantId, JsonNode changes) {
        Lookups.parse(changes);
        return tenants.change(tenantId, tenant -> {
            ObjectNode lists = document(tenant);
            changes.forEachEntry(
                    (type, entries) -> lists.withObjectProperty(type).setAll((ObjectNode) entries));
            return saving(tenant, lists);
        });
    }

    private static Change<JsonNode> saving(Tenant tenant, JsonNode lists) {
        LookupsRow row = new LookupsRow();
        row.tenant = tenant.serial();
        row.document = StoredJson.text(lists);
        return new Change<>(
                lists,
                session -> session.createMutationQuery("delete from LookupsRow where tenant = :tenant")
                        .setParameter("tenant", row.tenant)
                        .executeUpdate()
                        .chain(() -> session.insert(row)));
    }

    private ObjectNode document(Tenant tenant) {
        LookupsRow row = database.read(session -> session.get(LookupsRow.class, tenant.serial()));
        return row == null ? Json.object() : StoredJson.object(row.document);
    }
}
