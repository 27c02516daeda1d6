package kindred.files.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.json.Json;

/**
 * What a backup says of itself, ahead of its rows.
 *
 * @param time when the snapshot was taken, in epoch milliseconds
 * @param physicalConfiguration JSON text
 * @param control the tenant's rows in the control schema
 * @param data its own schema
 */
public record Manifest(String tenant, long time, String physicalConfiguration, Part control, Part data) {
    /** A schema at one version of its migrations. The rows follow in the order of the tables. */
    public record Part(int version, Map<String, List<String>> columnsByTable, Map<String, Long> sequences) {
        private void write(ObjectNode json) {
            json.put("version", version);
            ObjectNode tables = json.putObject("tables");
            columnsByTable.forEach((table, columns) -> columns.forEach(tables.putArray(table)::add));
            sequences.forEach(json.putObject("sequences")::put);
        }

        private static Part read(JsonNode json) {
            require(json.path("version").isInt() && json.path("version").asInt() > 0);
            require(json.path("tables").isObject() && json.path("sequences").isObject());
            Map<String, List<String>> tables = new LinkedHashMap<>();
            json.path("tables")
                    .forEachEntry((table, columns) -> tables.put(
                            table, columns.valueStream().map(JsonNode::asText).toList()));
            Map<String, Long> sequences = new LinkedHashMap<>();
            json.path("sequences").forEachEntry((name, last) -> sequences.put(name, number(last)));
            return new Part(json.path("version").asInt(), tables, sequences);
        }
    }

    JsonNode toJson() {
        ObjectNode json = Json.object().put("tenant", tenant).put("time", time);
        control.write(json.putObject("control"));
        data.write(json.putObject("data"));
        return json.put("physicalConfiguration", physicalConfiguration);
    }

    static Manifest of(JsonNode json) {
        require(json.path("tenant").isTextual() && json.path("tenant").asText().matches("[\\w-]{1,100}"));
        require(json.path("physicalConfiguration").isTextual());
        return new Manifest(
                json.path("tenant").asText(),
                number(json.path("time")),
                json.path("physicalConfiguration").asText(),
                Part.read(json.path("control")),
                Part.read(json.path("data")));
    }

    private static long number(JsonNode json) {
        require(json.isIntegralNumber() && json.canConvertToLong());
        return json.asLong();
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw BackupReader.damaged("its manifest is unreadable");
        }
    }
}
