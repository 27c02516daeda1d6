package kindred.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What waits for background work in one tenant's schema.
 *
 * @param queued whether the match queue holds anything
 * @param tasks whether a task is neither finished nor paused
 * @param unnumbered whether there are events that have no sequence number yet
 * @param caughtUp the outbox cursors that have passed every numbered event
 * @param anyEvents whether an event has ever been numbered
 * @param indexDue when the search index has work that no event announces
 */
public record Pending(
        boolean queued, boolean tasks, boolean unnumbered, Set<String> caughtUp, boolean anyEvents, long indexDue) {
    private static final String OF_SCHEMA = """
            SELECT '{s}',
                   (SELECT min(type) FROM {s}.match_queue) IS NOT NULL,
                   EXISTS (SELECT FROM {s}.task WHERE ended IS NULL AND status <> 'PAUSED'),
                   EXISTS (SELECT FROM {s}.outbox WHERE last_sequence IS NULL),
                   ARRAY(SELECT name FROM {s}.outbox_cursor WHERE name > '' AND sequence >= head.sequence),
                   head.sequence > 0,
                   coalesce((SELECT 0 FROM {s}.search_state WHERE walked_to IS NOT NULL),
                            (SELECT min(due) FROM {s}.search_entry), 9223372036854775807)
            FROM {s}.outbox_cursor head WHERE name = ''""";

    /** Whether events may be waiting for the reader with this cursor. */
    public boolean eventsFor(String cursor) {
        return unnumbered || (anyEvents && !caughtUp.contains(cursor));
    }

    public boolean indexing(long now) {
        return indexDue <= now || eventsFor(SearchIndex.CURSOR);
    }

    /** One statement for all the schemas. It gives up rather than wait for one that is being migrated or dropped. */
    static Map<String, Pending> in(List<String> schemas, Sql sql) {
        sql.update("SET LOCAL lock_timeout = 50");
        Map<String, Pending> found = new HashMap<>();
        sql.each(
                schemas.stream()
                        .map(schema -> OF_SCHEMA.replace("{s}", Sql.checkedName(schema)))
                        .collect(Collectors.joining(" UNION ALL ")),
                row -> found.put(
                        row.getString(1),
                        new Pending(
                                row.getBoolean(2),
                                row.getBoolean(3),
                                row.getBoolean(4),
                                Set.of(Sql.texts(row, 5)),
                                row.getBoolean(6),
                                row.getLong(7))));
        return found;
    }
}
