package kindred.store;

import java.time.Duration;
import java.util.Optional;

/**
 * How far streams of records have been stored. A position commits with the records before it, so nothing that a stream
 * delivers twice is stored twice. The rows share the table of the outbox's cursors, under a prefix of their own.
 */
public final class StreamPositions {
    static final String PREFIX = "records:";

    /** A row whose name goes on with a reason, and whose number is the time until which that holds. */
    private static final String STALLED = PREFIX + "stalled:";

    private static final String NOW = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";

    /** What an index entry has room for, at four bytes a character. */
    private static final int LONGEST_REASON = 500;

    private final Sql sql;

    StreamPositions(Sql sql) {
        this.sql = sql;
    }

    /** The offset of the first message that has not been stored; empty if the stream has never been read. */
    public Optional<Long> find(String stream) {
        return sql
                .list("SELECT sequence FROM {t}.outbox_cursor WHERE name = ?", row -> row.getLong(1), PREFIX + stream)
                .stream()
                .findFirst();
    }

    /**
     * The same, or {@code start} for a new stream. No other transaction gets past this call until this one ends. It
     * comes before all of the {@link Locks}.
     */
    public long hold(String stream, long start) {
        return sql.number("""
                INSERT INTO {t}.outbox_cursor AS kept (name, sequence) VALUES (?, ?)
                ON CONFLICT (name) DO UPDATE SET sequence = kept.sequence RETURNING sequence""", PREFIX + stream, start);
    }

    public void move(String stream, long position) {
        sql.update("UPDATE {t}.outbox_cursor SET sequence = ? WHERE name = ?", position, PREFIX + stream);
    }

    /** Says why records wait in their stream. It lapses, so that a reader which has died leaves nothing behind. */
    public void noteStall(String reason, Duration lifetime) {
        clearStall();
        sql.update(
                "INSERT INTO {t}.outbox_cursor VALUES (? || left(?, ?), " + NOW + " + ?) ON CONFLICT DO NOTHING",
                STALLED,
                reason,
                LONGEST_REASON,
                lifetime.toMillis());
    }

    public void clearStall() {
        sql.update("DELETE FROM {t}.outbox_cursor WHERE starts_with(name, ?)", STALLED);
    }

    public Optional<String> stall() {
        return sql
                .list(
                        "SELECT name FROM {t}.outbox_cursor WHERE starts_with(name, ?) AND sequence > " + NOW,
                        row -> row.getString(1).substring(STALLED.length()),
                        STALLED)
                .stream()
                .findFirst();
    }
}
