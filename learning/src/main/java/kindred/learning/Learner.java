package kindred.learning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/** Learns a probabilistic match group without labels. The same input gives the same result. */
public final class Learner {
    private static final String TYPE = "Record";
    private static final String TYPE_URI = "configuration/entityTypes/" + TYPE;

    private static final int LEAST_DRAWN = 60_000;

    private Learner() {}

    /** Makes a whole configuration for a table. Refuses a table in which no column has values to compare. */
    public static Learned learn(Table table, Progress progress) {
        progress.at("Profiling columns", 0);
        List<String> names = AttributeNaming.of(table.columns());
        List<@Nullable String[]> rows = draw(table.rows());
        Sample sample = new Sample(
                new Table(names, rows),
                IntStream.range(0, rows.size()).boxed().toList(),
                Math.max(1, table.size()) / Math.max(1.0, rows.size()),
                List.of());
        Proposal proposal = new Training(sample, table.columns(), TYPE_URI).run(progress);
        progress.at("Choosing token keys", 1);
        return new Learned(
                configuration(proposal),
                TYPE,
                proposal.columns(),
                proposal.prior(),
                proposal.weights(),
                proposal.keys());
    }

    /** Makes a group for an entity type that exists. Refuses like {@link #learn}. */
    public static Proposal propose(Sample sample, String entityTypeUri, Progress progress) {
        progress.at("Profiling columns", 0);
        Proposal proposal = new Training(sample, sample.table().columns(), entityTypeUri).run(progress);
        progress.at("Choosing token keys", 1);
        return proposal;
    }

    /** Draws at random, since a file may well be sorted so that duplicates are neighbours. */
    private static List<@Nullable String[]> draw(List<@Nullable String[]> rows) {
        // The matches that fall whole into a sample go with the square of its size over the table's.
        int wanted = (int) Math.max(LEAST_DRAWN, Math.min(Sample.MOST_ROWS, 60 * Math.sqrt(rows.size())));
        Random dice = new Random(0);
        List<@Nullable String[]> drawn = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            if (dice.nextInt(rows.size() - row) < wanted - drawn.size()) {
                drawn.add(rows.get(row));
            }
        }
        return drawn;
    }

    private static ObjectNode configuration(Proposal proposal) {
        ObjectNode configuration = Json.object().put("uri", "configuration");
        configuration
                .putArray("sources")
                .addObject()
                .put("uri", "configuration/sources/" + Learned.SOURCE)
                .put("label", Learned.SOURCE);
        ObjectNode type = configuration
                .putArray("entityTypes")
                .addObject()
                .put("uri", TYPE_URI)
                .put("label", TYPE);
        type.put("dataLabelPattern", labelPattern(proposal.columns()));
        ArrayNode attributes = type.putArray("attributes");
        for (ColumnProfile column : proposal.columns()) {
            attributes
                    .addObject()
                    .put("uri", TYPE_URI + "/attributes/" + column.attribute())
                    .put("name", column.attribute())
                    .put("label", column.column())
                    .put("type", "String");
        }
        type.putArray("matchGroups").add(proposal.matchGroup());
        return configuration;
    }

    private static String labelPattern(List<ColumnProfile> columns) {
        return Stream.of(
                        List.of(ColumnKind.GIVEN_NAME, ColumnKind.FAMILY_NAME),
                        List.of(ColumnKind.PERSON_NAME),
                        List.of(ColumnKind.COMPANY))
                .map(kinds -> kinds.stream()
                        .flatMap(kind -> columns.stream()
                                .filter(column -> column.kind() == kind)
                                .limit(1))
                        .map(column -> "{" + column.attribute() + "}")
                        .collect(Collectors.joining(" ")))
                .filter(pattern -> !pattern.isEmpty())
                .findFirst()
                .orElse("{" + columns.get(0).attribute() + "}");
    }
}
