package kindred.benchmarks.people;

import java.util.List;
import java.util.stream.IntStream;

/** Connected components of rows, which are named by their positions. */
public final class Clusters {
    private final int[] parents;

    public Clusters(int rows) {
        parents = IntStream.range(0, rows).toArray();
    }

    public synchronized void join(int first, int second) {
        parents[root(first)] = root(second);
    }

    public synchronized List<Integer> labels() {
        return IntStream.range(0, parents.length).mapToObj(this::root).toList();
    }

    private int root(int row) {
        int at = row;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
