package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How far one tenant's background work is behind.
 *
 * @param lags by outbox cursor; under the empty name, that of a reader which has not begun
 */
public record Standing(MatchQueue.Backlog backlog, long parked, Map<String, Lag> lags) {
    /** A statement locks a dozen tables and indexes for each schema, and PostgreSQL's lock table is small. */
    private static final int SCHEMAS_PER_STATEMENT = 32;

    private static final String OF_SCHEMA = """
            SELECT '{s}', name,
                   (SELECT ARRAY[coalesce(sum(size), 0), coalesce(extract(epoch FROM now() - min(queued)) * 1000, 0)::bigint]
                    FROM {s}.match_queue),
                   (SELECT count(*) FROM {s}.token_set WHERE trouble IS NOT NULL AND parked),
                   (SELECT sequence FROM {s}.outbox_cursor WHERE name = '') - place,
                   (SELECT ARRAY[last_sequence - size - place, time] FROM {s}.outbox
                    WHERE last_sequence > place ORDER BY last_sequence LIMIT 1),
                   (SELECT ARRAY[coalesce(sum(size), 0), coalesce(min(time), 0)]
                    FROM (SELECT size, time FROM {s}.outbox WHERE last_sequence IS NULL OFFSET 0) unnumbered)
            FROM (SELECT name, CASE name WHEN '' THEN 0 ELSE sequence END AS place FROM {s}.outbox_cursor) cursors""";

    /** The events that a reader has not had and can still get, and the time of the first of them; 0 if there is none. */
    public record Lag(long events, long since) {}

    public Lag lag(String cursor) {
        return lags.getOrDefault(cursor, lags.getOrDefault("", new Lag(0, 0)));
    }

    /** By schema; all must be in one database. One that cannot be read just now is left out, and hides no other. */
    static Map<String, Standing> of(List<String> schemas, Store store) {
        Map<String, Standing> found = new HashMap<>();
        for (int from = 0; from < schemas.size(); from += SCHEMAS_PER_STATEMENT) {
            List<String> some = schemas.subList(from, Math.min(schemas.size(), from + SCHEMAS_PER_STATEMENT));
            try {
                found.putAll(store.read(some.get(0), session -> session.standings(some)));
            } catch (StoreFailure | Conflict failure) {
                if (failure instanceof StoreFailure refused && refused.outage() && !refused.lockTimedOut()) {
                    throw failure;
                }
                if (some.size() > 1) {
                    some.forEach(schema -> found.putAll(of(List.of(schema), store)));
                }
            }
        }
        return found;
    }

    static Map<String, Standing> read(List<String> schemas, Sql sql) {
        sql.update("SET LOCAL lock_timeout = 50; SET LOCAL statement_timeout = 10000");
        Map<String, Standing> found = new HashMap<>();
        sql.each(
                schemas.stream()
                        .map(schema -> OF_SCHEMA.replace("{s}", Sql.checkedName(schema)))
                        .collect(Collectors.joining(" UNION ALL ")),
                row -> {
                    long[] queue = Sql.longs(row, 3);
                    Standing first = new Standing(
                            new MatchQueue.Backlog(queue[0], Math.max(0, queue[1])), row.getLong(4), new HashMap<>());
                    found.computeIfAbsent(row.getString(1), schema -> first)
                            .lags
                            .put(row.getString(2), lag(row));
                });
        return found;
    }

    private static Lag lag(ResultSet row) throws SQLException {
        long[] unnumbered = Sql.longs(row, 7);
        if (row.getArray(6) == null) {
            return new Lag(unnumbered[0], unnumbered[1]);
        }
        long[] next = Sql.longs(row, 6);
        long purged = Math.max(0, next[0]);
        return new Lag(row.getLong(5) - purged + unnumbered[0], next[1]);
    }
}
