package kindred.config;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import kindred.engine.GroupStatus;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.tenants.Change;
import kindred.tenants.TenantRegistry;

/** Takes match groups out of matching and puts them back, without changing the configuration. Every method blocks. */
@Singleton
public final class BypassedRules {
    private final TenantRegistry tenants;
    private final ActiveTenants active;

    BypassedRules(TenantRegistry tenants, ActiveTenants active) {
        this.tenants = tenants;
        this.active = active;
    }

    /** Lasts until it is lifted or the group is edited. Refuses a group that the configuration does not have. */
    public void bypass(String tenantId, String groupUri) {
        tenants.change(tenantId, tenant -> {
            List<String> known = active.fresh(tenantId).rules().groups().stream()
                    .map(GroupStatus::uri)
                    .toList();
            if (!known.contains(groupUri)) {
                throw new Refusal(
                        ErrorCode.UNKNOWN_TYPE, groupUri + " is not defined" + Spelling.nearest(groupUri, known));
            }
            return new Change<>(groupUri, session -> Bypasses.add(session, tenant, groupUri));
        });
    }

    public void lift(String tenantId, String groupUri) {
        tenants.change(
                tenantId,
                tenant -> new Change<>(groupUri, session -> Bypasses.lift(session, tenant, Set.of(groupUri))));
    }
}
