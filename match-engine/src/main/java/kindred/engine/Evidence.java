package kindred.engine;

/**
 * One comparison's part in a probabilistic group's result.
 *
 * @param level the label of the level that contributed most, or {@code missing}
 * @param weight in bits, after discounts; the weights and the prior's add up to the log odds of a match
 */
public record Evidence(String comparison, String level, double weight) {
    public static final String MISSING = "missing";
}
