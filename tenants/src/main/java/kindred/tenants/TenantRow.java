package kindred.tenants;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import kindred.tenants.database.StoredJson;

@Entity
@Table(schema = "control", name = "tenant")
@SuppressWarnings("NullAway.Init")
class TenantRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long serial;

    /** Not called "id", which HQL reads as the primary key. */
    @Column(name = "id")
    String tenantId;

    boolean active;
    long revision;
    String settings;

    @Column(name = "schema_suffix")
    String schemaSuffix = "";

    @Column(name = "created_at")
    long createdAt;

    Tenant toTenant() {
        PhysicalConfiguration configuration = PhysicalConfiguration.stored(tenantId, StoredJson.object(settings));
        return new Tenant(
                serial,
                tenantId,
                revision,
                configuration.settings(),
                configuration.document(),
                "tenant_" + serial + schemaSuffix);
    }
}
