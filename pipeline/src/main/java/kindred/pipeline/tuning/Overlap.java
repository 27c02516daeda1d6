package kindred.pipeline.tuning;

import java.util.BitSet;

/** Counts the pairs of entities that each group has, and that each two groups have in common. */
final class Overlap {
    private final long[][] both;

    Overlap(int groups) {
        this.both = new long[groups][groups];
    }

    /** Adds one pair, which these groups have. */
    void add(BitSet groups) {
        groups.stream().forEach(one -> groups.stream().forEach(other -> both[one][other]++));
    }

    /** Of the pairs that either has, the share that both have; 0 if neither has any. */
    double shared(int one, int other) {
        return (double) both[one][other] / Math.max(1, both[one][one] + both[other][other] - both[one][other]);
    }

    /** From -1 to 1. Pairs that neither has do not count, since they would make all groups look alike. */
    double correlation(int one, int other) {
        return 2 * shared(one, other) - 1;
    }

    /** Whether the first has pairs, and the second has them all. */
    boolean within(int one, int other) {
        return both[one][one] > 0 && both[one][other] == both[one][one];
    }
}
