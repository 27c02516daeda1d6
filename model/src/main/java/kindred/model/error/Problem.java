package kindred.model.error;

/** One fault in a document, at a JSON path such as {@code $.entityTypes[0].matchGroups[2].rule.exact[0]}. */
public record Problem(ErrorCode code, String path, String message) {
    @Override
    public String toString() {
        return path + ": " + message + " (" + code.number() + ")";
    }
}
