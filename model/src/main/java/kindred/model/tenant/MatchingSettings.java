package kindred.model.tenant;

/** A tenant's {@code matchingConfiguration}. */
public record MatchingSettings(
        MatchStrategy strategy,
        LookupStrategy lookupStrategy,
        boolean stripDiacritics,
        boolean generateTokensForExactOrAllNull,
        boolean generateSuspectByNegativeRules,
        int tokenCollisionsLimit,
        boolean autoBypass,
        MarkRemoval notMatchRemoval,
        MarkRemoval asMatchRemoval,
        AmbiguousMatches ambiguousMatches) {

    public MatchingSettings(
            MatchStrategy strategy,
            LookupStrategy lookupStrategy,
            boolean stripDiacritics,
            boolean generateTokensForExactOrAllNull,
            boolean generateSuspectByNegativeRules,
            int tokenCollisionsLimit,
            boolean autoBypass,
            MarkRemoval notMatchRemoval,
            MarkRemoval asMatchRemoval) {
        this(
                strategy,
                lookupStrategy,
                stripDiacritics,
                generateTokensForExactOrAllNull,
                generateSuspectByNegativeRules,
                tokenCollisionsLimit,
                autoBypass,
                notMatchRemoval,
                asMatchRemoval,
                AmbiguousMatches.MERGE);
    }

    public static final MatchingSettings DEFAULTS = new MatchingSettings(
            MatchStrategy.INCREMENTAL_V2,
            LookupStrategy.LOOKUP_CODE,
            false,
            false,
            true,
            300,
            false,
            MarkRemoval.NONE,
            MarkRemoval.NONE);
}
