package kindred.store;

import java.security.SecureRandom;
import java.util.List;

/**
 * Names one state of an entity type's rows in the token index. Only the holder of the type's merge lock can rely on it.
 *
 * @param drawn at random by the last writer that named the type
 * @param unstamped counts the statements of all other writers, whatever their type and whether or not they committed
 */
record TokenStamp(long drawn, long unstamped) {
    private static final SecureRandom RANDOM = new SecureRandom();

    static TokenStamp read(Sql sql, String type) {
        return sql.list("""
                        SELECT coalesce((SELECT stamp FROM {t}.token_stamp WHERE type = ?), 0),
                               coalesce(pg_sequence_last_value('{t}.unstamped_change'), 0)""", row -> new TokenStamp(row.getLong(1), row.getLong(2)), type)
                .get(0);
    }

    /** Runs statements that change no other type's rows, and returns the number drawn for the result. */
    static long stamping(Sql sql, String type, Runnable writing) {
        long drawn = RANDOM.nextLong();
        sql.defer("""
                INSERT INTO {t}.token_stamp VALUES (?, ?) ON CONFLICT (type) DO UPDATE SET stamp = excluded.stamp
                RETURNING set_config('kindred.stamped', 'on', true)""", List.of(type, drawn));
        writing.run();
        sql.defer("SET LOCAL kindred.stamped = off", List.of());
        return drawn;
    }
}
