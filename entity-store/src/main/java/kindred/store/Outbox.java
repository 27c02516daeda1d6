package kindred.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kindred.model.entity.Stamp;

/** Events, stored with the change that they report and read in the order of its commit. */
public final class Outbox {
    private static final int PER_ROW = 500;

    /** A cursor that is ahead of every event, and says only that a relay has been at work. */
    private static final String RELAYED = "relayed";

    /** The last sequence number that retention has removed. It only ever removes from the front. */
    private static final String PURGED = """
            coalesce((SELECT last_sequence - size FROM {t}.outbox WHERE last_sequence > 0 ORDER BY last_sequence LIMIT 1),
                     (SELECT sequence FROM {t}.outbox_cursor WHERE name = ''))""";

    /** An event at its place in the tenant's stream, which counts from 1 without gaps. */
    public record Entry(long sequence, long change, long time, long configurationVersion, Event event) {}

    private final Sql sql;
    private final Ids ids;

    Outbox(Sql sql, Ids ids) {
        this.sql = sql;
        this.ids = ids;
    }

    /** Called once in a transaction, after its last lock. */
    public void append(List<Event> events, Stamp stamp, long configurationVersion) {
        CopyRows rows = new CopyRows(8);
        for (int from = 0; from < events.size(); from += PER_ROW) {
            List<Event> part = events.subList(from, Math.min(events.size(), from + PER_ROW));
            rows.row()
                    .bigint(ids.latestChange())
                    .bigint(stamp.time())
                    .bigint(configurationVersion)
                    .absent()
                    .integer(from / PER_ROW)
                    .integer(part.size())
                    .text(stamp.user())
                    .utf8(EventFormat.write(part));
        }
        sql.copy("outbox", rows);
    }

    /** Gives sequence numbers to the events that have committed. Commit this before anything slow. */
    public void number() {
        if (sql.number("SELECT EXISTS (SELECT FROM {t}.outbox WHERE last_sequence IS NULL)::int") == 0) {
            return;
        }
        long last = sql.number("SELECT sequence FROM {t}.outbox_cursor WHERE name = '' FOR UPDATE");
        sql.defer("""
                WITH numbered AS (
                    UPDATE {t}.outbox o SET last_sequence = ? + fresh.total
                    FROM (SELECT change, part, sum(size) OVER (ORDER BY change, part) AS total
                          FROM (SELECT change, part, size FROM {t}.outbox WHERE last_sequence IS NULL OFFSET 0) waiting) fresh
                    WHERE o.change = fresh.change AND o.part = fresh.part
                    RETURNING last_sequence)
                UPDATE {t}.outbox_cursor SET sequence = greatest(sequence, (SELECT max(last_sequence) FROM numbered))
                WHERE name = ''""", List.of(last));
    }

    /** Up to {@code max} numbered events after the given sequence number. */
    public List<Entry> read(long after, int max) {
        List<Entry> entries = new ArrayList<>();
        long upTo = after + max;
        sql.each(
                """
                SELECT last_sequence - size, change, time, configuration, events FROM {t}.outbox
                WHERE last_sequence > ? AND last_sequence < ? AND last_sequence - size < ? ORDER BY last_sequence""",
                row -> {
                    long sequence = row.getLong(1);
                    for (Event event : EventFormat.read(row.getString(5))) {
                        sequence++;
                        if (sequence > after && sequence <= upTo) {
                            entries.add(new Entry(sequence, row.getLong(2), row.getLong(3), row.getLong(4), event));
                        }
                    }
                },
                after,
                upTo + PER_ROW,
                upTo);
        return entries;
    }

    /** The last sequence number that has been delivered to a destination. */
    public long delivered(String destination) {
        return sql.number("SELECT coalesce(max(sequence), 0) FROM {t}.outbox_cursor WHERE name = ?", destination);
    }

    public void markDelivered(String destination, long sequence) {
        sql.update(
                "INSERT INTO {t}.outbox_cursor VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET sequence = excluded.sequence",
                destination,
                sequence);
    }

    /** How many events a destination has not had yet and can still get. */
    public long waiting(String destination) {
        return sql.number("""
                SELECT sequence + (SELECT coalesce(sum(size), 0) FROM {t}.outbox WHERE last_sequence IS NULL)
                       - greatest((SELECT sequence FROM {t}.outbox_cursor WHERE name = ?), %s)
                FROM {t}.outbox_cursor WHERE name = ''""".formatted(PURGED), destination);
    }

    /** The last sequence number that has been given out. */
    public long head() {
        return delivered("");
    }

    /** The last sequence number that retention has removed; 0 if none. */
    public long purged() {
        return sql.number("SELECT " + PURGED);
    }

    /** Every cursor's place, by name. */
    public Map<String, Long> cursors() {
        Map<String, Long> cursors = new HashMap<>();
        sql.each(
                "SELECT name, sequence FROM {t}.outbox_cursor WHERE name > '' AND NOT starts_with(name, ?)",
                row -> cursors.put(row.getString(1), row.getLong(2)),
                StreamPositions.PREFIX);
        return cursors;
    }

    /** Until this transaction ends, no other numbers events or gets past this call. */
    public void holdHead() {
        sql.number("SELECT sequence FROM {t}.outbox_cursor WHERE name = '' FOR UPDATE");
    }

    /** Moves a cursor forward, unless it has been dropped. */
    public void advance(String destination, long sequence) {
        sql.defer(
                "UPDATE {t}.outbox_cursor SET sequence = greatest(sequence, ?) WHERE name = ?",
                List.of(sequence, destination));
    }

    /** Moves a cursor back, but not behind what retention has removed. */
    public void rewind(String destination, long sequence) {
        sql.update(
                "UPDATE {t}.outbox_cursor SET sequence = least(sequence, ?) WHERE name = ?",
                Math.max(sequence, purged()),
                destination);
    }

    /** Notes for good that a relay has tried to deliver this tenant's events. */
    public void markRelayed() {
        sql.update("INSERT INTO {t}.outbox_cursor VALUES (?, ?) ON CONFLICT DO NOTHING", RELAYED, Long.MAX_VALUE);
    }

    public boolean relayed() {
        return delivered(RELAYED) > 0;
    }

    public void dropCursor(String destination) {
        sql.update("DELETE FROM {t}.outbox_cursor WHERE name = ?", destination);
    }

    /**
     * Removes at most {@code rows} rows from the front, stopping at the first that has an event after {@code upTo} or
     * is not older than {@code time}. Returns how many went.
     */
    public int purge(long upTo, long time, int rows) {
        return sql.update("""
                WITH front AS (
                    SELECT last_sequence, bool_and(time < ?) OVER (ORDER BY last_sequence) AS old
                    FROM (SELECT last_sequence, time FROM {t}.outbox WHERE last_sequence <= ?
                          ORDER BY last_sequence LIMIT ?) oldest)
                DELETE FROM {t}.outbox WHERE last_sequence <= (SELECT max(last_sequence) FROM front WHERE old)""", time, upTo, rows);
    }
}
