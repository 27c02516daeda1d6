package kindred.pipeline.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** Tenants' configurations as JSON, which an import reads for their labels and may save when it has learned one. */
public interface TenantConfigurations {
    /** The newest, with all that it inherits; empty if the tenant has none. */
    Optional<ObjectNode> document(String tenant);

    /** Refuses unless the newest version is still {@code expectedVersion}, which is 0 for none. */
    void replace(String tenant, String user, ObjectNode document, long expectedVersion);
}
