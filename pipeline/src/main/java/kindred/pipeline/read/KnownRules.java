package kindred.pipeline.read;

import java.util.Collection;
import java.util.List;
import kindred.engine.GroupStatus;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.pipeline.Tenant;

/** Refuses a request that names a match group which the configuration does not have. */
final class KnownRules {
    private KnownRules() {}

    static void check(Tenant tenant, Collection<String> uris) {
        if (uris.isEmpty()) {
            return;
        }
        List<String> known =
                tenant.rules().groups().stream().map(GroupStatus::uri).toList();
        for (String uri : uris) {
            if (!known.contains(uri)) {
                throw new Refusal(ErrorCode.INVALID_RULE_SPECIFICATION, Spelling.unknown("match group", uri, known));
            }
        }
    }
}
