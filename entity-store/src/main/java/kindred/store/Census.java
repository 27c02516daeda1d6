package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;

/** Lists contributors in id order without loading their entities, for work that visits them all. */
public final class Census {
    /** A contributor, the entity that holds it now, and when that entity last changed. */
    public record Entry(ObjectId id, ObjectId holder, String type, long updated) {
        public boolean live() {
            return id.equals(holder);
        }
    }

    private static final String SELECT = """
            SELECT c.id, e.id, e.type, v.time FROM {t}.entity c
            JOIN {t}.entity e ON e.id = coalesce(c.merged_into, c.id)
            JOIN {t}.entity_version v ON v.id = e.id AND v.version = e.version
            """;

    private final Sql sql;

    Census(Sql sql) {
        this.sql = sql;
    }

    /** The highest id of a contributor; 0 if there is none. */
    public long last() {
        return sql.number("SELECT coalesce(max(id), 0) FROM {t}.entity");
    }

    public List<Entry> between(long after, long last, int max) {
        return sql.list(SELECT + "WHERE c.id > ? AND c.id <= ? ORDER BY c.id LIMIT ?", Census::entry, after, last, max);
    }

    /** Unknown ids are skipped. */
    public List<Entry> of(Collection<ObjectId> ids) {
        return sql.list(SELECT + "WHERE c.id = ANY (?) ORDER BY c.id", Census::entry, Sql.numbers(ids));
    }

    /** Counts the entities of these types, or of all if none is named, that last changed within the times. */
    public long count(Collection<String> types, long since, long till) {
        return sql.number(
                """
                SELECT count(*) FROM {t}.entity e WHERE merged_into IS NULL AND (? OR type = ANY (?))
                AND (? OR (SELECT time BETWEEN ? AND ? FROM {t}.entity_version WHERE id = e.id AND version = e.version))""",
                types.isEmpty(),
                types.toArray(String[]::new),
                since == Long.MIN_VALUE && till == Long.MAX_VALUE,
                since,
                till);
    }

    /** Those of these entities whose tokens were made under a configuration older than the given one. */
    public Set<ObjectId> matchedBefore(long configurationVersion, Collection<ObjectId> entities) {
        return Set.copyOf(sql.list(
                "SELECT entity FROM {t}.token_set WHERE entity = ANY (?) AND configuration < ?",
                row -> Sql.id(row, 1),
                Sql.numbers(entities),
                configurationVersion));
    }

    /** Counts the relations of these types, or of all if none is named. */
    public long countRelations(Collection<String> types) {
        return sql.number(
                "SELECT count(*) FROM {t}.relation_version WHERE until_change IS NULL AND (? OR type = ANY (?))",
                types.isEmpty(),
                types.toArray(String[]::new));
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(Sql.id(row, 1), Sql.id(row, 2), row.getString(3), row.getLong(4));
    }
}
