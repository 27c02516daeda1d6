package kindred.pipeline.task.upkeep;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.search.SearchQuery;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.TaskFilter;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.TaskBench;
import kindred.store.Mark;
import kindred.store.Pair;
import org.junit.jupiter.api.Test;

class UpkeepTest {
    private static final String EMAIL = "{'exact':[@Email]}";

    @Test
    void cleanupEndsARulesPairsAndRescoresThoseThatAnotherRuleHolds() {
        Bench bench = new Bench(new Model()
                        .group(Model.PERSON, "Email", "'type':'suspect','scoreStandalone':90,'rule':" + EMAIL)
                        .suspect("Phone", "{'exact':[@Phone]}"))
                .load(
                        person("a", "Email=1"),
                        person("b", "Email=1"),
                        person("c", "Email=2", "Phone=2"),
                        person("d", "Email=2", "Phone=2"));
        bench.events();
        TaskBench kit = new TaskBench(bench, new MatchCleanup());

        JsonNode state = kit.complete(kit.start(MatchCleanup.TYPE, Map.of(MatchCleanup.RULES, Model.group("Email"))));

        assertThat(state.get("numberOfRemovedMatches").asInt()).isEqualTo(1);
        assertThat(bench.review()).containsExactly("c~d");
        Pair left = bench.read(session -> session.pairs().of(List.of(bench.id("c"))))
                .get(0);
        assertThat(left.rules()).extracting(RuleScore::uri).containsExactly(Model.group("Phone"));
        assertThat(left.score()).isEqualTo(40);
        assertThat(bench.eventTypes()).containsOnlyOnce("POTENTIAL_MATCHES_REMOVED");
    }

    @Test
    void batchUnmergeOnlyCountsUnlessItIsAskedAndAllowedToSplit() {
        Bench bench = new Bench(new Model().automatic("Phone", "{'exact':[@Phone]}"))
                .load(
                        person("a", "Phone=1"),
                        person("b", "Phone=1"),
                        person("c", "Phone=2", "Email=2"),
                        person("d", "Phone=2", "Email=2"));
        TaskBench kit = new TaskBench(bench, new BatchUnmerge());
        Map<String, String> forReal = Map.of(BatchUnmerge.READ_ONLY, "false");

        bench.configure(new Model().automatic("Email", EMAIL));
        assertThat(kit.complete(kit.start(BatchUnmerge.TYPE, forReal))
                        .get("note")
                        .asText())
                .contains("only counted");
        bench.configure(new Model().automatic("Email", EMAIL).with(Model.PERSON, "'unmerge':{'enabled':true}"));
        assertThat(kit.complete(kit.start(BatchUnmerge.TYPE, Map.of()))
                        .get("numberOfEntitiesToUnmerge")
                        .asInt())
                .isEqualTo(1);
        kit.complete(kit.start(BatchUnmerge.TYPE, Map.of(BatchUnmerge.READ_ONLY, "false", EntityWalk.TILL, "1000")));
        assertThat(bench.entities("a", "c")).containsExactlyInAnyOrder("a+b", "c+d");

        assertThat(kit.complete(kit.start(BatchUnmerge.TYPE, forReal))
                        .get("numberOfUnmergedEntities")
                        .asInt())
                .isEqualTo(1);
        assertThat(bench.settle().entities("a", "b", "c")).containsExactlyInAnyOrder("a", "b", "c+d");
    }

    @Test
    void reindexRestoresWhatTheSearchIndexHasLost() {
        Bench bench = new Bench(new Model()).load(person("a", "Last=Lee"), person("b", "Last=Lee"));
        EntitySearch search = new EntitySearch(bench, bench.transactions);
        SearchQuery lees = new SearchQuery(Filter.parse("equals(attributes.Last,'Lee')"), false, Activeness.ALL);
        assertThat(search.total(bench.tenant(), lees)).isEqualTo(2);
        bench.transactions.keepBooks(bench.tenant(), session -> {
            session.search().erase(List.of(bench.id("a")));
            return true;
        });
        assertThat(search.total(bench.tenant(), lees)).isEqualTo(1);

        TaskBench kit = new TaskBench(bench, new Reindex());
        kit.complete(kit.start(Reindex.TYPE, Map.of()));
        assertThat(search.total(bench.tenant(), lees)).isEqualTo(2);
    }

