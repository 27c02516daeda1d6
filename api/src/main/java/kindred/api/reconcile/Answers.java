package kindred.api.reconcile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.api.error.ErrorBody;
import kindred.model.config.EntityType;
import kindred.model.json.Json;
import kindred.pipeline.Item;
import kindred.pipeline.reconcile.Candidate;
import kindred.pipeline.reconcile.Golden;

/** The shapes that both versions share. */
final class Answers {
    private Answers() {}

    /** One query's candidates under {@code key}. One that was refused has none, and its cause under {@code error}. */
    static ObjectNode result(Item<List<Candidate>> answer, String key) {
        ObjectNode json = Json.object();
        ArrayNode candidates = json.putArray(key);
        if (answer instanceof Item.Accepted<List<Candidate>> accepted) {
            accepted.value().forEach(candidate -> candidates.add(candidate(candidate)));
        } else if (answer instanceof Item.Refused<List<Candidate>> refused) {
            json.set("error", ErrorBody.of(refused.refusal()));
        }
        return json;
    }

    static ObjectNode entity(Golden entity) {
        ObjectNode json = named(entity.id(), entity.name());
        String description = entity.description();
        return description.isEmpty() ? json : json.put("description", description);
    }

    static ObjectNode type(EntityType type) {
        ObjectNode json = named(type.name(), type.name());
        type.lineage().stream()
                .skip(1)
                .limit(1)
                .forEach(parent -> json.putArray("broader").add(named(parent, parent)));
        return json;
    }

    static ObjectNode named(String id, String name) {
        return Json.object().put("id", id).put("name", name);
    }

    private static ObjectNode candidate(Candidate candidate) {
        ObjectNode json =
                entity(candidate.entity()).put("score", candidate.score()).put("match", candidate.match());
        json.putArray("type").add(type(candidate.entity().type()));
        ArrayNode features = json.putArray("features");
        candidate
                .features()
                .forEach(one -> features.add(named(one.id(), one.name()).put("value", one.value())));
        return json;
    }
}
