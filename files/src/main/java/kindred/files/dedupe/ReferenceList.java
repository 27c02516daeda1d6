package kindred.files.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.files.Columns;
import kindred.files.Faults;
import kindred.files.mapping.LearnedConfiguration;
import kindred.learning.Learned;
import kindred.learning.Learner;
import kindred.learning.Progress;
import kindred.model.rule.MatchGroup;

/** The configuration under which a file is a list to reconcile against: every row an entity, named by one column. */
public final class ReferenceList {
    private static final String EXTERNAL = "EXTERNAL";

    private ReferenceList() {}

    /**
     * Its rules judge queries only, so no two rows merge. Beside the learned one, a row passes if it has the query's very
     * name and differs in none of its other values.
     */
    public static ObjectNode configuration(Dataset data, String nameColumn, Progress progress) {
        int column = Columns.require(data.columns(), nameColumn, "--name");
        int place = data.compared().indexOf(column);
        if (place < 0) {
            throw Faults.option("--name and --id must be different columns");
        }
        Learned learned = Learner.learn(data.table(name -> false), progress);
        ObjectNode configuration = LearnedConfiguration.of(learned);
        ObjectNode type = configuration.withObject("/entityTypes/0");
        JsonNode name = type.path("attributes").path(place);
        type.put("dataLabelPattern", "{" + name.path("name").asText() + "}");
        ArrayNode groups = type.withArrayProperty("matchGroups");
        groups.forEach(group -> ((ObjectNode) group).put("scope", EXTERNAL));
        ObjectNode rule = groups.addObject()
                .put("uri", type.path("uri").asText() + "/matchGroups/SameName")
                .put("label", "Same name, and no other value differs")
                .put("type", MatchGroup.AUTOMATIC)
                .put("scope", EXTERNAL)
                .putObject("rule");
        rule.putArray("exact").add(name.path("uri"));
        type.path("attributes")
                .valueStream()
                .filter(other -> !other.equals(name))
                .forEach(other -> {
                    rule.withArrayProperty("exactOrNull").add(other.path("uri"));
                    rule.withArrayProperty("ignoreInToken").add(other.path("uri"));
                });
        return configuration;
    }
}
