package kindred.cli.demo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one source says of one person or company.
 *
 * @param values by attribute path, such as {@code Address.City}; none is empty
 */
record DemoRecord(String type, String source, String key, LocalDate updated, Map<String, String> values) {

    static String toJson(List<DemoRecord> records) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (DemoRecord record : records) {
            ObjectNode entity = entity(record.type, record.values);
            entity.putArray("crosswalks")
                    .addObject()
                    .put("type", "configuration/sources/" + record.source)
                    .put("value", record.key)
                    .put("updateDate", record.updated + "T00:00:00.000Z");
            array.add(entity);
        }
        return array.toString();
    }

    static ObjectNode entity(String type, Map<String, String> values) {
        ObjectNode entity = JsonNodeFactory.instance.objectNode().put("type", "configuration/entityTypes/" + type);
        ObjectNode attributes = entity.putObject("attributes");
        values.forEach((path, value) -> {
            int dot = path.indexOf('.');
            ObjectNode parent = dot < 0 ? attributes : nested(attributes, path.substring(0, dot));
            parent.putArray(path.substring(dot + 1)).addObject().put("value", value);
        });
        return entity;
    }

    private static ObjectNode nested(ObjectNode attributes, String name) {
        return attributes.withObject("/" + name + "/0/value");
    }

    /** One line that shows how this record differs from others of its entity. */
    String summary() {
        return String.format(
                "%-8s %-30s %s",
                source,
                name(),
                Stream.of("BirthDate", "TaxId", "Email", "Website", "Phone.Number", "Address.City")
                        .map(values::get)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", ")));
    }

    String name() {
        return Stream.of("Name", "FirstName", "LastName", "Suffix")
                .map(values::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }
}
