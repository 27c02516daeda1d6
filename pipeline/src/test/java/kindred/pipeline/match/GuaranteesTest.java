package kindred.pipeline.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.pipeline.match.Oracle.Cluster;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Guarantees 3 and 4 against a brute-force oracle, on a real database. */
class GuaranteesTest {
    private static final int PEOPLE = 40;
    private static final List<Integer> SIZES = List.of(1, 2, 7, 32, 1000);

    @Property(seed = "2026", tries = 6, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void underMonotoneRulesEveryLoadOrderAndBatchSizeGivesTheOraclesEntities(@ForAll long seed) {
        Random random = new Random(seed);
        Oracle oracle = new Oracle(true);
        Map<String, Cluster> records = records(random);
        Set<String> expected = oracle.fixedPoint(records.values());
        assertThat(expected.size())
                .as("the data is neither trivial nor one lump")
                .isBetween(3, PEOPLE - 3);

        for (int batchSize : SIZES) {
            Bench bench = new Bench(oracle.model());
            List<Cluster> order = new ArrayList<>(records.values());
            Collections.shuffle(order, random);
            int postSize = SIZES.get(random.nextInt(SIZES.size()));
            for (int from = 0; from < order.size(); from += postSize) {
                bench.post(order.subList(from, Math.min(order.size(), from + postSize)).stream()
                        .map(GuaranteesTest::post)
                        .toList());
                if (random.nextInt(3) == 0) {
                    bench.settle(batchSize);
                }
            }

            assertThat(new Audit(bench.settle(batchSize), oracle).checkSettled(records, (one, other) -> true))
                    .isEqualTo(expected);
        }
    }

    @Property(seed = "2026", tries = 20, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void withUpdatesMarksAndVetoesEveryMergeIsJustifiedAndNoneIsMissed(@ForAll long seed) {
        Random random = new Random(seed);
        Oracle oracle = new Oracle(false);
        Bench bench = new Bench(oracle.model());
        Audit audit = new Audit(bench, oracle);

        Map<String, Cluster> records = churn(random, bench, oracle, audit);

        audit.checkSettled(records, (one, other) -> true);
    }

    @Property(seed = "2026", tries = 20, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void underATightCollisionLimitNoCandidatesAreLeftToMerge(@ForAll long seed) {
        Random random = new Random(seed);
        Oracle oracle = new Oracle(false);
        int limit = 2 + random.nextInt(3);
        // Only the first name and the e-mail make phrases here, and the former collides all the time.
        Model model = new Model()
                .automatic("Email", "{'exact':[@Email]}")
                .automatic("PhoneAndLast", "{'exact':[@Phone,@Last],'ignoreInToken':[@Phone,@Last]}")
                .automatic("Name", "{'exact':[@First,@Last],'exactOrNull':[@Suffix],'ignoreInToken':[@First,@Last]}")
                .suspect("LastAndTown", "{'exact':[@Last,@Town],'ignoreInToken':[@Last,@Town]}")
                .group(Model.PERSON, "Finder", "'type':'RELATIVES','rule':{'exact':[@First]}")
                .negative("TaxId", "{'notExactSame':[@TaxId]}");
        Bench bench = new Bench(model, Bench.limits(limit, 200));
        Audit audit = new Audit(bench, oracle);

        Map<String, Cluster> records = churn(random, bench, oracle, audit);

        Function<Cluster, Set<String>> phrases = entity -> entity.values().stream()
                .filter(value -> value.startsWith("Email=") || value.startsWith("First="))
                .map(value -> value.substring(value.indexOf('=')))
                .collect(Collectors.toSet());
        audit.checkSettled(
                records,
                (one, other) -> phrases.apply(one).stream()
                        .filter(phrases.apply(other)::contains)
                        .anyMatch(phrase -> audit.entities().stream()
                                        .filter(entity -> phrases.apply(entity).contains(phrase))
                                        .count()
                                <= limit));
    }

    @Test
    void writersThatRaceWithTwoMatchersLoseNothingAndJustifyEveryMerge() throws Exception {
        Oracle oracle = new Oracle(false);
        Bench bench = new Bench(oracle.model());
        Map<String, Cluster> records = new ConcurrentHashMap<>();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (Matcher one = bench.matcher(7);
                Matcher other = bench.matcher(50)) {
            one.start();
            other.start();
            List<Callable<Object>> writers = IntStream.range(0, 8)
                    .mapToObj(writer -> Executors.callable(() -> {
                        Random random = new Random(writer);
                        for (int round = 0; round < 25; round++) {
                            List<Cluster> batch = Stream.generate(
                                            () -> record("w" + writer + "k" + random.nextInt(20), random, 400))
                                    .limit(3)
                                    .toList();
                            bench.post(batch.stream().map(GuaranteesTest::post).toList());
                            batch.forEach(record -> records.put(record.name(), record));
                        }
                    }))
                    .toList();
            for (Future<Object> writer : threads.invokeAll(writers)) {
                writer.get();
            }
            assertThat(one.await(bench.tenant(), List.of("Person"), Duration.ofMinutes(2)))
                    .isTrue();
        } finally {
            threads.shutdown();
        }

        assertThat(new Audit(bench, oracle)
                        .checkSettled(records, (a, b) -> true)
                        .size())
                .isLessThan(records.size());
    }

    /** Posts, updates and marks at random, matching now and then, and returns the last version of each record. */
    private static Map<String, Cluster> churn(Random random, Bench bench, Oracle oracle, Audit audit) {
        Map<String, Cluster> records = new TreeMap<>();
        int batchSize = SIZES.get(random.nextInt(SIZES.size()));
        for (int round = 0; round < 8; round++) {
            List<Cluster> batch = Stream.generate(() -> record("k" + random.nextInt(PEOPLE), random, PEOPLE))
                    .limit(2 + random.nextInt(12))
                    .toList();
            bench.post(batch.stream().map(GuaranteesTest::post).toList());
            batch.forEach(record -> records.put(record.name(), record));
            String one = batch.get(0).name();
            String other = batch.get(1).name();
            if (!bench.id(one).equals(bench.id(other))) {
                audit.followEvents();
                oracle.markApart(one, other);
                bench.notAMatch(one, other);
            }
            if (random.nextBoolean()) {
                bench.settle(batchSize);
            }
        }
        bench.settle(batchSize);
        return records;
    }

    private static Map<String, Cluster> records(Random random) {
        Map<String, Cluster> records = new TreeMap<>();
        IntStream.range(0, PEOPLE).forEach(i -> records.put("k" + i, record("k" + i, random, PEOPLE)));
        return records;
    }

    static Cluster record(String key, Random random, int people) {
        return new Cluster(Set.of(key), new TreeSet<>(List.of(Oracle.someValues(random, people))));
    }

    static Post post(Cluster record) {
        return Post.person(record.name(), record.values().toArray(String[]::new));
    }
}
