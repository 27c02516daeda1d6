package kindred.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.Verdict;
import kindred.engine.resolve.Member;
import kindred.engine.resolve.Population;
import kindred.engine.resolve.Resolution;
import kindred.engine.resolve.Resolver;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deduplication has its own resolver and a short way to documents. Both must give what the server's give. */
class AsTheServerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void learnedRulesGiveTheSameClusters(int seed) {
        Table table = (seed % 2 == 0 ? Generated.people(seed, 400, 0.6) : Generated.companies(seed, 400, 0.6)).table();
        Rows rows = new Rows(table, Learner.learn(table, Progress.NONE).configuration(), null);

        assertThat(Documents.of(rows)).isInstanceOf(Documents.Flat.class);
        assertSameClusters(rows);
        assertSameDocuments(rows, new Random(seed));
    }

    @Test
    void booleanRulesGiveTheSameClusters() {
        Random dice = new Random(5);
        for (int round = 0; round < 8; round++) {
            String[] lines = Stream.generate(() -> String.join(
                            ",", some(dice, 40, 0.9), some(dice, 3, 0.5), some(dice, 150, 0.4), some(dice, 30, 0.3)))
                    .limit(200)
                    .toArray(String[]::new);

            assertSameClusters(new Rows(DeduplicationTest.table(lines), DeduplicationTest.RULES, null));
        }
    }

    private static String some(Random dice, int values, double filled) {
        return dice.nextDouble() < filled ? "v" + dice.nextInt(values) : "";
    }

    private static void assertSameClusters(Rows rows) {
        List<Integer> expected = byResolver(rows);
        assertThat(Set.copyOf(expected).size()).isBetween(20, rows.size() - 20);
        // With little memory most documents are made again whenever they are needed.
        for (long memory : new long[] {Long.MAX_VALUE, 100_000}) {
            Clustering found = new Deduplication(rows, Deduplication.Options.DEFAULTS, memory).run(Progress.NONE);
            assertThat(Accuracy.of(found.labels(), expected).f1()).isEqualTo(1);
        }
    }

    /** Entities of up to 30 rows drawn at random, so that some have more values than count. */
    private static void assertSameDocuments(Rows rows, Random dice) {
        Documents flat = Documents.of(rows);
        Documents whole = new Documents.ByProfile(rows);
        for (int round = 0; round < 60; round++) {
            int[] drawn = dice.ints(0, rows.size())
                    .distinct()
                    .limit(2 + dice.nextInt(round % 4 == 0 ? 30 : 4))
                    .toArray();
            int[] one = Arrays.copyOf(drawn, drawn.length - 1);
            int[] other = Arrays.copyOfRange(drawn, drawn.length / 3, drawn.length);

            assertThat(rows.rules().evaluate(flat.of(one), flat.of(other)))
                    .isEqualTo(rows.rules().evaluate(whole.of(one), whole.of(other)));
            assertThat(rows.rules().phrases(flat.of(one)).texts())
                    .isEqualTo(rows.rules().phrases(whole.of(one)).texts());
            assertThat(phrasesOfEither(flat, one, other)).isEqualTo(phrasesOfEither(whole, one, other));
        }
    }

    private static long phrasesOfEither(Documents documents, int[] one, int[] other) {
        return Stream.of(one, other)
                .flatMapToLong(rows -> Arrays.stream(documents.hashes(documents.of(rows))))
                .distinct()
                .count();
    }

    private static List<Integer> byResolver(Rows rows) {
        List<Member> all = IntStream.range(0, rows.size())
                .mapToObj(row -> new Member(rows.entity(new int[] {row}), List.of(), Set.of()))
                .toList();
        Resolution resolution = Resolver.resolve(rows.rules(), new Nobody(rows), Turn.COLLISION_LIMIT, all, Set.of());
        Partition partition = new Partition(rows.size());
        for (Resolution.Step step : resolution.merges()) {
            partition.join(
                    (int) step.winner().id().number(), (int) step.loser().id().number());
        }
        return IntStream.range(0, rows.size()).mapToObj(partition::root).toList();
    }

    /** An empty tenant. */
    private record Nobody(Rows rows) implements Population {
        @Override
        public Map<Long, List<ObjectId>> holders(long[] hashes) {
            return Map.of();
        }

        @Override
        public List<Member> load(Collection<ObjectId> ids) {
            return List.of();
        }

        @Override
        public Profile profile(Member member) {
            return rows.profile(member.entity());
        }

        @Override
        public Optional<Entity> merge(Entity winner, Entity loser, Verdict verdict) {
            return Optional.of(winner.absorb(loser, Rows.STAMP, MergeReason.BY_RULES, List.of(), 0));
        }
    }
}
