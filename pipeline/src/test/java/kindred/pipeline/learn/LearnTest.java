package kindred.pipeline.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import kindred.learning.Accuracy;
import kindred.learning.Deduplication;
import kindred.learning.Generated;
import kindred.learning.Labelled;
import kindred.learning.Learner;
import kindred.learning.Progress;
import kindred.learning.Table;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.testing.TaskBench;
import kindred.store.Census;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class LearnTest {
    private static final Map<String, String> PERSON = Map.of("entityType", "Person");
    private static final Generated PEOPLE = Generated.people(31, 400, 0.4);

    /** The street goes behind a reference. */
    private static Bench people(Model model) {
        Bench bench = new Bench(model);
        Table table = PEOPLE.table();
        List<Post> posts = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Post post = Post.person(
                    "r" + row,
                    values(table, row, List.of("First", "Last", "Born", "", "", "Town", "", "Phone", "Email")));
            posts.add(table.value(row, 4) == null ? post : post.at("l" + row, "Street=" + table.value(row, 4)));
        }
        bench.post(posts);
        return bench.settle();
    }

    private static String[] values(Table table, int row, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty() && table.value(row, column) != null)
                .mapToObj(column -> names.get(column) + "=" + table.value(row, column))
                .toArray(String[]::new);
    }

    private static Model model() {
        return new Model().attribute("Born", "String");
    }

    private static JsonNode learn(Bench bench, int sampleSize, Map<String, String> parameters) {
        TaskBench kit = new TaskBench(bench, new Learn(sampleSize));
        return kit.complete(kit.start(Learn.TYPE, parameters));
    }

    private static List<ObjectId> entities(Bench bench, int rows) {
        Map<String, ObjectId> holders = new HashMap<>();
        List<ObjectId> ids = bench.read(session -> session.census().between(0, Long.MAX_VALUE, 2 * rows)).stream()
                .map(Census.Entry::holder)
                .toList();
        for (Entity entity : bench.read(session -> session.entities().load(ids))) {
            entity.records().forEach(record -> holders.put(record.key().value(), entity.id()));
        }
        return IntStream.range(0, rows).mapToObj(row -> holders.get("r" + row)).toList();
    }

    @Test
    void theProposedGroupFindsTheDuplicates() {
        Bench bench = people(model());
        JsonNode state = learn(bench, 10_000, PERSON);
        ObjectNode configuration = model().json();
        ((ArrayNode) configuration.at("/entityTypes/0/matchGroups")).add(state.get("matchGroup"));

        assertThat(state.get("sampledRecords").asInt()).isEqualTo(PEOPLE.table().size());
        assertThat(state.get("attributes").findValuesAsText("attribute")).contains("First", "Address.Street");
        assertThat(learn(bench, 10_000, PERSON)).isEqualTo(state);
        Bench matched = people(Model.of(configuration));
        assertThat(Accuracy.of(entities(matched, PEOPLE.table().size()), PEOPLE.truth())
                        .f1())
                .isGreaterThan(0.97);

        // The duplicates now lie inside the entities, and a half of those must give about the same prior.
        JsonNode sampled = learn(matched, 200, PERSON);
        assertThat(sampled.get("sampledRecords").asInt())
                .isBetween(PEOPLE.table().size() / 3, PEOPLE.table().size() * 2 / 3);
        assertThat(sampled.at("/matchGroup/rule/prior").asDouble()
                        / state.at("/matchGroup/rule/prior").asDouble())
                .isCloseTo(1, within(0.3));
    }

    @Test
    void takesStewardsDecisionsAndOnlyTheNamedAttributes() {
        Bench bench = new Bench(new Model())
                .load(
                        Post.person("a", "First=Ann", "Last=Ng", "Town=Macon"),
                        Post.person("b", "First=Anne", "Last=Ng", "Town=Macon"),
                        Post.person("c", "First=Bo", "Last=Li", "Town=Tulsa"),
                        Post.person("d", "First=Bo", "Last=Li", "Town=Reno"));
        new ManualMerge(bench.transactions)
                .merge(bench.tenant(), "steward", List.of(bench.id("a"), bench.id("b")), null);
        bench.notAMatch("c", "d");

        JsonNode state = learn(bench, 100, Map.of("entityType", "Person", Learn.ATTRIBUTES, "First,Last"));

        assertThat(state.get("stewardDecisions").asInt()).isEqualTo(2);
        assertThat(state.get("attributes").findValuesAsText("attribute")).containsExactly("First", "Last");
    }

    @Test
    void failsClearlyWithoutRecords() {
        TaskBench kit = new TaskBench(new Bench(new Model()), new Learn(100));
        assertThat(kit.run(kit.start(Learn.TYPE, PERSON)).error()).contains("fewer than two records");
    }

    @Test
    void theServerAgreesWithTheCommand() {
        Table table = PEOPLE.table();
        ObjectNode configuration = Learner.learn(table, Progress.NONE).configuration();

        assertThat(Accuracy.of(
                                served(table, configuration, 37),
                                Deduplication.run(table, configuration, Progress.NONE)
                                        .labels())
                        .f1())
                .isGreaterThan(0.99);
    }

    @Test
    @EnabledIfSystemProperty(named = "kindred.slow", matches = "true")
    void theServerAgreesWithTheCommandOnHistorical50k() throws IOException {
        Labelled data = Labelled.read("historical50k");
        ObjectNode configuration = Learner.learn(data.table(), Progress.NONE).configuration();
        Accuracy command = data.deduplicated(configuration);
        Accuracy server = Accuracy.of(served(data.table(), configuration, 1_000), data.truth());

        System.out.printf(
                Locale.ROOT, "historical50k: F1 %.4f by the command, %.4f by the server%n", command.f1(), server.f1());
        assertThat(server.f1()).isCloseTo(command.f1(), within(0.01));
    }

    private static List<ObjectId> served(Table table, ObjectNode learned, int batchSize) {
        Bench bench = new Bench(Model.of((ObjectNode) Json.read(learned.toString()
                .replace("entityTypes/Record", "entityTypes/Person")
                .replace("sources/File", "sources/CRM"))));
        List<String> names = learned.at("/entityTypes/0/attributes").findValuesAsText("name");
        for (int from = 0; from < table.size(); from += 1_000) {
            bench.post(IntStream.range(from, Math.min(table.size(), from + 1_000))
                    .mapToObj(row -> Post.person("r" + row, values(table, row, names)))
                    .toList());
        }
        return entities(bench.settle(batchSize), table.size());
    }
}
