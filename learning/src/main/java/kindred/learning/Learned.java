package kindred.learning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * The result of learning.
 *
 * @param configuration a whole business configuration with one entity type, the source {@link #SOURCE} and the group
 * @param entityType the bare name of that type
 * @param columns one per column of the table, in its order
 * @param prior the probability that two rows drawn at random match
 * @param keys the token keys, in words
 */
public record Learned(
        ObjectNode configuration,
        String entityType,
        List<ColumnProfile> columns,
        double prior,
        List<Weights> weights,
        List<String> keys) {
    public static final String SOURCE = "File";

    /** The levels of one comparison, the closest first. */
    public record Weights(String comparison, List<Level> levels) {}

    /**
     * One degree of agreement.
     *
     * @param m its share among matching pairs
     * @param u its share among other pairs
     * @param weight in bits, for values of typical frequency; above 0 it speaks for a match
     */
    public record Level(String label, double m, double u, double weight) {}
}
