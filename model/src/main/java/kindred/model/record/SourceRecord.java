package kindred.model.record;

/**
 * One version of what one crosswalk supplied.
 *
 * @param id stays the same through all versions, names the crosswalk in URIs, and rises in order of first load
 * @param revision identifies this version
 */
public record SourceRecord(long id, long revision, Crosswalk crosswalk, Attributes attributes) {
    public CrosswalkKey key() {
        return crosswalk.key();
    }

    /** The same version number with other values, for a caller that is about to give it a new one. */
    public SourceRecord holding(Attributes values) {
        return new SourceRecord(id, revision, crosswalk, values);
    }

    public SourceRecord under(Crosswalk other) {
        return new SourceRecord(id, revision, other, attributes);
    }
}
