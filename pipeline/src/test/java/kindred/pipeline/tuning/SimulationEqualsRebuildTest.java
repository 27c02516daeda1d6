package kindred.pipeline.tuning;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.tenant.TenantSettings;
import kindred.pipeline.steward.Marking;
import kindred.pipeline.task.upkeep.BatchUnmerge;
import kindred.pipeline.task.upkeep.Rebuild;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.work.Turns.Result;
import kindred.store.Census;
import kindred.store.Mark;
import kindred.store.Pair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random data, marks, limits and rules: the report's numbers are those of the real save and rebuild. */
class SimulationEqualsRebuildTest {
    private static final int PEOPLE = 45;
    private static final List<UnaryOperator<Model>> RULES = List.of(
            model -> model.automatic("Email", "{'exact':[@Email]}"),
            model -> model.automatic("Phone", "{'exact':[@Phone],'exactOrNull':[@Suffix]}"),
            model -> model.automatic("Home", "{'exact':[@Last,@Address.Street]}"),
            model -> model.suspect("Name", "{'exact':[@First,@Last]}"),
            model -> model.suspect("Town", "{'exact':[@Town,@Last],'ignoreInToken':[@Last]}"),
            model -> model.negative("TaxId", "{'notExactSame':[@TaxId]}"),
            model -> model.group(Model.LOCATION, "Parcel", "'type':'automatic','rule':{'exact':[@Parcel]}"));

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theReportSaysWhatApplyingDoes(long seed) {
        Random random = new Random(seed * 7919);
        TenantSettings settings = List.of(Bench.limits(300, 200), Bench.limits(4, 4), Bench.holdingAmbiguous())
                .get((int) (seed % 3));
        int batchSize = List.of(3, 11, 1000).get(random.nextInt(3));
        Bench bench = populate(new Bench(rules(random, 0.35), settings), random);
        Model draft = rules(random, 0.75);
        Set<ObjectId> entitiesBefore = entities(bench);
        Set<Pair.Key> pairsBefore = pairs(bench);

        try (Trial trial = new Trial(bench, batchSize)) {
            JsonNode report = trial.simulate(draft);
            bench.configure(draft);
            long loose = trial.kit
                    .complete(trial.kit.start(BatchUnmerge.TYPE, Map.of()))
                    .get("numberOfEntitiesToUnmerge")
                    .asLong();
            UUID rebuild = trial.kit.start(Rebuild.TYPE, Map.of(Rebuild.CHANGED_ONLY, "true"));
            while (trial.kit.chunk(rebuild) != Result.IDLE) {
                bench.settle(batchSize);
            }

            Set<ObjectId> entitiesAfter = entities(bench);
            Set<Pair.Key> pairsAfter = pairs(bench);
            Map<String, Long> real = Map.of(
                    "mergesGained",
                    missing(entitiesBefore, entitiesAfter),
                    "entitiesToUnmerge",
                    loose,
                    "entitiesAfter",
                    (long) entitiesAfter.size(),
                    "potentialMatchesGained",
                    missing(pairsAfter, pairsBefore),
                    "potentialMatchesLost",
                    missing(pairsBefore, pairsAfter),
                    "potentialMatchesAfter",
                    (long) pairsAfter.size());
            assertThat(real.keySet().stream()
                            .collect(Collectors.toMap(
                                    key -> key, key -> report.get(key).asLong())))
                    .isEqualTo(real);
            assertThat(report.get("mergesGained").asInt()
                            + report.get("potentialMatchesGained").asInt())
                    .as("the draft does something")
                    .isPositive();
            assertThat(report.get("largestEntities")).allSatisfy(largest -> {
                ObjectId id =
                        ObjectId.parseEntityUri(largest.get("uri").asText()).orElseThrow();
                Entity entity = bench.read(session -> session.entities().load(List.of(id)))
                        .get(0);
                assertThat(entity.id()).isEqualTo(id);
                assertThat(entity.records()).hasSize(largest.get("records").asInt());
            });
        }
    }

    private static Model rules(Random random, double share) {
        Model model = new Model();
        for (var rule : RULES) {
            if (random.nextDouble() < share) {
                model = rule.apply(model);
            }
        }
        return model;
    }

    private static Bench populate(Bench bench, Random random) {
        bench.post(IntStream.range(0, 14)
                .mapToObj(n -> Post.location("site" + n, "Street=s" + n, "Parcel=p" + random.nextInt(8)))
                .toList());
        bench.post(IntStream.range(0, PEOPLE)
                .mapToObj(n -> someone("k" + n, random))
                .toList());
        bench.settle();
        for (int n = 0; n < 8; n++) {
            ObjectId one = bench.id("k" + random.nextInt(PEOPLE));
            ObjectId other = bench.id("k" + random.nextInt(PEOPLE));
            if (!one.equals(other)) {
                Mark.Kind kind = n < 6 ? Mark.Kind.NOT_A_MATCH : Mark.Kind.A_MATCH;
                new Marking(bench.transactions).set(bench.tenant(), "steward", one, other, kind);
            }
        }
        return bench.settle();
    }

    private static Post someone(String key, Random random) {
        String[] values = Stream.of(
                        "First=f" + random.nextInt(4),
                        "Last=l" + random.nextInt(5),
                        "Email=m" + random.nextInt(60),
                        "Phone=" + random.nextInt(16),
                        "Town=t" + random.nextInt(7),
                        random.nextBoolean() ? "Suffix=x" + random.nextInt(2) : "",
                        random.nextInt(3) == 0 ? "TaxId=" + random.nextInt(3) : "")
                .filter(value -> !value.isEmpty())
                .toArray(String[]::new);
        Post post = person(key, values);
        return random.nextBoolean() ? post.at("site" + random.nextInt(14)) : post;
    }

    private static Set<ObjectId> entities(Bench bench) {
        return bench.read(session -> session.census().between(0, Long.MAX_VALUE, 10_000)).stream()
                .map(Census.Entry::holder)
                .collect(Collectors.toSet());
    }

    private static Set<Pair.Key> pairs(Bench bench) {
        Set<ObjectId> entities = entities(bench);
        return bench.read(session -> session.pairs().of(entities)).stream()
                .map(Pair::key)
                .collect(Collectors.toSet());
    }

    private static long missing(Set<?> these, Set<?> among) {
        return these.stream().filter(item -> !among.contains(item)).count();
    }
}
