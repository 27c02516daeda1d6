package kindred.learning;

import java.util.List;

/**
 * The rows to learn from: records of entities that were drawn at random.
 *
 * @param table its columns are named by attribute paths, such as {@code Phone.Number}
 * @param entities for each row, a number that it shares with the rows that were drawn with it
 * @param scale how many entities there are for each one drawn
 */
public record Sample(Table table, List<Integer> entities, double scale, List<Decision> decisions) {
    /** Learning takes no more rows than this. */
    public static final int MOST_ROWS = 100_000;
}
