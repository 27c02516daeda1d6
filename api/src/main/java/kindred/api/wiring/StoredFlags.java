package kindred.api.wiring;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kindred.config.FlaggedRules;
import kindred.config.FlaggedRules.Flag;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.match.RuleMonitor;
import kindred.pipeline.match.RuleMonitor.Finding;
import kindred.pipeline.match.RuleMonitor.Symptom;

/** Keeps the rule monitor's flags in the control schema. */
@Singleton
class StoredFlags implements RuleMonitor.Board {
    private final FlaggedRules flagged;
    private final Tenants tenants;

    StoredFlags(FlaggedRules flagged, Tenants tenants) {
        this.flagged = flagged;
        this.tenants = tenants;
    }

    @Override
    public void post(Tenant tenant, String type, Set<Finding> flags) {
        if (tenants.get(tenant.id()).rules().equals(tenant.rules())) {
            flagged.replace(
                    tenant.id(),
                    type,
                    flags.stream()
                            .map(flag -> new Flag(flag.group(), flag.symptom().name()))
                            .toList());
        }
    }

    /** Leaves out what only a later release knows. */
    @Override
    public List<Finding> read(Tenant tenant) {
        return flagged.of(tenant.id()).stream()
                .flatMap(flag -> Stream.of(Symptom.values())
                        .filter(symptom -> symptom.name().equals(flag.reason()))
                        .map(symptom -> new Finding(flag.groupUri(), symptom)))
                .toList();
    }
}
