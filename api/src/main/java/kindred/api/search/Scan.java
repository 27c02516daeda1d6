package kindred.api.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.List;
import kindred.api.http.Query;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.search.Paging;

/**
 * One call of a scan. The cursor holds the whole request and the last id, so the server keeps nothing and any replica
 * can go on. It grants nothing: whatever it says, its sender could have asked for in the open.
 */
record Scan(String collection, SearchRequest request, ObjectId after, int max) {
    static Scan of(String collection, Query query, JsonNode body) {
        int max = query.orElse(body, List.of("max")).integer("max", 100, 1, Paging.WINDOW);
        if (body.hasNonNull("cursor")) {
            JsonNode cursor = read(body.path("cursor").path("value").asText(), collection);
            return new Scan(
                    collection,
                    SearchRequest.of(Query.parse(null), cursor),
                    new ObjectId(cursor.path(collection).longValue()),
                    max);
        }
        SearchRequest request = SearchRequest.of(query, body);
        if (request.parameters().text("filter").filter(text -> !text.isBlank()).isEmpty()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "A scan needs the parameter 'filter', or a cursor in the body");
        }
        return new Scan(collection, request, new ObjectId(0), max);
    }

    /** The end of a scan is a cursor without objects. */
    ObjectNode answer(List<ObjectId> ids, List<ObjectNode> objects) {
        ObjectNode cursor = Json.object().put(collection, (ids.isEmpty() ? after : ids.get(ids.size() - 1)).number());
        for (String name : SearchRequest.SELECTING) {
            List<String> values = request.parameters().all(name);
            if (!values.isEmpty()) {
                values.forEach(cursor.putArray(name)::add);
            }
        }
        ObjectNode answer = Json.object();
        answer.putObject("cursor")
                .put("value", Base64.getUrlEncoder().withoutPadding().encodeToString(Json.write(cursor)));
        if (!objects.isEmpty()) {
            answer.putArray("objects").addAll(objects);
        }
        return answer;
    }

    private static JsonNode read(String value, String collection) {
        Refusal foreign = new Refusal(ErrorCode.BAD_PARAMETER, "The cursor is not one that this route gave out");
        JsonNode cursor;
        try {
            cursor = Json.read(Base64.getUrlDecoder().decode(value));
        } catch (IllegalArgumentException | Refusal unreadable) {
            throw foreign;
        }
        if (!cursor.path(collection).canConvertToLong()) {
            throw foreign;
        }
        return cursor;
    }
}
