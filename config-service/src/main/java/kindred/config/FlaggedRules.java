package kindred.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import kindred.model.json.Json;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.StoredJson;

/** The flags that matchers have put on a tenant's match groups, kept until the tenant changes. Every method blocks. */
@Singleton
public final class FlaggedRules {
    public record Flag(String groupUri, String reason) {}

    private final ControlDatabase database;
    private final TenantRegistry tenants;

    FlaggedRules(ControlDatabase database, TenantRegistry tenants) {
        this.database = database;
        this.tenants = tenants;
    }

    public void replace(String tenantId, String entityType, Collection<Flag> flags) {
        Tenant tenant = tenants.get(tenantId);
        ArrayNode json = Json.array();
        flags.forEach(flag -> json.addArray().add(flag.groupUri()).add(flag.reason()));
        database.write(session -> session.createNativeQuery("""
                        insert into control.rule_flag (tenant, entity_type, revision, flags)
                        select serial, ?2, revision, ?3 from control.tenant where serial = ?1 and revision = ?4 for key share
                        on conflict (tenant, entity_type) do update set revision = excluded.revision, flags = excluded.flags""")
                .setParameter(1, tenant.serial())
                .setParameter(2, entityType)
                .setParameter(3, StoredJson.text(json))
                .setParameter(4, tenant.revision())
                .executeUpdate());
    }

    public List<Flag> of(String tenantId) {
        Tenant tenant = tenants.get(tenantId);
        List<String> rows = database.read(session -> session.createNativeQuery(
                        "select flags from control.rule_flag where tenant = ?1 and revision = ?2", String.class)
                .setParameter(1, tenant.serial())
                .setParameter(2, tenant.revision())
                .getResultList());
        return rows.stream()
                .flatMap(row -> Json.read(row).valueStream())
                .map(flag -> new Flag(flag.path(0).asText(), flag.path(1).asText()))
                .toList();
    }
}
