package kindred.learning;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import kindred.engine.Phrases;
import kindred.engine.probabilistic.Term;
import kindred.engine.probabilistic.Tokens;
import kindred.model.rule.Probabilistic;

/** Rows grouped by the phrases of one key. A phrase's hash is the upper part of an entry, and a row the lower. */
final class Blocks {
    private static final int ROW_BITS = 20;
    private static final long ROW_MASK = (1L << ROW_BITS) - 1;

    private final long[] entries;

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
        LongStream.Builder all = LongStream.builder();
        for (int row : rows) {
            add(key, 0, 0, row, holder.applyAsInt(row), all);
        }
        this.entries = Candidates.distinct(all.build().toArray());
    }

    int phrases() {
        return entries.length;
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

    private static void add(List<Part> key, int part, long hash, int row, int holder, LongStream.Builder all) {
        if (part == key.size()) {
            all.add((hash & ~ROW_MASK) | holder);
        } else {
            for (int token : key.get(part).of(row)) {
                add(key, part + 1, (Long.rotateLeft(hash, 29) + token) * 0x9E3779B97F4A7C15L, row, holder, all);
            }
        }
    }
}
