package kindred.pipeline.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Merging;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.work.Turns.Result;
import kindred.store.TaskStatus;
import org.junit.jupiter.api.Test;

class SimulateTest {
    private static final Model PHONE_AND_FIRST = new Model().automatic("Both", "{'exact':[@Phone,@First]}");
    private static final Model PHONE = new Model().automatic("Phone", "{'exact':[@Phone]}");

    @Test
    void reportsAMergeAndExplainsItWithoutChangingOrRememberingAValue() {
        Bench bench = new Bench(PHONE_AND_FIRST)
                .load(person("ann", "First=Ann", "Phone=555x1"), person("bob", "First=Bob", "Phone=555x1"));
        List<Entity> before = List.of(bench.entity("ann"), bench.entity("bob"));
        bench.events();
        try (Trial trial = new Trial(bench, 10)) {
            UUID id = trial.start(PHONE, Map.of());
            JsonNode report = trial.report(id);

            assertThat(numbers(report, "mergesGained", "mergesLost", "entitiesBefore", "entitiesAfter"))
                    .containsExactly(1, 0, 2, 1);
            JsonNode example = report.at("/examples/mergesGained/0");
            assertThat(example.get("first").asText()).isEqualTo(bench.id("ann").entityUri());
            assertThat(example.get("second").asText()).isEqualTo(bench.id("bob").entityUri());
            assertThat(example.get("outcome").asText()).isEqualTo("AUTO_MERGE");
            assertThat(example.get("explanation")
                            .get(Model.group("Phone"))
                            .get("matched")
                            .asBoolean())
                    .isTrue();
            assertThat(report.toString()).doesNotContain("555x1");
            assertThat(new String(trial.kit.download(id, "report.json"), UTF_8)).contains("555x1");
        }
        assertThat(List.of(bench.entity("ann"), bench.entity("bob"))).isEqualTo(before);
        assertThat(bench.events()).isEmpty();
        assertThat(bench.queued()).isEmpty();
    }

    @Test
    void countsEachRulesCandidatesMatchesAndCrowdedTokens() {
        Bench bench = new Bench(new Model(), Bench.limits(3, 200));
        bench.post(IntStream.range(0, 5)
                .mapToObj(n -> person("crowd" + n, "Town=Oslo"))
                .toList());
        bench.load(
                person("a", "Last=Lee", "First=Ann", "Email=x"),
                person("b", "Last=Lee", "First=Ann", "Email=x", "TaxId=1"),
                person("c", "Last=Lee", "First=Bob"),
                person("d", "Last=Kim", "First=Eve", "Phone=1", "TaxId=2"),
                person("e", "Last=Kim", "First=Eve", "Phone=1", "TaxId=3"));
        Model draft = new Model()
                .suspect("Name", "{'exact':[@Last,@First],'ignoreInToken':[@First]}")
                .suspect("Email", "{'exact':[@Email]}")
                .suspect("Town", "{'exact':[@Town]}")
                .automatic("Phone", "{'exact':[@Phone]}")
                .negative("TaxId", "{'notExactSame':[@TaxId]}");
        try (Trial trial = new Trial(bench, 100)) {
            UUID id = trial.start(draft, Map.of());
            JsonNode rules = trial.report(id).get("rules");

            String[] keys = {"candidates", "matches", "uniqueMatches", "tokens", "overcollisionedTokens"};
            assertThat(numbers(rules.get(0), keys)).containsExactly(4, 2, 0, 2, 0);
            assertThat(numbers(rules.get(1), keys)).containsExactly(1, 1, 0, 1, 0);
            assertThat(numbers(rules.get(2), keys)).containsExactly(0, 3, 3, 1, 1);
            assertThat(rules.at("/2/overcollisionedEntities").asInt()).isEqualTo(5);
            assertThat(rules.at("/4/mergesStopped").asInt()).isEqualTo(1);
            assertThat(rules.at("/0/millis").asDouble()).isPositive();
            assertThat(rules.toString()).doesNotContainIgnoringCase("oslo");
            assertThat(Json.read(trial.kit.download(id, "report.json"))
                            .at("/rules/2/overcollisionedExamples/0/token")
                            .asText())
                    .isEqualTo("oslo");
        }
    }

    @Test
    void countsLostMergesButNoneByHandAndSaysWhereStewardsDisagree() {
        Bench bench = new Bench(PHONE)
                .load(
                        person("ann", "First=Ann", "Phone=1"),
                        person("bob", "First=Bob", "Phone=1"),
                        person("ann2", "First=Ann", "Phone=1"),
                        person("moved", "First=Cy", "Phone=2"),
                        person("stayed", "First=Cy", "Phone=2"),
                        person("x", "First=Di", "Phone=3"),
                        person("y", "First=Di", "Phone=4"),
                        person("p", "Email=e"),
                        person("q", "Email=e"))
                .load(person("moved", "First=Cy", "Phone=9"));
        bench.notAMatch("p", "q");
        bench.transactions.write(
                bench.tenant(),
                "steward",
                change -> Merging.merge(change, bench.entity("x"), bench.entity("y"), MergeReason.BY_HAND));
        bench.settle();
        try (Trial trial = new Trial(bench, 100)) {
            JsonNode report = trial.simulate(new Model()
                    .automatic("Both", "{'exact':[@Phone,@First]}")
                    .automatic("Email", "{'exact':[@Email]}"));

            assertThat(numbers(report, "mergesGained", "mergesLost", "mergesLostAlready"))
                    .containsExactly(0, 2, 1);
            JsonNode lost = report.at("/examples/mergesLost/0");
            assertThat(lost.at("/rules/0").asText()).isEqualTo(Model.group("Phone"));
            assertThat(lost.get("outcome").asText()).isEqualTo("NONE");
            assertThat(numbers(report.at("/stewards/matches"), "total", "wouldNotMatch"))
                    .containsExactly(1, 1);
            assertThat(numbers(report.at("/stewards/notMatches"), "total", "wouldMerge"))
                    .containsExactly(1, 1);
            assertThat(report.at("/examples/stewardDisagreements").findValuesAsText("decision"))
                    .containsExactly("A_MATCH", "NOT_A_MATCH");
        }
    }

