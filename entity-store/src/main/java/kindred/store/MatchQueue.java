package kindred.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;

/**
 * Entities that wait for the matcher, first in, first out per type. Writers only append, so an entity that changes
 * while it is being matched is simply in the queue again. Entries leave in the transaction that matches them.
 */
public final class MatchQueue {
    private static final int PER_ROW = 1000;

    /**
     * What the matcher took.
     *
     * @param viaReference those of {@code entities} that wait because something that they refer to has changed
     */
    public record Batch(Set<ObjectId> entities, Set<ObjectId> viaReference, List<Wait> waits) {
        public Batch(Set<ObjectId> entities, Set<ObjectId> viaReference) {
            this(entities, viaReference, List.of());
        }
    }

    /** So many entries had waited so many microseconds when they were taken. */
    public record Wait(int entries, long micros) {}

    /** How many entries wait, and how many milliseconds the oldest has waited. */
    public record Backlog(long size, long age) {}

    private record Entry(long id, boolean viaReference, List<ObjectId> entities, long waited) {}

    private final Sql sql;

    MatchQueue(Sql sql) {
        this.sql = sql;
    }

    public void add(String type, Collection<ObjectId> entities) {
        long[] ids = Sql.numbers(entities);
        Arrays.sort(ids);
        for (int from = 0; from < ids.length; from += PER_ROW) {
            sql.defer(
                    "INSERT INTO {t}.match_queue (type, via_reference, entities) VALUES (?, false, ?)",
                    List.of(type, Arrays.copyOfRange(ids, from, Math.min(ids.length, from + PER_ROW))));
        }
    }

    /** Queues the entities of a type that hold the ends of changed relations, and says whether there were any. */
    public boolean addHolders(String type, Collection<ObjectId> ends, Collection<ObjectId> except) {
        String holders = """
                SELECT coalesce(merged_into, id) AS id FROM {t}.entity WHERE id = ANY (?) AND type = ?
                EXCEPT SELECT unnest(?)""";
        return insertViaReference(type, holders, Sql.numbers(ends), type, Sql.numbers(except)) > 0;
    }

    /** Queues the entities of a type that reach one of the targets through a relation, and says whether there were any. */
    public boolean addOwners(
            String type,
            String relationType,
            Relations.Side ownerSide,
            Collection<ObjectId> targets,
            Collection<ObjectId> except) {
        String owners = """
                SELECT coalesce(e.merged_into, e.id) AS id FROM {t}.relation_version r JOIN {t}.entity e ON e.id = r.%s
                WHERE r.%s = ANY (?) AND r.type = ? AND r.until_change IS NULL AND e.type = ?
                EXCEPT SELECT unnest(?)""".formatted(ownerSide.column, ownerSide.opposite().column);
        return insertViaReference(type, owners, Sql.numbers(targets), relationType, type, Sql.numbers(except)) > 0;
    }

    /** The entity types that have entries. */
    public List<String> types() {
        return sql.list("""
                WITH RECURSIVE found (type) AS (
                    SELECT min(type) FROM {t}.match_queue
                    UNION ALL
                    SELECT (SELECT min(type) FROM {t}.match_queue WHERE type > found.type) FROM found WHERE type IS NOT NULL)
                SELECT type FROM found WHERE type IS NOT NULL""", row -> row.getString(1));
    }

    /** Removes and returns up to {@code max} of the oldest entries. The caller holds the type's merge lock. */
    public Batch take(String type, int max) {
        List<Entry> entries = sql.list(
                """
                SELECT id, via_reference, entities, (extract(epoch FROM clock_timestamp() - queued) * 1e6)::bigint FROM (
                    SELECT *, sum(size) OVER (ORDER BY id) - size AS ahead
                    FROM (SELECT * FROM {t}.match_queue WHERE type = ? ORDER BY id LIMIT ?) oldest) counted
                WHERE ahead < ? ORDER BY id""",
                row -> new Entry(
                        row.getLong(1),
                        row.getBoolean(2),
                        Arrays.stream(Sql.longs(row, 3)).mapToObj(ObjectId::new).toList(),
                        row.getLong(4)),
                type,
                max,
                max);
        Batch batch = new Batch(new LinkedHashSet<>(), new HashSet<>(), new ArrayList<>());
        List<Long> emptied = new ArrayList<>();
        int room = max;
        for (Entry entry : entries) {
            List<ObjectId> taken = entry.entities.subList(0, Math.min(room, entry.entities.size()));
            room -= taken.size();
            batch.entities.addAll(taken);
            batch.waits.add(new Wait(taken.size(), entry.waited));
            if (entry.viaReference) {
                batch.viaReference.addAll(taken);
            }
            if (taken.size() == entry.entities.size()) {
                emptied.add(entry.id);
            } else {
                sql.update(
                        "UPDATE {t}.match_queue SET entities = entities[?:] WHERE type = ? AND id = ?",
                        taken.size() + 1,
                        type,
                        entry.id);
            }
        }
        if (!emptied.isEmpty()) {
            sql.defer(
                    "DELETE FROM {t}.match_queue WHERE type = ? AND id = ANY (?)",
                    List.of(type, emptied.stream().mapToLong(Long::longValue).toArray()));
        }
        return batch;
    }

    /** The position of the type's newest entry; 0 if it has none. */
    public long newest(String type) {
        return sql.number("SELECT coalesce(max(id), 0) FROM {t}.match_queue WHERE type = ?", type);
    }

    /** Whether an entry at or before the position still waits. */
    public boolean holdsUpTo(String type, long position) {
        return sql.number("SELECT EXISTS (SELECT FROM {t}.match_queue WHERE type = ? AND id <= ?)::int", type, position)
                == 1;
    }

    public Backlog backlog() {
        return sql.list("""
                SELECT coalesce(sum(size), 0),
                       coalesce(extract(epoch FROM now() - min(queued)) * 1000, 0)::bigint
                FROM {t}.match_queue""", row -> new Backlog(row.getLong(1), row.getLong(2))).get(0);
    }

    private int insertViaReference(String type, String ids, Object... parameters) {
        return sql.update(
                """
                INSERT INTO {t}.match_queue (type, via_reference, entities)
                SELECT ?, true, array_agg(id ORDER BY id)
                FROM (SELECT id, (row_number() OVER (ORDER BY id) - 1) / %d AS part FROM (%s) wanted) numbered
                GROUP BY part ORDER BY part""".formatted(PER_ROW, ids),
                Stream.concat(Stream.of(type), Arrays.stream(parameters)).toArray());
    }
}
