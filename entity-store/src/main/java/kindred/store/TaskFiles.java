package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tasks' input, scratch and result files, kept in pieces because replicas share nothing but the database. */
public final class TaskFiles {
    public static final int PIECE_BYTES = 512 * 1024;

    /** Only a result has a media type, and only once its task has ended does it have a time when it expires. */
    public record File(
            UUID task,
            String name,
            @Nullable String mediaType,
            long size,
            @Nullable Long expires) {}

    private static final String SELECT = "SELECT task, name, media_type, size, expires FROM {t}.task_file ";

    private final Sql sql;

    TaskFiles(Sql sql) {
        this.sql = sql;
    }

    /** Adds to the end of a file, which is made if need be. */
    public void append(UUID task, String name, @Nullable String mediaType, byte[] bytes) {
        long start =
                sql.number("""
                INSERT INTO {t}.task_file AS f (task, name, media_type, size) VALUES (?, ?, nullif(?, ''), ?)
                ON CONFLICT (task, name) DO UPDATE SET size = f.size + excluded.size RETURNING size""", task, name, Objects.requireNonNullElse(mediaType, ""), bytes.length) - bytes.length;
        for (int from = 0; from < bytes.length; from += PIECE_BYTES) {
            sql.update(
                    "INSERT INTO {t}.task_file_piece (task, name, start, bytes) VALUES (?, ?, ?, ?)",
                    task,
                    name,
                    start + from,
                    Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PIECE_BYTES)));
        }
    }

    /** The bytes from the offset to the end of their piece; none at the end of the file, or if there is no such file. */
    public byte[] piece(UUID task, String name, long offset) {
        return sql.list("""
                        SELECT substring(bytes FROM least(? - start, length(bytes))::int + 1) FROM {t}.task_file_piece
                        WHERE task = ? AND name = ? AND start <= ? ORDER BY start DESC LIMIT 1""", row -> row.getBytes(1), offset, task, name, offset).stream()
                .findFirst()
                .orElse(new byte[0]);
    }

    public List<File> of(Collection<UUID> tasks) {
        return sql.list(SELECT + "WHERE task = ANY (?::uuid[]) ORDER BY task, name", TaskFiles::file, (Object)
                tasks.stream().map(UUID::toString).toArray(String[]::new));
    }

    /** The tasks that hold files of any kind, oldest first. */
    public List<UUID> holders() {
        return sql.list(
                "SELECT id FROM {t}.task WHERE id = ANY (ARRAY(SELECT DISTINCT task FROM {t}.task_file)) ORDER BY serial",
                row -> row.getObject(1, UUID.class));
    }

    /** Removes all but the results, and gives those their time. */
    public void keepResults(UUID task, long until) {
        sql.update("DELETE FROM {t}.task_file WHERE task = ? AND media_type IS NULL", task);
        sql.update("UPDATE {t}.task_file SET expires = ? WHERE task = ?", until, task);
    }

    public void remove(UUID task) {
        sql.update("DELETE FROM {t}.task_file WHERE task = ?", task);
    }

    public void remove(UUID task, String name) {
        sql.update("DELETE FROM {t}.task_file WHERE task = ? AND name = ?", task, name);
    }

    public void expire(long now) {
        sql.update("DELETE FROM {t}.task_file WHERE expires <= ?", now);
    }

    private static File file(ResultSet row) throws SQLException {
        return new File(
                row.getObject(1, UUID.class),
                row.getString(2),
                row.getString(3),
                row.getLong(4),
                row.getObject(5, Long.class));
    }
}
