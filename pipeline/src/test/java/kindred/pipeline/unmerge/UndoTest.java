package kindred.pipeline.unmerge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.testing.TaskBench;
import kindred.store.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndoTest {
    private static final Map<String, String> PHONE = Map.of(Undo.RULES, Model.group("Phone"));
    private static final Map<String, String> FIRST_VERSION = Map.of(Undo.VERSION, "1");

    private static Model good() {
        return new Model().automatic("Email", "{'exact':[@Email]}").automatic("Tax", "{'exact':[@TaxId]}");
    }

    private static Model bad() {
        return good().automatic("Phone", "{'exact':[@Phone]}")
                .with(Model.PERSON, "'unmerge':{'retainManualMerges':false}");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void leavesWhatTheGoodRulesAloneWouldHaveMadeAsTheDryRunForetold(long seed) {
        Random random = new Random(seed);
        List<Post> posts = IntStream.range(0, 60)
                .mapToObj(n -> person(
                        "k" + n,
                        "Email=e" + random.nextInt(90),
                        "TaxId=t" + random.nextInt(130),
                        "Phone=p" + random.nextInt(50)))
                .toList();
        String[] keys = IntStream.range(0, 60).mapToObj(n -> "k" + n).toArray(String[]::new);
        Bench bench = new Bench(bad());
        bench.post(posts.subList(0, 40));
        bench.settle(7).configure(good());
        bench.post(posts.subList(40, 60));
        bench.settle(7);
        Map<String, String> selection = seed % 2 == 0 ? PHONE : FIRST_VERSION;
        Set<String> before = bench.entities(keys);
        bench.events();

        Map<String, String> dry = new HashMap<>(selection);
        dry.put(Undo.DRY_RUN, "true");
        JsonNode foretold = undo(bench, dry);
        assertThat(bench.events()).isEmpty();
        JsonNode done = undo(bench, selection);

        Set<String> after = bench.settle().entities(keys);
        assertThat(after)
                .isEqualTo(new Bench(good()).load(posts.toArray(Post[]::new)).entities(keys));
        assertThat(done.get("mergesUndone").asInt()).isPositive().isEqualTo(after.size() - before.size());
        assertThat(List.of("mergesUndone", "entitiesSplit", "examples", "mergedAgain"))
                .allSatisfy(key -> assertThat(foretold.get(key)).isEqualTo(done.get(key)));
        assertThat(undo(bench, selection).get("mergesUndone").asInt())
                .as("a second undo")
                .isZero();
    }

    @Test
    void givesIdsBackAndKeepsLaterUpdatesAndStewardsDecisions() {
        Bench bench = new Bench(bad());
        ObjectId ann = bench.post(person("ann", "Phone=1"));
        ObjectId bob = bench.post(person("bob", "Phone=1"));
        bench.load(person("byHand"), person("rejected"));
        new ManualMerge(bench.transactions).merge(bench.tenant(), "steward", List.of(ann, bench.id("byHand")), null);
        bench.notAMatch("ann", "rejected");
        bench.load(person("bob", "Phone=1", "Town=Rye")).configure(good().suspect("Phone", "{'exact':[@Phone]}"));
        List<Mark> marks = marks(bench, ann, bob);
        bench.events();

        TaskBench kit = new TaskBench(bench, new Undo(bench, 2));
        UUID id = kit.start(Undo.TYPE, FIRST_VERSION);
        kit.complete(id);

        assertThat(bench.entities("ann", "bob")).containsExactlyInAnyOrder("ann+byHand", "bob");
        assertThat(List.of(bench.id("ann"), bench.id("bob"))).containsExactly(ann, bob);
        assertThat(bench.values("bob", "Town")).containsExactly("Rye");
        assertThat(marks(bench, ann, bob)).isEqualTo(marks).hasSize(1);
        assertThat(bench.review()).containsExactly("ann+byHand~bob");
        assertThat(bench.eventTypes())
                .startsWith("ENTITIES_SPLITTED", "ENTITY_CHANGED", "ENTITY_CREATED")
                .doesNotContain("NOT_MATCHES_SET");
        assertThat(new String(kit.download(id, "splits.csv"), UTF_8).lines())
                .containsExactly(
                        "entity,part",
                        ann.entityUri() + "," + ann.entityUri(),
                        ann.entityUri() + "," + bob.entityUri());
    }

    @Test
    void aLaterMergeFollowsThePartThatJustifiedItOnItsDay() {
        Bench bench = new Bench(bad().automatic("Both", "{'exact':[@Last,@Town]}"))
                .load(person("ann", "Phone=1", "Last=Lee"), person("bob", "Phone=1", "Email=b", "Town=Rye"))
                .load(person("bobToo", "Email=b"))
                .load(person("chimera", "Last=Lee", "Town=Rye"))
                .load(person("bobToo", "Email=changed"));
        assertThat(bench.entities("ann")).containsExactly("ann+bob+bobToo+chimera");
        bench.configure(new Model());

        JsonNode state = undo(bench, PHONE);

        assertThat(bench.entities("ann", "bob", "chimera")).containsExactlyInAnyOrder("ann", "bob+bobToo", "chimera");
        assertThat(state.get("mergesUndone").asInt()).isEqualTo(2);
        assertThat(state.get("dependentMergesUndone").asInt()).isEqualTo(1);
    }

    @Test
    void aMergeThatALosersWrongPartJustifiedPassesToThatPart() {
        Bench bench = new Bench(bad())
                .load(person("old", "Email=x"), person("ann", "Phone=1"), person("bob", "Phone=1"))
                .load(person("bob", "Phone=1", "Email=x"));
        bench.configure(new Model());

        undo(bench, PHONE);
        undo(bench, PHONE);

        assertThat(bench.entities("old", "ann")).containsExactlyInAnyOrder("bob+old", "ann");
        assertThat(bench.entity("bob")
                        .contributors()
                        .get(1)
                        .merge()
                        .rules()
                        .get(0)
                        .uri())
                .isEqualTo(Model.group("Email"));
    }

    @Test
    void keepsAndReportsWhatTodaysRulesWouldMergeAgain() {
        Bench bench = new Bench(bad())
                .load(person("ann", "Phone=1"), person("bob", "Phone=1"))
                .load(person("c", "Phone=2", "Email=c"), person("d", "Phone=2", "Email=c"));
        bench.events();

        JsonNode state = undo(bench, PHONE);

        assertThat(bench.events()).isEmpty();
        assertThat(state.get("mergesStillInForce").asInt())
                .as("c and d do not rest on the rule")
                .isEqualTo(1);
        assertThat(state.at("/rulesStillInForce/0").asText()).isEqualTo(Model.group("Phone"));
        assertThat(state.get("note").asText()).contains("bypass");

        bench.bypass("", Model.group("Phone"));
        undo(bench, PHONE);
        assertThat(bench.entities("ann", "bob", "c")).containsExactlyInAnyOrder("ann", "bob", "c+d");
    }

    @Test
    void partsThatTodaysRulesKeepApartAreNotPooledThroughAThird() {
        Bench bench = new Bench(bad())
                .load(
                        person("john", "Phone=1"),
                        person("jr", "Phone=1", "Suffix=Jr"),
                        person("sr", "Phone=1", "Suffix=Sr"));
        bench.configure(new Model().automatic("Phone", "{'exact':[@Phone],'exactOrNull':[@Suffix]}"));

        undo(bench, FIRST_VERSION);

        assertThat(bench.entities("john", "sr")).containsExactlyInAnyOrder("john+jr", "sr");
    }

    @Test
    void saysSoWhenAThirdEntityJoinsThePartsAgain() {
        Bench bench = new Bench(new Model().automatic("Phone", "{'exact':[@Phone]}"))
                .load(person("ann", "Phone=1", "Email=a"), person("bob", "Phone=1", "TaxId=b"));
        bench.configure(good());
        bench.load(person("bridge", "Email=a", "TaxId=b"));

        JsonNode state = undo(bench, FIRST_VERSION);

        assertThat(bench.entities("ann")).containsExactly("ann+bob+bridge");
        assertThat(state.get("mergedAgain").asInt()).isEqualTo(1);
    }

    private static JsonNode undo(Bench bench, Map<String, String> parameters) {
        TaskBench kit = new TaskBench(bench, new Undo(bench, 16));
        return kit.complete(kit.start(Undo.TYPE, parameters));
    }

    private static List<Mark> marks(Bench bench, ObjectId... ids) {
        return bench.read(session -> session.marks().of(List.of(ids)));
    }
}
