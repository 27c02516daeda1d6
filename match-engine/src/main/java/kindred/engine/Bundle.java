package kindred.engine;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Operands under one nested attribute, which one pair of nested values must satisfy together. */
final class Bundle extends Operand {
    private final int rows;
    private final Conjunction paired;
    private final Conjunction pooled;
    private final double failed;

    /**
     * Takes the operands that are tested on pairs of nested rows, and those that see all admitted values at once from
     * the enclosing row. {@code failed} is the relevance where strict constraints leave no nested value.
     */
    Bundle(int rows, Conjunction paired, Conjunction pooled, double weight, double failed) {
        super(null, paired.totalWeight() + pooled.totalWeight() == 0 ? 0 : weight, 2 + paired.cost() + pooled.cost());
        this.rows = rows;
        this.paired = paired;
        this.pooled = pooled;
        this.failed = failed;
    }

    @Override
    boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        boolean found = false;
        for (int i = Cell.size(first[rows]) - 1; i >= 0 && !found; i--) {
            for (int j = Cell.size(second[rows]) - 1; j >= 0 && !found; j--) {
                found = paired.holds(Cell.row(first[rows], i), Cell.row(second[rows], j), null);
            }
        }
        if (trace != null) {
            RowPair closest = closest(first, second, pair -> paired.countHolding(pair.left, pair.right));
            paired.holds(closest.left, closest.right, trace);
        }
        return (found || trace != null) && pooled.holds(first, second, trace) && found;
    }

    @Override
    double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        double best = -1;
        for (int i = Cell.size(first[rows]) - 1; i >= 0; i--) {
            for (int j = Cell.size(second[rows]) - 1; j >= 0; j--) {
                double relevance = paired.relevance(Cell.row(first[rows], i), Cell.row(second[rows], j), null);
                if (relevance > best) {
                    best = relevance;
                }
            }
        }
        if (trace != null) {
            RowPair closest = closest(first, second, pair -> paired.relevance(pair.left, pair.right, null));
            paired.relevance(closest.left, closest.right, trace);
        }
        double others = pooled.relevance(first, second, trace);
        if (best < 0) {
            return failed;
        }
        if (pooled.totalWeight() == 0) {
            return best;
        }
        return (best * paired.totalWeight() + others * pooled.totalWeight())
                / (paired.totalWeight() + pooled.totalWeight());
    }

    /** The pair of nested values that an explanation shows: the one that decided, or else the nearest miss. */
    private RowPair closest(@Nullable Object[] first, @Nullable Object[] second, ToDoubleFunction<RowPair> merit) {
        RowPair closest = new RowPair(Cell.row(first[rows], 0), Cell.row(second[rows], 0));
        double best = -1;
        for (int i = 0; i < Cell.size(first[rows]); i++) {
            for (int j = 0; j < Cell.size(second[rows]); j++) {
                RowPair pair = new RowPair(Cell.row(first[rows], i), Cell.row(second[rows], j));
                double found = merit.applyAsDouble(pair);
                if (found > best) {
                    best = found;
                    closest = pair;
                }
            }
        }
        return closest;
    }

    @Override
    Partials tokenize(@Nullable Object[] row, PhraseRun run) {
        Partials union = Partials.IMPOSSIBLE;
        for (int i = 0; i < Cell.size(row[rows]); i++) {
            union = union.or(paired.phrases(Cell.row(row[rows], i), run));
        }
        return union;
    }

    @Override
    Prospect prospect(@Nullable Object[] row) {
        Prospect best = Prospect.FAILS;
        for (int i = 0; i < Cell.size(row[rows]); i++) {
            best = best.or(paired.prospect(Cell.row(row[rows], i)));
        }
        return best.and(pooled.prospect(row));
    }

    @Override
    boolean scorable(@Nullable Object[] row) {
        return !Double.isNaN(failed)
                || IntStream.range(0, Cell.size(row[rows])).anyMatch(i -> paired.scorable(Cell.row(row[rows], i)));
    }

    @Override
    boolean hasValue(@Nullable Object[] row) {
        for (int i = 0; i < Cell.size(row[rows]); i++) {
            if (paired.hasValue(Cell.row(row[rows], i))) {
                return true;
            }
        }
        return pooled.hasValue(row);
    }

    private static final class RowPair {
        private final @Nullable Object[] left;
        private final @Nullable Object[] right;

        RowPair(@Nullable Object[] left, @Nullable Object[] right) {
            this.left = left;
            this.right = right;
        }
    }
}
