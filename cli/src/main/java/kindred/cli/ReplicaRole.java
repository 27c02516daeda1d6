package kindred.cli;

import java.util.Locale;

/** A part of a server's work that a replica can take on or leave to others. */
public enum ReplicaRole {
    /** Serves the REST API and the console. */
    API,
    /** Matches, runs tasks, indexes for search and applies the retention. */
    MATCHER,
    /** Speaks to Kafka. */
    RELAY;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
