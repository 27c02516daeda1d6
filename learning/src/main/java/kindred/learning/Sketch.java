package kindred.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kindred.engine.probabilistic.Tally;
import kindred.engine.probabilistic.Term;
import org.jspecify.annotations.Nullable;

/** Groups the sample quickly, the surest pairs first, judging each merge on the two entities as they stand. */
final class Sketch {
    private static final double WORTH_TRYING = -4;
    private static final double SURE_ENOUGH = 1;
    private static final int LARGEST = 200;

    private final Readings readings;
    private final Model model;
    private final Partition partition;
    private final @Nullable Tally[] @Nullable [] tallies;
    private final Map<Integer, List<Integer>> apart = new HashMap<>();

    private Sketch(Readings readings, Model model) {
        this.readings = readings;
        this.model = model;
        this.partition = new Partition(readings.size());
        this.tallies = new Tally[readings.size()][];
    }

    static Partition of(Readings readings, Model model, Readings.Pairs pairs, double[] odds, List<Decision> decisions) {
        Sketch sketch = new Sketch(readings, model);
        decisions.forEach(sketch::obey);
        long[] order = IntStream.range(0, odds.length)
                .filter(pair -> odds[pair] > WORTH_TRYING)
                .mapToLong(pair -> (Math.round(-odds[pair] * 1000) << 32) | pair)
                .sorted()
                .toArray();
        Map<Long, Integer> refusedAtSize = new HashMap<>();
        for (long entry : order) {
            int one = sketch.partition.root(pairs.first((int) entry));
            int other = sketch.partition.root(pairs.second((int) entry));
            int size = sketch.partition.size(one) + sketch.partition.size(other);
            if (one != other && size <= LARGEST) {
                // Spread, because Long.hashCode of two packed numbers collides.
                long key = Candidates.pair(one, other) * 0x9E3779B97F4A7C15L;
                if (refusedAtSize.getOrDefault(key, 0) != size && !sketch.tryToJoin(one, other)) {
                    refusedAtSize.put(key, size);
                }
            }
        }
        return sketch.partition;
    }

    private void obey(Decision decision) {
        int one = partition.root(decision.first());
        int other = partition.root(decision.second());
        if (one != other && decision.match()) {
            join(one, other);
        } else if (one != other) {
            apart.computeIfAbsent(one, root -> new ArrayList<>()).add(other);
            apart.computeIfAbsent(other, root -> new ArrayList<>()).add(one);
        }
    }

    private boolean tryToJoin(int one, int other) {
        boolean allowed = apart.getOrDefault(one, List.of()).stream().noneMatch(row -> partition.root(row) == other)
                && model.scorer().odds(tallies(one), tallies(other)) >= SURE_ENOUGH;
        if (allowed) {
            join(one, other);
        }
        return allowed;
    }

    private void join(int one, int other) {
        int kept = partition.join(one, other);
        List<Integer> marks = apart.remove(one + other - kept);
        if (marks != null) {
            apart.computeIfAbsent(kept, root -> new ArrayList<>()).addAll(marks);
        }
        tallies[one] = null;
        tallies[other] = null;
    }

    private @Nullable Tally[] tallies(int root) {
        @Nullable Tally[] known = tallies[root];
        if (known == null) {
            known = new Tally[readings.count()];
            int[] members = partition.members(root);
            List<Term> terms = new ArrayList<>(members.length);
            for (int f = 0; f < known.length; f++) {
                terms.clear();
                int[] values = readings.feature(f).rows();
                for (int row : members) {
                    if (values[row] != Column.MISSING) {
                        terms.add(model.estimate(f).term(values[row]));
                    }
                }
                known[f] = Tally.of(terms);
            }
            tallies[root] = known;
        }
        return known;
    }
}
