package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.rule.Probabilistic.KeyPart;
import kindred.model.rule.Probabilistic.Token;

/**
 * Chooses token keys greedily: the next is the one that finds the most matches not yet found, for the phrases that it
 * stores and the pairs that it has compared in vain.
 */
final class KeyChoice {
    private static final int MOST_KEYS = 16;
    private static final int MOST_PARTS = 36;
    private static final int ROWS_CHECKED = 10_000;
    /** A row is found if it shares a key with one of this many other rows of its entity, drawn at random. */
    private static final int MATES = 3;

    private static final int ROWS_COUNTED = 8_000;
    /** Imagined matches, so that a table without duplicates gets keys for those to come. */
    private static final int IMAGINED = 200;

    private static final double PAIRS_PER_ROW = 4;
    private static final double PAIRS_PER_ROW_IF_SMALL = 10;
    private static final double SMALL_BUDGET = 500_000;
    private static final double LEAST_OVERHEAD = 1_000;
    private static final double LEAST_GAIN = 0.0015;
    /** On large tables a key must also gain this share of the matches for each million phrases and pairs. */
    private static final double LEAST_GAIN_PER_MILLION = 0.001;

    private final Readings readings;
    private final int[] counted;
    private final Partition partition;
    private final double rows;
    private final double entities;

    private static final class Key {
        final List<Blocks.Part> parts;
        final BitSet finds;
        final int number;
        double pairs = -1;
        double cost;
        double merit;

        Key(List<Blocks.Part> parts, BitSet finds, int number, double leastCost) {
            this.parts = parts;
            this.finds = finds;
            this.number = number;
            this.cost = leastCost;
            this.merit = finds.cardinality() / leastCost;
        }
    }

    private KeyChoice(Readings readings, Partition partition, double scale) {
        int[] roots = partition.roots();
        this.readings = readings;
        this.partition = partition;
        this.counted = spread(roots.length, (int) Math.ceil((double) ROWS_COUNTED * roots.length / readings.size()))
                .flatMap(i -> Arrays.stream(partition.members(roots[i])))
                .toArray();
        this.rows = readings.size() * scale;
        this.entities = roots.length * scale;
    }

    /** {@code scale} is the number of rows for each one of the sample. */
    static List<List<KeyPart>> of(Readings readings, Model model, Partition partition, double scale, Random dice) {
        KeyChoice choice = new KeyChoice(readings, partition, scale);
        int[] duplicated = IntStream.range(0, readings.size())
                .filter(row -> partition.size(row) > 1)
                .toArray();
        int[][] matches = spread(duplicated.length, ROWS_CHECKED)
                .mapToObj(i -> withMates(duplicated[i], partition, dice))
                .toArray(int[][]::new);
        return choice.cover(choice.keys(model, matches, dice), matches.length + IMAGINED);
    }

    private static int[] withMates(int row, Partition partition, Random dice) {
        int[] members = partition.members(row);
        return IntStream.concat(
                        IntStream.of(row), dice.ints(MATES, 1, members.length).map(i -> members[i]))
                .toArray();
    }

    private List<Key> keys(Model model, int[][] matches, Random dice) {
        int stride = IMAGINED + matches.length;
        List<Blocks.Part> parts = new ArrayList<>();
        List<BitSet> finds = new ArrayList<>();
        List<Integer> strongestFirst = IntStream.range(0, readings.count())
                .filter(f -> !model.estimate(f).useless())
                .boxed()
                .sorted(Comparator.comparingDouble(f -> -model.estimate(f).typicalWeight(0)
                        * readings.feature(f).filled()))
                .toList();
        for (int f : strongestFirst) {
            double present = Math.pow((double) readings.feature(f).filled() / readings.size(), 2);
            double[] luck = dice.doubles(IMAGINED).toArray();
            for (KeyPart definition : parts.size() < MOST_PARTS ? parts(f) : List.<KeyPart>of()) {
                Blocks.Part part = readings.part(definition);
                double agrees = model.estimate(f).m(0);
                agrees += definition.token() == Token.VALUE ? 0 : (1 - agrees) / 3;
                BitSet found = new BitSet();
                for (int i = 0; i < IMAGINED; i++) {
                    found.set(i, luck[i] < present * agrees);
                }
                for (int i = 0; i < matches.length; i++) {
                    for (int mate = 0; mate < MATES; mate++) {
                        found.set(mate * stride + IMAGINED + i, part.shared(matches[i][0], matches[i][mate + 1]));
                    }
                }
                parts.add(part);
                finds.add(found);
            }
        }
        List<Key> keys = new ArrayList<>();
        BitSet all = new BitSet();
        all.set(0, MATES * stride);
        extend(List.of(), all, 0, parts, finds, keys);
        for (Key key : keys) {
            for (int mate = 1; mate < MATES; mate++) {
                key.finds.or(key.finds.get(mate * stride, (mate + 1) * stride));
            }
            key.finds.clear(stride, MATES * stride);
        }
        return keys;
    }