    @Test
    void aSampleFindsItsSubjectsMatchesOutsideItself() {
        Bench bench = new Bench(new Model());
        bench.post(IntStream.range(0, 200)
                .mapToObj(n -> person("k" + n, "Phone=" + n % 100))
                .toList());
        String truth = IntStream.range(0, 200)
                .mapToObj(n -> "k" + n + "," + n % 100)
                .collect(Collectors.joining("\n", "id,cluster\n", ""));
        try (Trial trial = new Trial(bench.settle(), 30)) {
            JsonNode report = trial.report(trial.start(PHONE, Map.of(Simulate.SAMPLE, "30"), truth));

            int subjects = report.at("/coverage/subjects").asInt();
            assertThat(subjects).isBetween(5, 70);
            assertThat(report.at("/coverage/complete").asBoolean()).isFalse();
            assertThat(report.at("/coverage/subjectsMerged").asInt()).isEqualTo(subjects);
            assertThat(report.get("mergesGained").asInt()).isBetween(subjects / 2, subjects);
            assertThat(numbers(report.at("/truth/draft"), "foundPairs", "truePairs", "correctPairs"))
                    .containsOnly(report.get("mergesGained").asInt());
            assertThat(report.at("/notes/0").asText()).startsWith(subjects + " of 200 entities");
        }
    }

    @Test
    void scoresTodayTheDraftAndTheDraftWithoutItsLostMergesAgainstATruth() {
        Bench bench = new Bench(PHONE)
                .load(
                        person("ann", "Phone=1", "Email=a"),
                        person("bob", "Phone=1", "Email=b"),
                        person("ann2", "Phone=2", "Email=a"),
                        person("cy", "Phone=3"),
                        person("di", "Phone=4"));
        try (Trial trial = new Trial(bench, 2)) {
            JsonNode truth = trial.report(
                            trial.start(
                                    new Model().automatic("Email", "{'exact':[@Email]}"),
                                    Map.of(),
                                    "Source;Key;Cluster ID\nCRM;ann;A\nCRM;bob;B\nCRM;ann2;A\nERP;ann;A\nCRM;cy;\nCRM;di;\nCRM;ann;A\n"))
                    .get("truth");

            String[] keys = {"foundPairs", "truePairs", "correctPairs"};
            assertThat(numbers(truth.get("current"), keys)).containsExactly(1, 1, 0);
            assertThat(numbers(truth.get("draft"), keys)).containsExactly(3, 1, 1);
            assertThat(numbers(truth.get("draftWithoutLostMerges"), keys)).containsExactly(1, 1, 1);
            assertThat(truth.at("/draft/precision").asDouble()).isEqualTo(1.0 / 3);
            assertThat(truth.get("linesNotFound").toString()).isEqualTo("[5]");

            assertThat(trial.kit
                            .run(trial.start(PHONE, Map.of(), "id,cluster\nzed,1\n"))
                            .error())
                    .contains("names no record of the tenant");
            Map.of(
                            "id,group\nann,1\n", "no column named cluster_id",
                            "a,b,cluster\nann,x,1\n", "no column named id",
                            "id,cluster\nann,1\nann,2\n", "two clusters, on lines 2 and 3",
                            "id,cluster\nann,1\n,2\n", "no value in the column 'id' on line 3",
                            "id,source,cluster\nann,CMR,1\n", "no source of the configuration on line 2",
                            "id,cluster\n", "has no rows")
                    .forEach((file, fault) -> assertThatThrownBy(() -> trial.start(PHONE, Map.of(), file))
                            .isInstanceOf(Refusal.class)
                            .hasMessageContaining(fault));
        }
    }

    @Test
    void keepsToItsSnapshotLeavesALiveReplicaAloneAndStartsOverAfterADeadOne() throws InterruptedException {
        Bench bench = new Bench(new Model()).load(person("a", "Phone=1"), person("b", "Phone=1"));
        CountDownLatch started = new CountDownLatch(2);
        CompletableFuture<Void> go = new CompletableFuture<>();
        Runnable held = () -> {
            started.countDown();
            go.join();
        };
        try (Trial first = new Trial(bench, 10, Duration.ofHours(1), held);
                Trial patient = new Trial(bench, 10, Duration.ofHours(1), () -> {});
                Trial successor = new Trial(bench, 10)) {
            UUID kept = first.start(PHONE, Map.of());
            UUID taken = first.start(PHONE, Map.of());
            UUID stopped = first.start(PHONE, Map.of());
            List.of(kept, taken, stopped).forEach(first.kit::chunk);
            started.await();
            bench.load(person("c", "Phone=1"));
            first.kit.tasks.stop(bench.tenant(), "ops", stopped);

            assertThat(patient.kit.chunk(kept)).isEqualTo(Result.BUSY);
            assertThat(successor.report(taken).get("mergesGained").asInt()).isEqualTo(2);
            go.complete(null);
            assertThat(first.report(kept).get("mergesGained").asInt()).isEqualTo(1);
            assertThat(first.kit.run(stopped).status()).isEqualTo(TaskStatus.CANCELED);
            assertThat(first.kit.get(stopped).work().state()).doesNotContain("report");
        }
    }

    private static List<Integer> numbers(JsonNode json, String... keys) {
        return Stream.of(keys).map(key -> json.required(key).asInt()).toList();
    }
}
