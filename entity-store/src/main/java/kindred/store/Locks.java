package kindred.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import kindred.model.entity.ObjectId;

/**
 * The locks of a transaction; all end with it, or with a dead replica's connection.
 *
 * <p>Merge locks come before row locks, and each kind is taken in ascending order. Whoever merges, or writes tokens,
 * pairs or marks, holds the entity type's merge lock. Whoever writes a version of an entity holds its row lock. The
 * matcher reads without row locks, so that it never holds up ingest, and {@linkplain #confirm confirms} at the end
 * without waiting; if that fails it starts again, locking first. Should two writers ever reach one entity, as they may
 * just after an unmerge, the primary key of its versions turns the later one away.
 */
public final class Locks {
    /** Takes the locks from a replica that is frozen, or gone behind a proxy that keeps its session. No batch is that silent. */
    private static final String UNTIL_SILENT = """
        CASE current_setting('idle_in_transaction_session_timeout')
        WHEN '0' THEN set_config('idle_in_transaction_session_timeout', '10min', true) END""";

    private final Sql sql;

    Locks(Sql sql) {
        this.sql = sql;
    }

    public void merging(String entityType) {
        sql.each(
                "SELECT pg_advisory_xact_lock(hashtextextended(?, 0)), " + UNTIL_SILENT,
                row -> {},
                key("merge", entityType));
    }

    /** Takes the merge lock if nobody holds it. */
    public boolean tryMerging(String entityType) {
        return attemptUntilSilent(key("merge", entityType));
    }

    /** Tells other replicas, until this transaction ends, that its batch is part of a backlog. It guards nothing. */
    public void takeBacklogInHand(String entityType) {
        attempt(key("backlog", entityType));
    }

    public boolean backlogInHand(String entityType) {
        return sql.number(
                        "SELECT pg_try_advisory_xact_lock_shared(hashtextextended(?, 0))::int",
                        key("backlog", entityType))
                == 0;
    }

    /** Becomes the one relay for a destination, if there is none. */
    public boolean tryRelaying(String destination) {
        return attemptUntilSilent(key("relay", destination));
    }

    /** Becomes the one who runs or settles a task, if no chunk of it is running. */
    public boolean tryRunning(UUID task) {
        return attempt(key("task", task.toString()));
    }

    /** Locks the entities that hold these contributors. */
    public void entities(Collection<ObjectId> contributors) {
        // A merge that commits while we wait leaves us holding its loser; the winner is then locked in turn.
        Collection<ObjectId> wanted = contributors;
        while (!wanted.isEmpty()) {
            List<ObjectId> winners = new ArrayList<>();
            sql.each(
                    """
                    SELECT merged_into FROM {t}.entity
                    WHERE id = ANY (ARRAY(SELECT coalesce(merged_into, id) FROM {t}.entity WHERE id = ANY (?)))
                    ORDER BY id FOR NO KEY UPDATE""",
                    row -> {
                        ObjectId winner = Sql.optionalId(row, 1);
                        if (winner != null) {
                            winners.add(winner);
                        }
                    },
                    Sql.numbers(wanted));
            wanted = winners;
        }
    }

    /** Locks entities that were read without a lock; a {@link Conflict} if one is busy or no longer has that version. */
    public void confirm(Map<ObjectId, Long> versions) {
        if (versions.isEmpty()) {
            return;
        }
        Map<ObjectId, Long> found = new HashMap<>();
        sql.each(
                "SELECT id, version FROM {t}.entity WHERE id = ANY (?) FOR NO KEY UPDATE SKIP LOCKED",
                row -> found.put(Sql.id(row, 1), row.getLong(2)),
                Sql.numbers(versions.keySet()));
        if (!found.equals(versions)) {
            throw new Conflict(versions.keySet());
        }
    }

    private boolean attemptUntilSilent(String key) {
        return sql.number("SELECT pg_try_advisory_xact_lock(hashtextextended(?, 0))::int, " + UNTIL_SILENT, key) == 1;
    }

    private boolean attempt(String key) {
        return sql.number("SELECT pg_try_advisory_xact_lock(hashtextextended(?, 0))::int", key) == 1;
    }

    private String key(String purpose, String name) {
        return sql.schema() + '/' + purpose + '/' + name;
    }
}
