package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import kindred.model.entity.ObjectId;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A replica's copy of the token index must give the table's answers, whoever writes and whatever fails. */
class TokenCacheTest {
    private static final String TYPE = "Person";
    private static final long AMPLE = 10_000_000;
    private static final long EMPTY_COPY = new PostingTable(PostingTable.LEAST_BITS).bytes();
    private static final long[] HASHES = LongStream.concat(
                    LongStream.of(Long.MIN_VALUE, 0, Long.MAX_VALUE), new Random(0).longs(120))
            .toArray();

    private final Bench bench = new Bench(new Model());
    private final String schema = bench.tenant().schema();
    private final AtomicLong nanos = new AtomicLong();
    private final TokenCache cache = new TokenCache(AMPLE, nanos::get);
    private final Store replica = new Store(name -> Database.POOL, cache);
    private final Store other = new Store(Database.POOL);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itAgreesWithAModelUnderWritersRollbacksAndShortMemory(long seed) {
        Random dice = new Random(seed);
        Map<Long, long[]> committed = new HashMap<>();
        for (int round = 0; round < 60; round++) {
            Map<Long, long[]> model = new HashMap<>(committed);
            int kind = dice.nextInt(20);
            try {
                (kind == 0 ? other : replica).write(schema, session -> {
                    if (kind == 1) {
                        change(dice, model, session.tokens()::replace);
                    } else {
                        work(dice, model, session.tokens(TYPE));
                    }
                    if (kind == 2) {
                        session.tokens();
                        throw new Conflict(Set.of());
                    }
                    return true;
                });
                committed = model;
            } catch (Conflict rolledBack) {
                assertThat(kind).isEqualTo(2);
            }
            if (kind > 15) {
                cache.find(new TokenCache.Key(schema, TYPE))
                        .ifPresent(copy -> copy.shrink(copy.bytes() - dice.nextInt(8_000)));
            }
            Map<Long, long[]> expected = committed;
            other.read(schema, session -> agrees(session.tokens(), expected, 100));
        }
    }

    @Test
    void aCopyAnswersWithoutTheTableAndFollowsThisReplicasWrites() {
        put(replica, TYPE, 1, 10);
        read(replica, TYPE);
        put(replica, TYPE, 2, 10);
        put(other, "Location", 3, 20);

        emptyTheTableUnnoticed();

        assertThat(holders(replica, 10)).containsExactly(1L, 2L);
        assertThat(holders(other, 10)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"DELETE FROM {t}.token WHERE entity = 1", "TRUNCATE {t}.token", "UPDATE {t}.token SET hash = 11"
            })
    void aWriterThatKnowsNoStampsOutdatesIt(String command) {
        put(replica, TYPE, 1, 10);
        read(replica, TYPE);

        bench.sql(command);

        assertThat(holders(replica, 10)).isEmpty();
    }

    @Test
    void aLargeIndexIsReadOverSeveralBatchesEvenThroughACrowdedHash() {
        other.write(
                schema,
                session -> session.tokens(TYPE)
                        .replace(
                                LongStream.rangeClosed(1, 100)
                                        .mapToObj(entity -> set(entity, 10, 20))
                                        .toList(),
                                List.of()));
        int batches = 0;
        do {
            assertThat(holders(replica, 10)).hasSize(100);
            replica.write(schema, session -> session.tokens(TYPE).cacheFor(1));
        } while (++batches < 50
                && !cache.find(new TokenCache.Key(schema, TYPE))
                        .orElseThrow()
                        .reach()
                        .equals(TokenCopy.Reach.ALL));

        emptyTheTableUnnoticed();

        assertThat(batches).isBetween(3, 49);
        assertThat(holders(replica, 10)).hasSize(100);
        assertThat(holders(replica, 20)).hasSize(100);
    }

    @Test
    void copiesStayWithinTheirBytesAndTheTableAnswersTheRest() {
        long most = 3 * EMPTY_COPY;
        TokenCache small = new TokenCache(most, nanos::get);
        Store cramped = new Store(name -> Database.POOL, small);
        long[] hashes = new Random(1).longs(20_000).sorted().toArray();
        read(cramped, TYPE);

        put(cramped, TYPE, 1, hashes);
        assertThat(small.bytes()).isBetween(most - 1_000, most);
        read(cramped, "Location");
        assertThat(small.bytes()).isLessThanOrEqualTo(most);

        assertThat(cramped.<Integer>write(
                        schema,
                        session -> session.tokens(TYPE).holders(hashes, 5).size()))
                .isEqualTo(hashes.length);
        emptyTheTableUnnoticed();
        assertThat(holders(cramped, hashes[0])).containsExactly(1L);
        assertThat(holders(cramped, hashes[hashes.length - 1])).isEmpty();
    }

