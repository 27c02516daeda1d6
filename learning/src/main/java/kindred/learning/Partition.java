package kindred.learning;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A division of the sample's rows into presumed entities, each named by one of its rows. */
final class Partition {
    private static final int PARTNERS = 4;
    private static final int LARGEST_COUNTED = 30;

    private final int[] roots;
    private final int[] next;
    private final int[] sizes;

    /** Every row on its own. */
    Partition(int size) {
        this.roots = IntStream.range(0, size).toArray();
        this.next = roots.clone();
        this.sizes = new int[size];
        Arrays.fill(sizes, 1);
    }

    int root(int row) {
        return roots[row];
    }

    int size(int row) {
        return sizes[roots[row]];
    }

    boolean together(long pair) {
        return roots[Candidates.first(pair)] == roots[Candidates.second(pair)];
    }

    int[] roots() {
        return IntStream.range(0, roots.length).filter(row -> roots[row] == row).toArray();
    }

    int[] members(int row) {
        int[] members = new int[size(row)];
        for (int i = 0, member = row; i < members.length; i++, member = next[member]) {
            members[i] = member;
        }
        return members;
    }

    /** Joins two different entities, and returns the root of the result. */
    int join(int one, int other) {
        int kept = size(one) >= size(other) ? roots[one] : roots[other];
        int gone = roots[one] + roots[other] - kept;
        for (int member : members(gone)) {
            roots[member] = kept;
        }
        sizes[kept] += sizes[gone];
        int after = next[kept];
        next[kept] = next[gone];
        next[gone] = after;
        return kept;
    }

    /** The pairs inside entities. A huge entity is more likely a mistake than a lesson, and counts for less. */
    double pairs() {
        return Arrays.stream(roots)
                .mapToDouble(root -> (Math.min(sizes[root], LARGEST_COUNTED) - 1) / 2.0)
                .sum();
    }

    /** Pairs inside entities: all of a small one's, and a few for each row of a large one. */
    long[] somePairs(Random random) {
        LongStream.Builder pairs = LongStream.builder();
        for (int root : roots()) {
            int[] members = members(root);
            for (int i = members.length - 1; i > 0; i--) {
                int j = random.nextInt(i + 1);
                int member = members[i];
                members[i] = members[j];
                members[j] = member;
            }
            for (int i = 0; i < Math.min(members.length, LARGEST_COUNTED); i++) {
                for (int j = Math.max(0, i - PARTNERS); j < i; j++) {
                    pairs.add(Candidates.pair(members[i], members[j]));
                }
            }
        }
        return pairs.build().toArray();
    }
}
