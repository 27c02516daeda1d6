package kindred.api.limits;

import io.smallrye.config.ConfigMapping;
import java.util.OptionalInt;

/** The write limits of tenants that set none. */
@ConfigMapping(prefix = "kindred")
public interface LimitSettings {
    /** The entries of a tenant's match queue at which its writers are refused. */
    OptionalInt maxBacklog();

    /** For each tenant, on this replica. */
    OptionalInt maxRecordsPerSecond();
}
