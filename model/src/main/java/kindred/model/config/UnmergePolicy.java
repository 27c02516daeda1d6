package kindred.model.config;

/** Whether an entity type's contributors split off by themselves once no automatic rule ties them to the rest. */
public record UnmergePolicy(boolean enabled, boolean retainManualMerges) {
    public static final UnmergePolicy OFF = new UnmergePolicy(false, true);
}
