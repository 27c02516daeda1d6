package kindred.benchmarks.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;

/** Rows as the JSON that the REST API takes. */
public final class Entities {
    private Entities() {}

    public static byte[] array(List<Row> rows) {
        return rows.stream()
                .map(Entities::json)
                .collect(Collectors.joining(",", "[", "]"))
                .getBytes(UTF_8);
    }

    /** No generated value holds a character that JSON escapes. */
    public static String json(Row row) {
        StringBuilder json = new StringBuilder(512)
                .append("{\"type\":\"Person\",\"crosswalks\":[{\"type\":\"CRM\",\"value\":\"")
                .append(row.id())
                .append("\"}],\"attributes\":{");
        String comma = "";
        for (Field field : Field.ALL) {
            String value = row.get(field);
            if (!value.isEmpty()) {
                json.append(comma).append('"').append(field.column());
                json.append("\":[{\"value\":\"").append(value).append("\"}]");
                comma = ",";
            }
        }
        return json.append("}}").toString();
    }
}
