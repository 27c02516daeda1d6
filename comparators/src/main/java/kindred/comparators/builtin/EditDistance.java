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
    private static final int LATIN = 256;

    /** For each Latin-1 character, its places in the text at hand. All zero between calls. */
    private static final ThreadLocal<long[]> PLACES = ThreadLocal.withInitial(() -> new long[LATIN]);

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
        if (Math.abs(rows - columns) > band) {
            return longer;
        }
        int distance = rows <= Long.SIZE && isLatin(a, start, rows)
                ? bitParallel(a, b, start, rows, columns, band)
                : banded(a, b, start, rows, columns, band);
        return distance <= band ? distance : longer;
    }

    private static boolean isLatin(int[] text, int start, int length) {
        int all = 0;
        for (int i = start; i < start + length; i++) {
            all |= text[i];
        }
        return (all & -LATIN) == 0;
    }

    /**
     * Myers's algorithm, with Hyyrö's term for swaps: a column of the table is the bits at which it rises and falls. Stops
     * once the remaining columns cannot bring the distance back within the band.
     */
    private int bitParallel(int[] a, int[] b, int start, int rows, int columns, int band) {
        long[] places = PLACES.get();
        for (int row = 0; row < rows; row++) {
            places[a[start + row]] |= 1L << row;
        }
        long rises = -1;
        long falls = 0;
        long level = 0;
        long equalBefore = 0;
        int distance = rows;
        for (int column = 0; column < columns && distance - (columns - column) <= band; column++) {
            int c = b[start + column];
            long equal = (c & -LATIN) == 0 ? places[c] : 0;
            long swaps = this == WITH_SWAPS ? ((~level & equal) << 1) & equalBefore : 0;
            level = (((equal & rises) + rises) ^ rises) | equal | falls | swaps;
            long gains = falls | ~(level | rises);
            long losses = level & rises;
            distance += (int) ((gains >>> (rows - 1)) & 1) - (int) ((losses >>> (rows - 1)) & 1);
            gains = (gains << 1) | 1;
            rises = (losses << 1) | ~(level | gains);
            falls = gains & level;
            equalBefore = equal;
        }
        for (int row = 0; row < rows; row++) {
            places[a[start + row]] = 0;
        }
        return distance;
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
