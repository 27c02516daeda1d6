package kindred.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import kindred.engine.Phrases;
import kindred.engine.probabilistic.Term;
import kindred.engine.probabilistic.Tokens;
import kindred.model.rule.Probabilistic;

/** Rows grouped by the phrases of one key. A phrase's hash is the upper part of an entry, and a row the lower. */
final class Blocks {
    private static final int ROW_BITS = 20;
    private static final long ROW_MASK = (1L << ROW_BITS) - 1;

    private final long[] entries;
    private final int phrases;

    interface Visitor {
        void block(int from, int to);
    }

    /** The hashed tokens of one key part, by value. */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(Probabilistic.KeyPart definition, int[] rows, int[][] tokens) {
        private static final int[] NONE = {};

        static Part of(Probabilistic.KeyPart definition, Feature feature, Term[] terms) {
            int[][] tokens = new int[terms.length][];
            Arrays.setAll(tokens, value -> {
                List<String> texts = Tokens.of(definition, terms[value]);
                int[] hashes = new int[texts.size()];
                Arrays.setAll(hashes, i -> Long.hashCode(Phrases.hash("", texts.get(i))));
                return hashes;
            });
            return new Part(definition, feature.rows(), tokens);
        }

        int[] of(int row) {
            return rows[row] == Column.MISSING ? NONE : tokens[rows[row]];
        }

        boolean shared(int one, int other) {
            for (int x : of(one)) {
                for (int y : of(other)) {
                    if (x == y) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** A row's phrases are entered under its {@code holder}. */
    Blocks(List<Part> key, int[] rows, IntUnaryOperator holder) {
        Part[] parts = key.toArray(Part[]::new);
        Longs all = new Longs(rows.length);
        for (int row : rows) {
            add(parts, 0, 0, row, holder.applyAsInt(row), all);
        }
        Longs repeated = mayRepeat(all);
        this.entries = repeated.distinct();
        this.phrases = all.size() - repeated.size() + entries.length;
    }

    /** Leaves out most of the entries that are alone with their phrase, which need no sorting. */
    private static Longs mayRepeat(Longs entries) {
        int bits = Math.min(24, Integer.SIZE - Integer.numberOfLeadingZeros(entries.size()) + 3);
        BitSet seen = new BitSet(1 << bits);
        BitSet twice = new BitSet(1 << bits);
        for (int i = 0; i < entries.size(); i++) {
            int place = (int) (entries.get(i) >>> (Long.SIZE - bits));
            (seen.get(place) ? twice : seen).set(place);
        }
        Longs repeated = new Longs(entries.size() / 4);
        for (int i = 0; i < entries.size(); i++) {
            if (twice.get((int) (entries.get(i) >>> (Long.SIZE - bits)))) {
                repeated.add(entries.get(i));
            }
        }
        return repeated;
    }

    int phrases() {
        return phrases;
    }

    int row(int entry) {
        return (int) (entries[entry] & ROW_MASK);
    }

    /** Visits the blocks of two or more entries. */
    void forEach(Visitor visitor) {
        for (int from = 0, to = 1; to <= entries.length; to++) {
            if (to == entries.length || entries[to] >>> ROW_BITS != entries[from] >>> ROW_BITS) {
                if (to - from > 1) {
                    visitor.block(from, to);
                }
                from = to;
            }
        }
    }

    private static void add(Part[] key, int part, long hash, int row, int holder, Longs all) {
        if (part == key.length) {
            all.add((hash & ~ROW_MASK) | holder);
        } else {
            for (int token : key[part].of(row)) {
                add(key, part + 1, (Long.rotateLeft(hash, 29) + token) * 0x9E3779B97F4A7C15L, row, holder, all);
            }
        }
    }
}
