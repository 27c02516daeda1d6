package kindred.comparators.builtin;

import java.util.Arrays;

/**
 * Edits between two texts, counted in code points. Exact for texts of up to 1,400 code points. For longer ones the work
 * is capped, and a distance beyond the cap (195 edits at 10,240 code points) is overstated.
 */
enum EditDistance {
    LEVENSHTEIN,
    /** Optimal string alignment: a swap of neighbours is one edit too. */
    WITH_SWAPS;

    private static final int MOST_CELLS = 2_000_000;

    int between(int[] a, int[] b) {
        return upTo(a, b, Math.max(a.length, b.length));
    }

    boolean within(int[] a, int[] b, int limit) {
        return upTo(a, b, limit) <= limit;
    }

    /** The distance if it is at most {@code limit}, else an upper bound of it. */
    int upTo(int[] a, int[] b, int limit) {
        if (Math.abs(a.length - b.length) > limit) {
            return Math.max(a.length, b.length);
        }
        int start = 0;
        int rows = a.length;
        int columns = b.length;
        while (rows > 0 && columns > 0 && a[start] == b[start]) {
            start++;
            rows--;
            columns--;
        }
        while (rows > 0 && columns > 0 && a[start + rows - 1] == b[start + columns - 1]) {
            rows--;
            columns--;
        }
        int longer = Math.max(rows, columns);
        if (rows == 0 || columns == 0 || longer == 1) {
            return longer;
        }
        int band = Math.min(Math.min(limit, longer), MOST_CELLS / longer);
        int distance = Math.abs(rows - columns) > band ? longer : banded(a, b, start, rows, columns, band);
        return distance <= band ? distance : longer;
    }

    /** Fills only the cells within {@code band} of the diagonal; the result exceeds the band if the distance does. */
    private int banded(int[] a, int[] b, int start, int rows, int columns, int band) {
        int[] older = new int[columns + 2];
        int[] previous = new int[columns + 2];
        int[] current = new int[columns + 2];
        Arrays.setAll(previous, column -> column);
        for (int row = 1; row <= rows; row++) {
            int from = Math.max(1, row - band);
            int to = Math.min(columns, row + band);
            int x = start + row - 1;
            current[from - 1] = from == 1 ? row : band + 1;
            current[to + 1] = band + 1;
            int least = current[from - 1];
            for (int column = from; column <= to; column++) {
                int y = start + column - 1;
                int cost = Math.min(
                        previous[column - 1] + (a[x] == b[y] ? 0 : 1),
                        Math.min(previous[column], current[column - 1]) + 1);
                if (this == WITH_SWAPS && row > 1 && column > 1 && a[x] == b[y - 1] && a[x - 1] == b[y]) {
                    cost = Math.min(cost, older[column - 2] + 1);
                }
                current[column] = cost;
                least = Math.min(least, cost);
            }
            if (least > band) {
                return least;
            }
            int[] spare = older;
            older = previous;
            previous = current;
            current = spare;
        }
        return previous[columns];
    }

    /** 1 − d/L, where L is the longer length. */
    double similarity(int[] a, int[] b) {
        return 1 - (double) between(a, b) / Math.max(1, Math.max(a.length, b.length));
    }
}
