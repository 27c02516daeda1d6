package kindred.tenants.client;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = "control", name = "reconcile_key")
@SuppressWarnings("NullAway.Init")
class ReconcileKeyRow {
    @Id
    String id;

    long tenant;
    String name;

    @Column(name = "id_source")
    @Nullable
    String idSource;

    @Column(name = "key_hash")
    String keyHash;

    @Column(name = "created_at")
    long createdAt;

    ReconcileKey toKey(String tenantId) {
        return new ReconcileKey(id, tenantId, name, idSource, createdAt);
    }
}