    @Test
    void aCopyGoesWhenNoLargeBatchHasComeForAWhile() {
        read(replica, TYPE);
        nanos.addAndGet(Duration.ofMinutes(1).toNanos());
        put(replica, TYPE, 1, 10);
        assertThat(cache.bytes()).isPositive();

        nanos.addAndGet(Duration.ofMinutes(2).toNanos());

        assertThat(holders(replica, 10)).containsExactly(1L);
        assertThat(cache.bytes()).isZero();
    }

    @Test
    void aWriteThatFailsAtTheCommitLeavesNothingInTheAnswers() {
        read(replica, TYPE);
        bench.sql("ALTER TABLE {t}.token ADD UNIQUE (hash) DEFERRABLE INITIALLY DEFERRED");
        put(replica, TYPE, 1, 10);

        assertThatThrownBy(() -> put(replica, TYPE, 2, 10)).isInstanceOf(Conflict.class);

        assertThat(holders(replica, 10)).containsExactly(1L);
    }

    @Test
    void rowsWaitForTheCommitUnlessThereAreTooMany() {
        bench.sql("ALTER TABLE {t}.token ADD CHECK (entity <> 1)");
        AtomicInteger replaced = new AtomicInteger();

        assertThatThrownBy(() -> replica.write(schema, session -> {
                    for (long entity = 1; entity <= 9; entity++) {
                        session.tokens(TYPE)
                                .replace(
                                        List.of(set(
                                                entity,
                                                LongStream.range(0, 100_000).toArray())),
                                        List.of());
                        replaced.incrementAndGet();
                    }
                    return true;
                }))
                .isInstanceOf(StoreFailure.class);

        assertThat(replaced).hasValue(5);
    }

    private static void work(Random dice, Map<Long, long[]> model, TypeTokens tokens) {
        if (dice.nextInt(4) > 0) {
            tokens.cacheFor(1 + dice.nextInt(6));
        }
        for (int step = dice.nextInt(5); step >= 0; step--) {
            change(dice, model, tokens::replace);
            if (dice.nextInt(4) == 0) {
                tokens.write();
            }
            agrees(tokens, model, dice.nextBoolean() ? 100 : dice.nextInt(3));
        }
    }

    private static void change(
            Random dice,
            Map<Long, long[]> model,
            BiFunction<List<TokenSet>, List<ObjectId>, Map<Long, Integer>> replace) {
        List<TokenSet> sets = new ArrayList<>();
        List<ObjectId> gone = new ArrayList<>();
        Map<Long, Integer> lost = new HashMap<>();
        dice.longs(6, 1, 25).distinct().boxed().toList().forEach(entity -> {
            long[] after = dice.ints(dice.nextInt(14), 0, dice.nextBoolean() ? 8 : HASHES.length)
                    .mapToLong(i -> HASHES[i])
                    .sorted()
                    .distinct()
                    .toArray();
            if (after.length == 0) {
                gone.add(new ObjectId(entity));
            } else {
                sets.add(set(entity, after));
            }
            Arrays.stream(Objects.requireNonNullElse(model.put(entity, after), after))
                    .filter(hash -> Arrays.binarySearch(after, hash) < 0)
                    .forEach(hash -> lost.merge(hash, 1, Integer::sum));
        });
        assertThat(replace.apply(sets, gone)).isEqualTo(lost);
    }

    private static boolean agrees(TokenHolders index, Map<Long, long[]> model, int limit) {
        Map<Long, Set<ObjectId>> expected = new HashMap<>();
        model.forEach((entity, hashes) -> Arrays.stream(hashes)
                .forEach(hash ->
                        expected.computeIfAbsent(hash, first -> new HashSet<>()).add(new ObjectId(entity))));
        Map<Long, List<ObjectId>> found = index.holders(HASHES, limit);
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        found.forEach((hash, ids) -> assertThat(ids)
                .doesNotHaveDuplicates()
                .isSubsetOf(expected.get(hash))
                .hasSize(Math.min(limit + 1, expected.get(hash).size())));
        return true;
    }

    private void read(Store store, String type) {
        store.write(schema, session -> session.tokens(type).cacheFor(1_000));
    }

    private void put(Store store, String type, long entity, long... hashes) {
        store.write(schema, session -> session.tokens(type).replace(List.of(set(entity, hashes)), List.of()));
    }

    private List<Long> holders(Store store, long hash) {
        return store
                .write(schema, session -> session.tokens(TYPE).holders(new long[] {hash}, 1_000))
                .getOrDefault(hash, List.of())
                .stream()
                .map(ObjectId::number)
                .toList();
    }

    /** So that an answer can only have come from a copy. */
    private void emptyTheTableUnnoticed() {
        bench.sql("ALTER TABLE {t}.token DISABLE TRIGGER USER; TRUNCATE {t}.token");
    }

    private static TokenSet set(long entity, long... hashes) {
        return new TokenSet(new VersionKey(new ObjectId(entity), 1), 1, hashes, false, null);
    }
}
