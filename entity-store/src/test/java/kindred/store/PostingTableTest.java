package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.LongStream;
import kindred.model.entity.ObjectId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostingTableTest {
    private static final long HIGHEST_ID = 218_340_105_584_895L;

    @ParameterizedTest
    @ValueSource(ints = {16, 18})
    void itHoldsWhatASortedMapHolds(int bits) {
        Random dice = new Random(bits);
        long[] hashes = hashes(dice);
        long[] entities = LongStream.concat(
                        LongStream.of(0, 1, (1L << 31) - 1, 1L << 31, (1L << 32) - 1, 1L << 32, HIGHEST_ID),
                        dice.longs(60, 0, HIGHEST_ID))
                .toArray();
        PostingTable table = new PostingTable(bits);
        Map<Long, TreeSet<ObjectId>> model = new HashMap<>();
        for (int step = 0; step < 40_000; step++) {
            int place = dice.nextInt(dice.nextBoolean() ? 12 : hashes.length);
            long entity = entities[dice.nextInt(entities.length)];
            TreeSet<ObjectId> holders = model.computeIfAbsent(hashes[place], first -> new TreeSet<>());
            table.lookAhead(hashes, place);
            if (dice.nextInt(3) > 0) {
                table.add(hashes[place], entity);
                holders.add(new ObjectId(entity));
            } else {
                table.remove(hashes[place], entity);
                holders.remove(new ObjectId(entity));
            }
            int limit = dice.nextInt(70);
            assertThat(table.holders(hashes[place], limit))
                    .isEqualTo(holders.stream().limit(limit + 1).toList());
        }
        model.forEach((hash, holders) ->
                assertThat(table.holders(hash, Integer.MAX_VALUE)).isEqualTo(List.copyOf(holders)));
    }

    @Test
    void shrinkingGivesUpTheHighestHashesAndNoOthers() {
        long[] hashes = new Random(1).longs(20_000).toArray();
        PostingTable table = new PostingTable(16);
        long empty = table.bytes();
        Arrays.stream(hashes).forEach(hash -> table.add(hash, 7));
        long half = (empty + table.bytes()) / 2;

        long cut = table.shrink(half, Long.MAX_VALUE);

        assertThat(table.bytes()).isBetween(half - 200, half);
        for (long hash : hashes) {
            assertThat(table.holders(hash, 1)).hasSize(hash < cut ? 1 : 0);
        }
        assertThat(table.shrink(0, cut)).isEqualTo(Long.MIN_VALUE);
        assertThat(table.bytes()).isEqualTo(empty);
    }

    /** The ends of the range and of a segment, and many that share a segment or differ only in it. */
    private static long[] hashes(Random dice) {
        return LongStream.concat(
                        LongStream.of(
                                Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, 1, (1L << 48) - 1, 1L << 48, Long.MAX_VALUE),
                        dice.longs(300).flatMap(number -> LongStream.of(number >> 17, number, number ^ (1L << 48))))
                .toArray();
    }
}
