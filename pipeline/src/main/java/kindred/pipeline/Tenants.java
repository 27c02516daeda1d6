package kindred.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where use cases find tenants. An unknown tenant is a refusal with code 127. */
public interface Tenants {
    List<String> ids();

    /** Every tenant's id, with a value that stays equal for as long as nothing about the tenant changes. */
    default Map<String, ?> revisions() {
        return ids().stream().collect(Collectors.toMap(id -> id, this::get));
    }

    /** May lag a moment behind a change made on another replica. */
    Tenant get(String id);

    /** Reflects every change that has been saved. */
    Tenant fresh(String id);

    Tenant at(String id, long configurationVersion);

    /** Empty if the tenant had no configuration at that time. */
    Optional<Tenant> asOf(String id, long time);

    /** Takes a match group out of matching until it is edited. */
    void bypass(String id, String groupUri);
}
