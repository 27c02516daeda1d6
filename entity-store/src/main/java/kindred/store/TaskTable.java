package kindred.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import kindred.model.entity.Stamp;

/** The tenant's tasks. A running chunk holds {@link Locks#tryRunning}, and locks its task's row only as it ends. */
public final class TaskTable {
    private record Texts(Map<String, String> texts) {}

    private static final String SELECT = """
            SELECT id, group_id, type, name, parameters, status, created_by, created, updated_by, updated,
                   started, ended, checkpoint, state, processed, total, busy, error FROM {t}.task
            """;

    private final Sql sql;

    TaskTable(Sql sql) {
        this.sql = sql;
    }

    public UUID add(String type, String name, Map<String, String> parameters, Stamp stamp) {
        UUID id = UUID.randomUUID();
        sql.update(
                """
                INSERT INTO {t}.task (id, group_id, type, name, parameters, status, created_by, created,
                                      updated_by, updated, checkpoint, state, processed, busy)
                VALUES (?, ?, ?, ?, ?, 'SCHEDULED', ?, ?, ?, ?, '{}', '{}', 0, 0)""",
                id,
                UUID.randomUUID(),
                type,
                name,
                json(parameters),
                stamp.user(),
                stamp.time(),
                stamp.user(),
                stamp.time());
        return id;
    }

    public Optional<StoredTask> find(UUID id) {
        return sql.list(SELECT + "WHERE id = ?", TaskTable::task, id).stream().findFirst();
    }

    public Optional<StoredTask> lock(UUID id) {
        return sql.list(SELECT + "WHERE id = ? FOR NO KEY UPDATE", TaskTable::task, id).stream()
                .findFirst();
    }

    /** Oldest first. */
    public List<StoredTask> unfinished(int offset, int max) {
        return sql.list(SELECT + "WHERE ended IS NULL ORDER BY serial OFFSET ? LIMIT ?", TaskTable::task, offset, max);
    }

    /** The last to finish first. */
    public List<StoredTask> finished(int offset, int max) {
        return sql.list(
                SELECT + "WHERE ended IS NOT NULL ORDER BY ended DESC, serial DESC OFFSET ? LIMIT ?",
                TaskTable::task,
                offset,
                max);
    }

    public long count(boolean finished) {
        return sql.number("SELECT count(*) FROM {t}.task WHERE ended IS " + (finished ? "NOT NULL" : "NULL"));
    }

    /** The oldest {@code max} tasks that want to run, and all that wait to be paused or stopped. */
    public List<UUID> due(int max) {
        return sql.list("""
                (SELECT id FROM {t}.task WHERE ended IS NULL AND status IN ('SCHEDULED', 'PROCESSING') ORDER BY serial LIMIT ?)
                UNION ALL SELECT id FROM {t}.task WHERE ended IS NULL AND status IN ('PAUSING', 'CANCELING')""", row -> row.getObject(1, UUID.class), max);
    }

    public void save(UUID id, StoredTask.Work work, long chunkStart, long now) {
        sql.update(
                """
                UPDATE {t}.task SET checkpoint = ?, state = ?, processed = ?, total = nullif(?, -1), busy = ?,
                                    started = coalesce(started, ?), updated = ? WHERE id = ?""",
                json(work.checkpoint()),
                work.state(),
                work.processed(),
                Objects.requireNonNullElse(work.total(), -1L),
                work.busyMillis(),
                chunkStart,
                now,
                id);
    }

    public void move(UUID id, TaskStatus status, Stamp stamp) {
        sql.update(
                "UPDATE {t}.task SET status = ?, updated_by = ?, updated = ?, ended = CASE WHEN ? THEN ? END WHERE id = ?",
                status.name(),
                stamp.user(),
                stamp.time(),
                status.finished(),
                stamp.time(),
                id);
    }

    public void explain(UUID id, String error) {
        sql.update("UPDATE {t}.task SET error = ? WHERE id = ?", error.replace('\0', ' '), id);
    }

    /** Removes the tasks that ended before the time and hold no files. */
    public void forget(long before) {
        sql.update(
                "DELETE FROM {t}.task t WHERE ended < ? AND NOT EXISTS (SELECT FROM {t}.task_file WHERE task = t.id)",
                before);
    }

    private static String json(Map<String, String> texts) {
        return new String(StoredJson.write(new TreeMap<>(texts)), UTF_8);
    }

    private static Map<String, String> texts(String json) {
        return StoredJson.read("{\"texts\":" + json + "}", Texts.class).texts;
    }

    private static StoredTask task(ResultSet row) throws SQLException {
        return new StoredTask(
                row.getObject(1, UUID.class),
                row.getObject(2, UUID.class),
                row.getString(3),
                row.getString(4),
                texts(row.getString(5)),
                TaskStatus.valueOf(row.getString(6)),
                new Stamp(row.getString(7), row.getLong(8)),
                new Stamp(row.getString(9), row.getLong(10)),
                row.getObject(11, Long.class),
                row.getObject(12, Long.class),
                new StoredTask.Work(
                        texts(row.getString(13)),
                        row.getString(14),
                        row.getLong(15),
                        row.getObject(16, Long.class),
                        row.getLong(17)),
                row.getString(18));
    }
}
