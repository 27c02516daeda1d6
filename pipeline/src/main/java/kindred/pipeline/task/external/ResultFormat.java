package kindred.pipeline.task.external;

/** The layouts of an external match's result. Stored by name. */
public enum ResultFormat {
    /** A line for each match. */
    JSON,
    /** A line for each input record. */
    JSON_V2,
    CSV;

    String file() {
        return this == CSV ? "matches.csv" : "matches.jsonl";
    }

    String mediaType() {
        return this == CSV ? "text/csv; charset=utf-8" : "application/x-ndjson";
    }
}
