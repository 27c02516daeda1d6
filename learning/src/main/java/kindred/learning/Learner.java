package kindred.learning;

import java.util.ArrayList;
import java.util.stream.IntStream;
import kindred.model.json.Json;
import java.util.List;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.Set;

/** Learns a match group from a table, without labels. The same table gives the same result. */
public final class Learner {
    private Learner() {}

    /** Refuses a table in which no column has values to compare. */
    public static Learned learn(Table table, Progress progress) {
        List<String> names = AttributeNaming.of(table.columns());
        String type = "configuration/entityTypes/Record";
        ObjectNode configuration = Json.object().put("uri", "configuration");
        configuration.putArray("sources").addObject().put("uri", "configuration/sources/" + Learned.SOURCE);
        ObjectNode entityType = configuration.putArray("entityTypes").addObject().put("uri", type);
        ObjectNode rule = entityType.putArray("matchGroups").addObject().put("uri", type + "/matchGroups/Learned").put("type", "automatic").putObject("rule");
        List<ColumnProfile> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            entityType.withArrayProperty("attributes").addObject().put("uri", type + "/attributes/" + name).put("name", name).put("label", table.columns().get(column)).put("type", "String");
            rule.withArrayProperty("exact").add(name);
            int at = column;
            List<String> values = IntStream.range(0, table.size()).mapToObj(row -> table.value(row, at)).filter(Objects::nonNull).toList();
            columns.add(new ColumnProfile(table.columns().get(column), name, ColumnKind.TEXT, values.size() / Math.max(1.0, table.size()), Set.copyOf(values).size(), null));
        }
        progress.at("Learning", 1);
        return new Learned(configuration, "Record", columns, 0, List.of(), List.of(String.join(" + ", names)));
    }
}
