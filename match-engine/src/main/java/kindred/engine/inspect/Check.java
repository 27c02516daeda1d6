package kindred.engine.inspect;

/** The static inspections. */
enum Check {
    PREFER_OV_ONLY("PreferOvOnlyEntity", Place.ENTITY, Weight.RECOMMENDATION),
    BAD_TOKEN_CLASS("BadMatchTokenClass", Place.TOKENS, Weight.HIGH),
    DUPLICATE_TOKENS("DuplicateTokenDefinition", Place.TOKENS, Weight.MEDIUM),
    SIMILAR_TOKENS("SimilarTokenDefinition", Place.TOKENS, Weight.MEDIUM),
    CONSTRAINT_IGNORED("EqualsIsIgnoredInToken", Place.TOKENS, Weight.RECOMMENDATION),
    NO_TOKENS("NoTokens", Place.TOKENS, Weight.MEDIUM),
    BAD_COMPARATOR("BadComparatorClass", Place.COMPARISON, Weight.HIGH),
    DUPLICATE_GROUP("DuplicateComparatorGroupDefinition", Place.COMPARISON, Weight.MEDIUM),
    ONLY_CONSTRAINT_DIFFERS("OnlyEqualsConstraintIsDifferent", Place.COMPARISON, Weight.MEDIUM),
    LESS_STRICT_GROUP("LessStrictGroupFound", Place.COMPARISON, Weight.MEDIUM),
    REPEATED_ATTRIBUTE("MultipleAttributeUsagesInMatchRule", Place.COMPARISON, Weight.RECOMMENDATION),
    ONLY_FUZZY_CLASSES_DIFFER("MatchGroupDiffersByFuzzyTokenComparator", Place.COMPARISON, Weight.MEDIUM),
    FOREIGN_TOKEN_CLASS("TokenComparatorContractViolation", Place.COMPARISON, Weight.MEDIUM),
    PARAMETERS_DIFFER("TokenComparatorParametersMismatch", Place.COMPARISON, Weight.MEDIUM),
    STRICT_TOKEN_CLASS("TokenStricterThanComparator", Place.COMPARISON, Weight.MEDIUM),
    HOUSE_NUMBER_IGNORED("HouseNumberIgnored", Place.COMPARISON, Weight.MEDIUM);

    /** Where in the answer its results stand. */
    enum Place {
        ENTITY,
        TOKENS,
        COMPARISON
    }

    /** An issue's severity, or that it is no issue. */
    enum Weight {
        RECOMMENDATION,
        MEDIUM,
        HIGH
    }

    final String id;
    final Place place;
    final Weight weight;

    Check(String name, Place place, Weight weight) {
        this.id = name + "Inspection";
        this.place = place;
        this.weight = weight;
    }
}
