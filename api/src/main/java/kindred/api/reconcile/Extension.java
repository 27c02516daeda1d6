package kindred.api.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.config.ValueType;
import kindred.model.json.Json;
import kindred.model.value.Times;
import kindred.pipeline.reconcile.Golden;
import kindred.pipeline.reconcile.Property;
import kindred.pipeline.reconcile.Reconciliation;
import kindred.pipeline.reconcile.Schema;

/** Data extension. Every id and property that is asked for has its place in the answer, since clients count places. */
final class Extension {
    static final String LIMIT = "limit";
    static final String VALUES = "values";
    static final String OPERATIONAL = "operational";
    static final String ALL = "all";

    private static final int MOST_IDS = 1_000;
    private static final int MOST_PROPERTIES = 200;

    private record Column(String id, long limit, boolean all) {}

    private final Schema schema;
    private final List<String> ids;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Golden> entities;

    /** {@code place} is what messages call the request. */
    Extension(Reconciliation service, JsonNode request, String place) {
        JsonNode given = request.path("ids");
        JsonNode properties = request.path("properties");
        Questions.require(
                given.isArray() && given.valueStream().allMatch(JsonNode::isTextual),
                place + ".ids",
                "must be an array of texts");
        Questions.require(properties.isArray(), place + ".properties", "must be an array");
        Questions.requireAtMost(MOST_IDS, given.size(), "ids");
        Questions.requireAtMost(MOST_PROPERTIES, properties.size(), "properties");
        properties.forEach(property -> columns.add(column(property, place + ".properties[" + columns.size() + "]")));
        schema = service.schema();
        ids = given.valueStream().map(JsonNode::asText).toList();
        entities = service.entities(ids);
    }

    ObjectNode stable() {
        ObjectNode json = meta();
        ObjectNode rows = json.putObject("rows");
        for (String id : ids) {
            ObjectNode row = rows.putObject(id);
            columns.forEach(column -> row.set(column.id, cells(id, column)));
        }
        return json;
    }

    ObjectNode draft() {
        ObjectNode json = meta();
        ArrayNode rows = json.putArray("rows");
        for (String id : ids) {
            ArrayNode row = rows.addObject().put("id", id).putArray("properties");
            columns.forEach(column -> row.addObject().put("id", column.id).set("values", cells(id, column)));
        }
        return json;
    }

    private static Column column(JsonNode json, String place) {
        Questions.require(json.path("id").isTextual(), place + ".id", "must be text");
        String limit = json.path("settings").path(LIMIT).asText("").strip();
        String values = json.path("settings").path(VALUES).asText(OPERATIONAL);
        Questions.require(limit.matches("[0-9]{0,18}"), place + ".settings.limit", "must be a whole number from 0 up");
        Questions.require(
                values.equals(OPERATIONAL) || values.equals(ALL),
                place + ".settings.values",
                "must be '" + OPERATIONAL + "' or '" + ALL + "'");
        return new Column(
                json.get("id").asText(),
                limit.matches("0*") ? Long.MAX_VALUE : Long.parseLong(limit),
                values.equals(ALL));
    }

    /** Types may differ in what they mean by a name, so those of the entities in the answer are asked first. */
    private ObjectNode meta() {
        List<EntityType> types = Stream.concat(
                        entities.values().stream()
                                .map(entity -> entity.type().name())
                                .distinct()
                                .sorted(),
                        schema.types().stream().map(EntityType::name))
                .flatMap(name -> schema.holding(List.of(name)).stream())
                .toList();
        ObjectNode json = Json.object();
        ArrayNode meta = json.putArray("meta");
        for (Column column : columns) {
            meta.add(types.stream()
                    .flatMap(type -> schema.property(type, column.id).map(one -> meta(column, one, type)).stream())
                    .findFirst()
                    .orElseGet(() -> Answers.named(column.id, column.id)));
        }
        return json;
    }

    private static ObjectNode meta(Column column, Property property, EntityType owner) {
        ObjectNode json = Answers.named(column.id, property.name());
        property.target(owner).ifPresent(type -> json.set("type", Answers.named(type, type)));
        return json;
    }

    private ArrayNode cells(String id, Column column) {
        ArrayNode cells = Json.array();
        Golden entity = entities.get(id);
        if (entity != null) {
            schema.property(entity.type(), column.id).stream()
                    .flatMap(property -> entity.values(property, column.all).stream())
                    .limit(column.limit)
                    .forEach(value -> cells.add(cell(value)));
        }
        return cells;
    }

    /** Clients read {@code int} as 32 bits and {@code float} as 64, so a number that would not survive that is text. */
    private static ObjectNode cell(Golden.Value value) {
        String entity = value.entity();
        if (entity != null) {
            return Answers.named(entity, value.text().isEmpty() ? entity : value.text());
        }
        if (value.type().isNumeric()) {
            BigDecimal number = new BigDecimal(value.text());
            double nearest = number.doubleValue();
            if (value.type() == ValueType.INTEGER && number.toBigInteger().bitLength() < Integer.SIZE) {
                return Json.object().put("int", number.intValue());
            }
            if (value.type() == ValueType.NUMBER
                    && Double.isFinite(nearest)
                    && BigDecimal.valueOf(nearest).compareTo(number) == 0) {
                return Json.object().put("float", nearest);
            }
        }
        Long time = value.type() == ValueType.DATE || value.type() == ValueType.TIMESTAMP
                ? Times.millis(value.text())
                : null;
        return time == null
                ? Json.object().put("str", value.text())
                : Json.object().put("date", Instant.ofEpochMilli(time).toString());
    }
}
