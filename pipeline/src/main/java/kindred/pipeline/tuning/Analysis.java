package kindred.pipeline.tuning;

/** What a profiling can measure. */
enum Analysis {
    PHRASES("matchToken"),
    SHARING("matchTokenIntersections"),
    GROUPS_PER_ENTITY("matchGroupsPerMatchDocument"),
    ENTITIES_PER_GROUP("matchDocumentsPerMatchGroup"),
    MATCHES("matchDocumentMatches");

    final String key;

    Analysis(String key) {
        this.key = key;
    }
}
