package kindred.api.error;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Parts of Reltio's API that Kindred recognises and does not have. */
final class UnsupportedFeatures {
    private static final String TENANT = "/reltio/api/[^/]+/";

    private record Feature(String name, Pattern paths) {
        Feature(String name, String paths) {
            this(name, Pattern.compile("(?:" + paths + ")(?:/.*)?"));
        }
    }

    private static final List<Feature> FEATURES = List.of(
            new Feature("interactions", TENANT + "(interactions|entities/[^/]+/_interactions)"),
            new Feature("graphs", TENANT + "(graphs|entities/([^/]+/)?_(hops|parents|children|tree|connections))"),
            new Feature("change requests", TENANT + "(entities/[^/]+/)?_?changeRequests"),
            new Feature("bulk attribute update", TENANT + "(entities|relations)/_update"),
            new Feature("lifecycle actions", TENANT + "actions"),
            new Feature("Reltio's ML matching", TENANT + "ml|/reltio/tools/matching/[^/]+/ml|/ml"),
            new Feature("workflow", "/workflow-adapter"),
            new Feature("user management", "/oauth/(users|groups|roles|customers)"),
            new Feature("the reference data service", "/rdm|/lookups"));

    private UnsupportedFeatures() {}

    static Optional<Refusal> at(String path) {
        return FEATURES.stream()
                .filter(feature -> feature.paths().matcher(path).matches())
                .findFirst()
                .map(feature -> new Refusal(ErrorCode.UNSUPPORTED, "Kindred does not support " + feature.name()));
    }
}
