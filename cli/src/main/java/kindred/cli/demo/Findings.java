package kindred.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What the server made of the records, as its API tells it. */
final class Findings {
    private static final int CANDIDATES = 40;
    private static final int REVIEW_EXAMPLES = 3;

    private final ApiClient client;
    private final Population population;
    private final PrintWriter out;
    private final Map<String, DemoRecord> byKey;

    Findings(ApiClient client, Population population, PrintWriter out) {
        this.client = client;
        this.population = population;
        this.out = out;
        byKey = population.records().stream().collect(Collectors.toMap(DemoRecord::key, record -> record));
    }

    void print() {
        counts();
        out.printf("%nMerged, for example:%n");
        merged(People.TYPE, 2);
        merged(Companies.TYPE, 1);
        review();
    }

    private void counts() {
        out.printf("%n%-14s %8s %9s %12s %16s%n", "", "records", "entities", "merged away", "pairs to review");
        for (var type :
                client.get(Demo.STATUS + "?counts=true").path("entityTypes").properties()) {
            long records = type.getValue().path("records").asLong();
            long entities = type.getValue().path("entities").asLong();
            long pairs = type.getValue().path("potentialMatches").asLong();
            out.printf(
                    Locale.ROOT,
                    "%-14s %,8d %,9d %,12d %,16d%n",
                    type.getKey(),
                    records,
                    entities,
                    records - entities,
                    pairs);
        }
    }

    private void merged(String type, int examples) {
        population.subjects().stream()
                .filter(records -> records.get(0).type().equals(type) && isVaried(records))
                .limit(CANDIDATES)
                .map(records -> entityOf(records.get(0)))
                .filter(entity -> entity.path("crosswalks").size() >= 3)
                .limit(examples)
                .forEach(entity -> show("  ", entity));
    }

    private static boolean isVaried(List<DemoRecord> records) {
        return records.stream().map(DemoRecord::source).distinct().count() >= 3
                && records.stream()
                                .map(record -> Dice.slug(record.name()))
                                .distinct()
                                .count()
                        >= 3;
    }

    private JsonNode entityOf(DemoRecord record) {
        return client.get(Demo.API + "/entities/_byCrosswalk/" + record.key() + "?type=" + record.source())
                .at("/0/object");
    }

    /** Shows the first pair of each different reason. */
    private void review() {
        Map<String, JsonNode> byReason = new LinkedHashMap<>();
        for (JsonNode pair : client.get(Demo.API + "/potentialMatches?max=200").path("pairs")) {
            byReason.putIfAbsent(reason(pair), pair);
        }
        if (!byReason.isEmpty()) {
            out.printf("%nAwaiting review, for example:%n");
        }
        byReason.entrySet().stream().limit(REVIEW_EXAMPLES).forEach(example -> {
            out.println("  " + example.getKey());
            for (String side : List.of("first", "second")) {
                show(
                        "    ",
                        client.get(
                                Demo.API + "/" + example.getValue().path(side).asText()));
            }
        });
    }

    private static String reason(JsonNode pair) {
        JsonNode negative = pair.path("negativeRules");
        return negative.isEmpty()
                ? "Suggested by " + lastSegment(pair.at("/matchRules/0"))
                : "A merge held back by " + lastSegment(negative.path(0));
    }

    private static String lastSegment(JsonNode uri) {
        return uri.asText().substring(uri.asText().lastIndexOf('/') + 1);
    }

    private void show(String indent, JsonNode entity) {
        out.println(indent + entity.path("label").asText() + " ("
                + entity.path("uri").asText() + ")");
        for (JsonNode crosswalk : entity.path("crosswalks")) {
            DemoRecord record = byKey.get(crosswalk.path("value").asText());
            if (record != null) {
                out.println(indent + "  " + record.summary());
            }
        }
    }
}
