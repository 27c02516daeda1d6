package kindred.comparators.builtin;

import java.util.Arrays;

/** The Hungarian method. It adds in fixed point, so a matrix and its transpose give exactly the same total. */
final class Assignment {
    private static final double SCALE = 1L << 44;

    private Assignment() {}

    /** The largest sum of one cell from each row and column of a square matrix of small scores. */
    static double bestTotal(double[][] scores) {
        int size = scores.length;
        long[] rowPotential = new long[size + 1];
        long[] columnPotential = new long[size + 1];
        // Rows and columns count from 1; column 0 holds the row being placed.
        int[] rowOf = new int[size + 1];
        int[] cameFrom = new int[size + 1];
        long[] slack = new long[size + 1];
        boolean[] visited = new boolean[size + 1];
        for (int placed = 1; placed <= size; placed++) {
            rowOf[0] = placed;
            Arrays.fill(slack, Long.MAX_VALUE);
            Arrays.fill(visited, false);
            int column = 0;
            while (rowOf[column] != 0) {
                visited[column] = true;
                int row = rowOf[column];
                int next = 0;
                for (int j = 1; j <= size; j++) {
                    if (!visited[j]) {
                        long cost = -fixed(scores[row - 1][j - 1]) - rowPotential[row] - columnPotential[j];
                        if (cost < slack[j]) {
                            slack[j] = cost;
                            cameFrom[j] = column;
                        }
                        next = next == 0 || slack[j] < slack[next] ? j : next;
                    }
                }
                long step = slack[next];
                for (int j = 0; j <= size; j++) {
                    if (visited[j]) {
                        rowPotential[rowOf[j]] += step;
                        columnPotential[j] -= step;
                    } else {
                        slack[j] -= step;
                    }
                }
                column = next;
            }
            for (; column != 0; column = cameFrom[column]) {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }
        long total = 0;
        for (int j = 1; j <= size; j++) {
            total += fixed(scores[rowOf[j] - 1][j - 1]);
        }
        return total / SCALE;
    }

    private static long fixed(double score) {
        return Math.round(score * SCALE);
    }
}
