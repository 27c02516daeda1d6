package kindred.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.entity.Entity;
import kindred.model.work.Parallel;

/** Reads entities as they were. */
public final class History {
    private final Sql sql;

    History(Sql sql) {
        this.sql = sql;
    }

    /** Versions that an erasure has taken are absent. */
    public Map<VersionKey, Entity> versions(Collection<VersionKey> keys) {
        if (keys.isEmpty()) {
            return Map.of();
        }
        List<StoredState> states = sql.list(
                "SELECT " + StoredState.COLUMNS + """
                 FROM unnest(?, ?) AS wanted (id, version) JOIN {t}.entity_version v USING (id, version)""", StoredState::read, VersionKey.columns(Set.copyOf(keys)));
        return Parallel.map(states.stream().filter(StoredState::whole).toList(), StoredState::entity).stream()
                .collect(Collectors.toMap(VersionKey::of, entity -> entity));
    }

    /** The change number under which a version was stored. */
    public long changeOf(VersionKey key) {
        return sql.number(
                "SELECT change FROM {t}.entity_version WHERE id = ? AND version = ?",
                key.id().number(),
                key.version());
    }

    /** The entity that held each contributor at its moment; absent where none did. */
    public Map<AsOf, Entity> at(Timeline clock, Collection<AsOf> wanted) {
        return find(clock, wanted, false);
    }

    /** The same, but an entity that had been deleted by then is given in its last state. */
    public Map<AsOf, Entity> lastKnown(Timeline clock, Collection<AsOf> wanted) {
        return find(clock, wanted, true);
    }

    private Map<AsOf, Entity> find(Timeline clock, Collection<AsOf> wanted, boolean evenRemoved) {
        if (wanted.isEmpty()) {
            return Map.of();
        }
        Map<AsOf, VersionKey> keys = new HashMap<>();
        sql.each(
                """
                WITH RECURSIVE trail (origin, moment, id, version, cause, next) AS (
                    SELECT id, moment, id, 0::bigint, '', id FROM unnest(?, ?) AS wanted (id, moment)
                    UNION
                    SELECT origin, moment, v.* FROM trail, LATERAL (
                        SELECT id, version, cause, merged_into FROM {t}.entity_version
                        WHERE id = trail.next AND %s <= trail.moment ORDER BY version DESC LIMIT 1) v)
                SELECT origin, moment, id, version FROM trail WHERE next IS NULL AND (%s OR cause <> 'REMOVED')""".formatted(clock, evenRemoved),
                row -> keys.put(
                        new AsOf(Sql.id(row, 1), row.getLong(2)), new VersionKey(Sql.id(row, 3), row.getLong(4))),
                AsOf.columns(wanted));
        Map<VersionKey, Entity> versions = versions(keys.values());
        Map<AsOf, Entity> found = new HashMap<>();
        keys.forEach((asOf, key) -> found.compute(asOf, (same, none) -> versions.get(key)));
        return found;
    }
}
