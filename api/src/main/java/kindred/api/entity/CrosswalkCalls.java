package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.CrosswalkParser;
import kindred.model.json.Json;
import kindred.model.record.SourceRecord;
import kindred.model.wire.ValueIds;
import kindred.pipeline.Item;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.edit.CrosswalkEdit;

/** What the crosswalk calls of entities and of relations read and answer alike. */
final class CrosswalkCalls {
    private CrosswalkCalls() {}

    static List<Item<CrosswalkInput>> crosswalks(Tenant tenant, byte[] body) {
        return Batch.read(body, parser(tenant)::parse);
    }

    static CrosswalkEdit rename(Tenant tenant, byte[] body) {
        return new CrosswalkEdit.Rename(parser(tenant).value(Json.read(body)));
    }

    static CrosswalkEdit redate(String name, byte[] body) {
        CrosswalkEdit.Date date = Stream.of(CrosswalkEdit.Date.values())
                .filter(one -> name.equalsIgnoreCase(one + "Date"))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BAD_PARAMETER, "The URL must end in createDate, updateDate or deleteDate"));
        return new CrosswalkEdit.Redate(date, CrosswalkParser.date(Json.read(body)));
    }

    static Response created(List<Item<SourceRecord>> records, JsonNode object) {
        return Response.status(Response.Status.CREATED)
                .entity(Batch.write(records, (record, item) -> item.set("object", find(object, ValueIds.of(record)))))
                .build();
    }

    /** The crosswalk with that id in an object's JSON: one of its own, or one of a reference value. */
    static JsonNode find(JsonNode object, String id) {
        String record = id.substring(id.indexOf('.') + 1);
        String end = (record.equals(id) ? "/" : ".") + record;
        return object.findValues("crosswalks").stream()
                .flatMap(JsonNode::valueStream)
                .filter(crosswalk -> crosswalk
                                .path("uri")
                                .asText()
                                .startsWith(object.path("uri").asText() + "/crosswalks/")
                        && crosswalk.path("uri").asText().endsWith(end))
                .findFirst()
                .orElseThrow(
                        () -> Missing.object(object.path("uri").asText() + "/crosswalks/" + Spelling.shortened(id)));
    }

    private static CrosswalkParser parser(Tenant tenant) {
        return new CrosswalkParser(tenant.configuration(), tenant.settings().limits());
    }
}
