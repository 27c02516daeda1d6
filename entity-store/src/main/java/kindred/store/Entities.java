package kindred.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;

/** Reads entities as they stand. */
public final class Entities {
    /** How many live entities a type has, and how many source records they hold. */
    public record Count(long entities, long records) {}

    private final Sql sql;

    Entities(Sql sql) {
        this.sql = sql;
    }

    /** The entities that hold these contributors, under the id of each of their contributors. */
    public Map<ObjectId, Entity> holding(Collection<ObjectId> contributors) {
        Map<ObjectId, Entity> found = new HashMap<>();
        for (Entity entity : load(contributors)) {
            entity.contributors().forEach(contributor -> found.put(contributor.id(), entity));
        }
        return found;
    }

    /** The entities that hold these contributors, each once, in order of id. Unknown ids are skipped. */
    public List<Entity> load(Collection<ObjectId> contributors) {
        if (contributors.isEmpty()) {
            return List.of();
        }
        List<StoredState> states =
                sql.list("SELECT " + StoredState.COLUMNS + """

                FROM (SELECT DISTINCT coalesce(w.id, c.id) AS id, coalesce(w.version, c.version) AS version
                      FROM {t}.entity c LEFT JOIN {t}.entity w ON w.id = c.merged_into
                      WHERE c.id = ANY (?) AND (c.merged_into IS NULL OR w.id IS NOT NULL) ORDER BY 1) e
                JOIN {t}.entity_version v USING (id, version)
                ORDER BY e.id""", StoredState::read, Sql.numbers(contributors));
        return Parallel.map(states, StoredState::entity);
    }

    /** The version that each contributor's entity has, without loading it. */
    public Map<ObjectId, VersionKey> versions(Collection<ObjectId> contributors) {
        Map<ObjectId, VersionKey> found = new HashMap<>();
        if (!contributors.isEmpty()) {
            sql.each(
                    """
                    SELECT c.id, e.id, e.version FROM {t}.entity c JOIN {t}.entity e ON e.id = coalesce(c.merged_into, c.id)
                    WHERE c.id = ANY (?)""",
                    row -> found.put(Sql.id(row, 1), new VersionKey(Sql.id(row, 2), row.getLong(3))),
                    Sql.numbers(contributors));
        }
        return found;
    }

    /** The number of the last version under each contributor's own id. */
    public Map<ObjectId, Long> lastVersions(Collection<ObjectId> contributors) {
        Map<ObjectId, Long> found = new HashMap<>();
        sql.each(
                "SELECT id, version FROM {t}.entity WHERE id = ANY (?)",
                row -> found.put(Sql.id(row, 1), row.getLong(2)),
                Sql.numbers(contributors));
        return found;
    }

    /** The size of the stored records of each contributor's entity, added up, without reading them. */
    public long bytes(Collection<ObjectId> contributors) {
        return sql.number("""
                SELECT coalesce(sum((SELECT octet_length(body) FROM {t}.record WHERE revision = held)), 0)
                FROM {t}.entity c JOIN {t}.entity e ON e.id = coalesce(c.merged_into, c.id)
                JOIN {t}.entity_version v ON v.id = e.id AND v.version = e.version, unnest(v.records) held
                WHERE c.id = ANY (?)""", Sql.numbers(contributors));
    }

    /** Counts by entity type; reads every entity. */
    public Map<String, Count> count() {
        Map<String, Count> counts = new TreeMap<>();
        sql.each("""
                SELECT e.type, count(*), sum(cardinality(v.records))
                FROM {t}.entity e JOIN {t}.entity_version v USING (id, version)
                WHERE e.merged_into IS NULL GROUP BY e.type""", row -> counts.put(row.getString(1), new Count(row.getLong(2), row.getLong(3))));
        return counts;
    }
}
