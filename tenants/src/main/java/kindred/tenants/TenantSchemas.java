package kindred.tenants;

import java.util.Set;
import kindred.model.tenant.Placement;

/** Makes and drops the schema that holds one tenant's data. Both calls block. */
public interface TenantSchemas {
    /** The names of the databases that a tenant can be placed in. */
    default Set<String> databases() {
        return Set.of(Placement.MAIN);
    }

    void create(String schema);

    /** Must succeed for a schema that is absent or half made. */
    void drop(String schema);
}
