package kindred.pipeline.search;

/**
 * How much the background indexer takes in one turn. During a quick stream of writes on few cores, a long turn would
 * hold up their matching and their events. It then takes short ones, and stays far enough behind to find most records
 * merged already.
 */
enum Portion {
    NOTHING_YET,
    SLICE,
    BATCH;

    static final int SLICE_EVENTS = 100;

    /** Slices have not kept up. */
    private static final int FAR_BEHIND = 20 * SLICE_EVENTS;

    static Portion of(SearchIndexer.Backlog backlog, boolean streaming) {
        if (!streaming || backlog.objects() > 0 || backlog.events() > FAR_BEHIND) {
            return BATCH;
        }
        return backlog.events() < 2 * SLICE_EVENTS ? NOTHING_YET : SLICE;
    }
}