    /** Adds every key of up to three parts of different features. */
    private void extend(
            List<Blocks.Part> start,
            BitSet found,
            int from,
            List<Blocks.Part> parts,
            List<BitSet> finds,
            List<Key> keys) {
        for (int i = from; i < parts.size() && start.size() < 3; i++) {
            int f = parts.get(i).definition().comparison();
            if (start.stream().noneMatch(part -> part.definition().comparison() == f)) {
                List<Blocks.Part> key =
                        Stream.concat(start.stream(), Stream.of(parts.get(i))).toList();
                BitSet both = (BitSet) found.clone();
                both.and(finds.get(i));
                keys.add(new Key(key, both, keys.size(), overhead()));
                extend(key, both, i + 1, parts, finds, keys);
            }
        }
    }

    private List<KeyPart> parts(int f) {
        KeyPart value = new KeyPart(f, Token.VALUE, 0);
        return switch (readings.feature(f).ladder()) {
            case GIVEN_NAME ->
                List.of(
                        value,
                        new KeyPart(f, Token.NICKNAME, 0),
                        new KeyPart(f, Token.START, 1),
                        new KeyPart(f, Token.SOUND, 0));
            case FAMILY_NAME ->
                List.of(
                        value,
                        new KeyPart(f, Token.SOUND, 0),
                        new KeyPart(f, Token.START, 2),
                        new KeyPart(f, Token.END, 3));
            case COMPANY, TEXT, EMAIL -> List.of(value, new KeyPart(f, Token.WORD, 0), new KeyPart(f, Token.START, 4));
            case STREET, POSTCODE -> List.of(value, new KeyPart(f, Token.START, 3));
            case DATE, IDENTIFIER, PHONE ->
                List.of(value, new KeyPart(f, Token.START, 4), new KeyPart(f, Token.END, 4));
            case NUMBER, CATEGORY -> List.of(value);
        };
    }

    /** Merits only fall as matches are found and costs become known, so a key that stays on top is the best. */
    private List<List<KeyPart>> cover(List<Key> keys, int matches) {
        PriorityQueue<Key> queue = new PriorityQueue<>(Comparator.<Key>comparingDouble(key -> -key.merit)
                .thenComparingInt(key -> key.parts.size())
                .thenComparingInt(key -> key.number));
        queue.addAll(keys);
        double budget = Math.max(Math.min(SMALL_BUDGET, PAIRS_PER_ROW_IF_SMALL * overhead()), PAIRS_PER_ROW * rows);
        BitSet found = new BitSet();
        List<List<KeyPart>> chosen = new ArrayList<>();
        while (!queue.isEmpty() && chosen.size() < MOST_KEYS) {
            Key key = queue.remove();
            key.finds.andNot(found);
            double gain = key.finds.cardinality();
            double least = Math.max(
                    LEAST_GAIN, LEAST_GAIN_PER_MILLION * Math.min(key.cost, 5 * overhead()) / Math.max(1e6, rows));
            if (gain == 0 || gain < least * matches) {
                continue;
            }
            if (gain / key.cost < key.merit) {
                key.merit = gain / key.cost;
                queue.add(key);
            } else if (key.pairs < 0) {
                measure(key);
                queue.add(key);
            } else if (key.pairs <= budget) {
                budget -= key.pairs;
                found.or(key.finds);
                chosen.add(key.parts.stream().map(Blocks.Part::definition).toList());
            }
        }
        return chosen;
    }

    /** What any key costs. In a tiny table this outweighs the pairs, so that broad keys win there. */
    private double overhead() {
        return Math.max(rows, LEAST_OVERHEAD);
    }

    /** A key that many entities would hold beyond the collision limit finds nothing for them, and is ruled out. */
    private void measure(Key key) {
        Blocks blocks = new Blocks(key.parts, counted, partition::root);
        double scale = rows / counted.length;
        double[] pairsAndLost = new double[2];
        blocks.forEach((from, to) -> {
            double size = to - from;
            pairsAndLost[0] += size * (size - 1) / 2 * scale * scale;
            pairsAndLost[1] += size > 2 && (size - 1) * scale > Turn.COLLISION_LIMIT ? size : 0;
        });
        // An entity looks for candidates when a row arrives and again after each merge.
        double searches = 2 * rows / entities - 1;
        key.pairs = pairsAndLost[1] > 0.1 * blocks.phrases() ? Double.POSITIVE_INFINITY : pairsAndLost[0] * searches;
        key.cost = Math.max(overhead(), blocks.phrases() * scale) + pairsAndLost[0] * searches;
    }

    private static IntStream spread(int size, int most) {
        int count = Math.min(size, most);
        return IntStream.range(0, count).map(i -> (int) ((long) i * size / count));
    }
}
