package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.engine.GroupStatus;
import kindred.model.json.Json;

/** What a simulation counts for one match group of one entity type. */
final class RuleTally {
    final int number;
    final String uri;
    final ArrayNode overcollisionedExamples = Json.array();
    long candidates;
    long merges;
    long potentialMatches;
    long uniqueMatches;
    long mergesStopped;
    long entitiesHeldTogether;
    long tokens;
    long overcollisionedTokens;
    long overcollisionedEntities;
    long nanos;

    RuleTally(int number, String uri) {
        this.number = number;
        this.uri = uri;
    }

    ObjectNode write(String type, GroupStatus group) {
        ObjectNode json = Json.object()
                .put("uri", uri)
                .put("label", group.definition().label())
                .put("entityType", type)
                .put("type", group.definition().type());
        group.inactiveReason().ifPresent(reason -> json.put("inactive", reason));
        json.put("candidates", candidates)
                .put("matches", merges + potentialMatches)
                .put("uniqueMatches", uniqueMatches)
                .put("merges", merges)
                .put("potentialMatches", potentialMatches)
                .put("mergesStopped", mergesStopped)
                .put("entitiesHeldTogether", entitiesHeldTogether)
                .put("tokens", tokens)
                .put("overcollisionedTokens", overcollisionedTokens)
                .put("overcollisionedEntities", overcollisionedEntities)
                .set("overcollisionedExamples", overcollisionedExamples);
        return json.put("millis", Math.round(nanos / 1e3) / 1e3);
    }
}