    @Test
    void deletingATypeTakesItsRelationsMatchesAndMarksAndSparesALaterLoad() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL).suspect("Last", "{'exact':[@Last]}"))
                .load(
                        person("a", "Email=1").at("home", "City=Oslo"),
                        person("b", "Email=1"),
                        person("c", "Last=Lee"),
                        person("d", "Last=Lee"),
                        person("e", "Last=Lee"));
        bench.notAMatch("c", "e");
        List<ObjectId> ids = List.of(bench.id("a"), bench.id("c"));
        TaskBench kit = deleting(bench);
        UUID id = kit.start(
                BulkDelete.TYPE,
                Map.of(
                        EntityWalk.TYPE,
                        "Person",
                        BulkDelete.LAST_ID,
                        BulkDelete.lastId(bench.transactions, bench.tenant())));
        bench.load(person("later", "Last=Lee")).events();

        assertThat(kit.complete(id).get("numberOfDeletedObjects").asInt()).isEqualTo(4);
        assertThat(alive(bench, "a", "b", "c", "d", "e", "home", "later")).containsExactly("home", "later");
        assertThat(bench.settle().review()).isEmpty();
        assertThat(bench.eventTypes())
                .containsOnlyOnce("RELATIONSHIP_REMOVED")
                .filteredOn("ENTITY_REMOVED"::equals)
                .hasSize(4);
        assertThat(bench.<List<Mark>>read(session -> session.marks().of(ids))).isEmpty();
        assertThat(bench.load(person("a", "Email=1")).entities("a")).containsExactly("a");
    }

    @Test
    void aListedLoserIsSkippedAndAStopLeavesTheRest() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL)).load(person("a", "Email=1"));
        List<ObjectId> ids = Stream.of(person("b", "Email=1"), person("c"), person("d"))
                .map(bench::post)
                .toList();
        bench.settle();
        TaskBench kit = deleting(bench);
        UUID id = kit.start(BulkDelete.TYPE, Map.of(), EntityWalk.only(ids));
        kit.chunk(id);
        kit.tasks.stop(bench.tenant(), "ops", id);

        assertThat(Json.read(kit.run(id).work().state())
                        .get("numberOfSkippedObjects")
                        .asInt())
                .isEqualTo(1);
        assertThat(alive(bench, "a", "b", "c", "d")).containsExactly("a", "b", "d");
    }

    @Test
    void aFiltersHitsAreFixedFirstAndOneThatHasStoppedMatchingIsSpared() {
        Bench bench = new Bench(new Model().suspect("Email", EMAIL))
                .load(
                        person("a", "Email=1"),
                        person("b", "Email=2"),
                        person("c", "Email=2"),
                        person("d", "Email=1"),
                        person("e", "Last=Lee"),
                        person("f", "Last=Lee"),
                        person("g", "Last=Kim"));
        TaskBench kit = deleting(bench);
        UUID id = kit.start(
                BulkDelete.TYPE, Map.of(), TaskFilter.input(List.of("gt(matches,0) or equals(attributes.Last,'Lee')")));
        kit.chunk(id);
        bench.load(person("e", "Last=Park"), person("f", "Last=Lee", "First=Ann"));
        kit.complete(id);

        assertThat(alive(bench, "a", "b", "c", "d", "e", "f", "g")).containsExactly("e", "g");
        assertThat(kit.reads.holdingFiles(bench.tenant())).isEmpty();
    }

    @Test
    void aFilterWithoutHitsDeletesNothing() {
        Bench bench = new Bench(new Model()).load(person("a", "Last=Lee"));
        TaskBench kit = deleting(bench);
        kit.complete(kit.start(BulkDelete.TYPE, Map.of(), TaskFilter.input(List.of("equals(attributes.Last,'Kim')"))));
        assertThat(alive(bench, "a")).containsExactly("a");
    }

    private static TaskBench deleting(Bench bench) {
        return new TaskBench(bench, new BulkDelete(bench, bench.transactions, 2));
    }

    private static List<String> alive(Bench bench, String... keys) {
        return Stream.of(keys).filter(key -> bench.find(key).isPresent()).toList();
    }
}
