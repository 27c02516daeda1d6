package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import kindred.model.entity.Stamp;

/** Reads the outbox by time, a transaction at a time. */
public final class Commits {
    private static final int PAGE = 100;
    private static final String SELECT = "SELECT change, part, username, time, events FROM {t}.outbox ";

    /** The events of one transaction, in their order. */
    public record Commit(long change, Stamp stamp, List<Event> events) {}

    private record Part(long change, int number, Stamp stamp, String events) {}

    private final Sql sql;

    Commits(Sql sql) {
        this.sql = sql;
    }

    public Optional<Commit> find(long change) {
        List<Part> parts = sql.list(SELECT + "WHERE change = ? ORDER BY part", Commits::read, change);
        return parts.isEmpty() ? Optional.empty() : Optional.of(join(parts));
    }

    /** Those from one time to another, both included, newest first; fetched as they are asked for. */
    public Iterator<Commit> between(long from, long to) {
        Paged<Part> rows = new Paged<>(last -> sql.list(
                SELECT + """
                WHERE time >= ? AND (time, change, part) < (?, ?, ?)
                ORDER BY time DESC, change DESC, part DESC LIMIT ?""",
                Commits::read,
                from,
                last == null ? to : last.stamp.time(),
                last == null ? Long.MAX_VALUE : last.change,
                last == null ? 0 : last.number,
                PAGE));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public Commit next() {
                Deque<Part> parts = new ArrayDeque<>(List.of(rows.next()));
                while (parts.getFirst().number > 0 && rows.hasNext() && rows.peek().change == parts.getFirst().change) {
                    parts.addFirst(rows.next());
                }
                return join(List.copyOf(parts));
            }
        };
    }

    private static Commit join(List<Part> parts) {
        return new Commit(
                parts.get(0).change,
                parts.get(0).stamp,
                parts.stream()
                        .flatMap(part -> EventFormat.read(part.events).stream())
                        .toList());
    }

    private static Part read(ResultSet row) throws SQLException {
        return new Part(row.getLong(1), row.getInt(2), new Stamp(row.getString(3), row.getLong(4)), row.getString(5));
    }
}
