package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.engine.explain.Subject;
import kindred.engine.explain.Verification;
import kindred.engine.explain.VerifyOptions;
import kindred.engine.explain.VerifyRequest;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;

/** A few explained pairs of each kind, spread over the rules. */
final class Examples {
    private static final int MOST = 20;
    private static final int MOST_ALIKE = 5;

    /** Named as in the report. */
    enum Kind {
        MERGES_GAINED("mergesGained"),
        MERGES_LOST("mergesLost"),
        POTENTIAL_MATCHES_GAINED("potentialMatchesGained"),
        POTENTIAL_MATCHES_LOST("potentialMatchesLost"),
        STEWARD_DISAGREEMENTS("stewardDisagreements");

        private final String key;

        Kind(String key) {
            this.key = key;
        }
    }

    private final Tenant draft;
    private final ObjectNode json = Json.object();
    private final Map<List<Object>, Integer> alike = new HashMap<>();

    Examples(Tenant draft) {
        this.draft = draft;
        Stream.of(Kind.values()).forEach(kind -> json.putArray(kind.key));
    }

    /** Takes the record values out of what {@link #json} gave. */
    static void redact(JsonNode examples) {
        for (JsonNode kind : examples) {
            for (JsonNode example : kind) {
                ((ObjectNode) example).remove("details");
            }
        }
    }

    ObjectNode json() {
        return json;
    }

    /** The sides are asked for only if the pair is taken, and need all their attributes. */
    Optional<ObjectNode> offer(Kind kind, List<String> rules, Supplier<Profile> one, Supplier<Profile> other) {
        ArrayNode taken = json.withArrayProperty(kind.key);
        if (taken.size() == MOST || alike.merge(List.of(kind, rules), 1, Integer::sum) > MOST_ALIKE) {
            return Optional.empty();
        }
        Profile first = one.get();
        Profile second = other.get();
        ObjectNode brief = verify(first, second, false);
        ObjectNode example = taken.addObject()
                .put("first", first.entity().id().entityUri())
                .put("second", second.entity().id().entityUri())
                .put("entityType", first.entity().type());
        rules.forEach(example.putArray("rules")::add);
        example.set("outcome", brief.get("outcome"));
        ObjectNode explanation = brief.withObjectProperty("rules");
        if (rules.stream().anyMatch(explanation::has)) {
            explanation.retain(rules);
        }
        explanation.forEach(rule -> ((ObjectNode) rule).remove("matchTokens"));
        example.set("explanation", explanation);
        example.set(
                "details",
                verify(first, second, true)
                        .retain("summary", "rules")
                        .put("firstLabel", label(draft, first))
                        .put("secondLabel", label(draft, second)));
        return Optional.of(example);
    }

    static String label(Tenant tenant, Profile profile) {
        return tenant.writer()
                .write(profile, EntityView.parse("label", null))
                .path("label")
                .asText();
    }

    private ObjectNode verify(Profile first, Profile second, boolean full) {
        return Verification.ofEntities(
                        draft.rules(),
                        new VerifyRequest(false, Json.object(), Json.object(), List.of()),
                        new VerifyOptions(Set.of(), full, false, false),
                        new Subject(first, null),
                        new Subject(second, null))
                .answer(Set.of());
    }
}
