package kindred.api.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import kindred.model.json.Json;

/** One state of a source record, by its crosswalk's value. */
record Posting(String key, Map<String, String> values) {
    /** An attribute that no rule reads, and that is different in every state of every record. */
    static final String NOTE = "Note";

    /** Begins every key and value, so that one in a log is noticed. */
    static final String MARK = "zqx";

    static String body(List<Posting> batch) {
        return Json.array().addAll(batch.stream().map(Posting::json).toList()).toString();
    }

    ObjectNode json() {
        ObjectNode entity = Json.object().put("type", Rules.TYPE);
        values.forEach((name, value) -> entity.withObjectProperty("attributes")
                .putArray(name)
                .addObject()
                .put("value", value));
        entity.putArray("crosswalks").addObject().put("type", Rules.SOURCE).put("value", key);
        return entity;
    }
}
