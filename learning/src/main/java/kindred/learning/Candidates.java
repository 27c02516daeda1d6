package kindred.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kindred.model.rule.Probabilistic.KeyPart;
import kindred.model.rule.Probabilistic.Token;

/** The pairs of rows that learning looks at. A pair is one long: the lower row, then the higher. */
final class Candidates {
    private static final int ALL_PAIRS_UP_TO = 600;
    private static final int BUDGET = 1_200_000;
    private static final int MOST_PARTS = 14;
    private static final int LARGEST_BLOCK = 60;
    private static final int WIDEST_WINDOW = 24;

    private Candidates() {}

    static long pair(int one, int other) {
        return ((long) Math.min(one, other) << 32) | Math.max(one, other);
    }

    static int first(long pair) {
        return (int) (pair >>> 32);
    }

    static int second(long pair) {
        return (int) pair;
    }

    /** Pairs that agree on one or two features and share that with few others: nearly all matches are among them. */
    static long[] likely(Readings readings) {
        int size = readings.size();
        if (size <= ALL_PAIRS_UP_TO) {
            return all(size);
        }
        List<Blocks.Part> parts = parts(readings);
        List<List<Blocks.Part>> keys = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            keys.add(List.of(parts.get(i)));
            for (int j = 0; j < i; j++) {
                if (parts.get(i).definition().comparison()
                        != parts.get(j).definition().comparison()) {
                    keys.add(List.of(parts.get(i), parts.get(j)));
                }
            }
        }
        int[] rows = IntStream.range(0, size).toArray();
        List<Blocks> blocks = keys.parallelStream()
                .map(key -> new Blocks(key, rows, row -> row))
                .toList();
        int window = window(blocks);
        Longs pairs = new Longs(0);
        for (Blocks key : blocks) {
            key.forEach((from, to) -> {
                for (int i = from; i < to && to - from <= LARGEST_BLOCK; i++) {
                    for (int j = i + 1; j < Math.min(to, i + 1 + window); j++) {
                        if (key.row(i) != key.row(j)) {
                            pairs.add(pair(key.row(i), key.row(j)));
                        }
                    }
                }
            });
        }
        return pairs.distinct();
    }

    static long[] random(int size, int count, Random random) {
        if ((long) size * (size - 1) / 2 <= count) {
            return all(size);
        }
        long[] pairs = new long[count];
        for (int i = 0; i < count; i++) {
            int one = random.nextInt(size);
            pairs[i] = pair(one, (one + 1 + random.nextInt(size - 1)) % size);
        }
        return Longs.distinct(pairs);
    }

    /** Random rows, each with a random other that has the same value. */
    static long[] agreeing(int[] values, int count, Random random) {
        // The rows of each value lie side by side in holders, and those without one first.
        int[] starts = new int[values.length + 2];
        for (int value : values) {
            starts[value + 1]++;
        }
        for (int value = 1; value < starts.length; value++) {
            starts[value] += starts[value - 1];
        }
        int[] holders = new int[values.length];
        for (int row = values.length - 1; row >= 0; row--) {
            holders[--starts[values[row] + 1]] = row;
        }
        Longs pairs = new Longs(0);
        for (int i = 0; i < Math.min(count, 4L * values.length); i++) {
            int one = random.nextInt(values.length);
            int start = starts[values[one] + 1];
            int other = holders[start + random.nextInt(starts[values[one] + 2] - start)];
            if (other != one && values[one] != Column.MISSING) {
                pairs.add(pair(one, other));
            }
        }
        return pairs.distinct();
    }

    private static long[] all(int size) {
        return IntStream.range(0, size)
                .boxed()
                .flatMapToLong(one -> IntStream.range(one + 1, size).mapToLong(other -> pair(one, other)))
                .toArray();
    }

    /** The values of the most varied features and, while there is room, looser tokens of them. */
    private static List<Blocks.Part> parts(Readings readings) {
        List<Integer> varied = IntStream.range(0, readings.count())
                .boxed()
                .sorted(Comparator.comparingInt(
                        f -> -readings.feature(f).values().size()))
                .toList();
        List<KeyPart> parts = new ArrayList<>();
        varied.forEach(f -> parts.add(new KeyPart(f, Token.VALUE, 0)));
        for (int f : varied) {
            if (readings.feature(f).ladder() == Ladder.COMPANY) {
                parts.add(0, new KeyPart(f, Token.WORD, 0));
            } else if (varied.size() <= 4) {
                parts.add(new KeyPart(f, Token.START, 4));
                parts.add(new KeyPart(f, Token.END, 4));
            }
        }
        return parts.stream().limit(MOST_PARTS).map(readings::part).toList();
    }

    /** How many of the rows that follow it in a block each row can be paired with, within the budget. */
    private static int window(List<Blocks> keys) {
        long[] blocksOfSize = new long[LARGEST_BLOCK + 1];
        keys.forEach(key -> key.forEach((from, to) -> blocksOfSize[to - from > LARGEST_BLOCK ? 0 : to - from]++));
        long pairs = 0;
        for (int window = 1; window <= WIDEST_WINDOW; window++) {
            for (int size = window + 1; size <= LARGEST_BLOCK; size++) {
                pairs += blocksOfSize[size] * (size - window);
            }
            if (pairs > BUDGET) {
                return Math.max(1, window - 1);
            }
        }
        return WIDEST_WINDOW;
    }
}
