package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.store.EntityVersion.Cause;
import org.jspecify.annotations.Nullable;

/** Reads what is known about versions without loading their values. Versions that an erasure has deleted are absent. */
public final class VersionLog {
    /** When and why a version was stored. */
    public record Origin(long change, long time, Cause cause) {}

    /**
     * One version of an entity.
     *
     * @param others the loser of a merge that it won, the winner of one that it lost, or the entities that it spawned
     * @param reason null unless it won a merge whose loser is still known
     * @param whole false if an erasure has taken one of its records, or the loser of the merge that made it
     */
    public record Step(
            long version,
            Origin origin,
            String user,
            List<ObjectId> others,
            @Nullable MergeReason reason,
            List<String> rules,
            boolean whole) {}

    /** The parts of {@link EntityFormat} that are read here. */
    private record State(String type, String user, List<Member> contributors) {}

    private record Member(long id, @Nullable Joining merge) {}

    private record Joining(
            long into,
            @Nullable Long winner,
            long winnerVersion,
            MergeReason reason,
            @Nullable List<StoredRule> rules) {
        boolean made(ObjectId id, long version) {
            return (winner == null ? into : winner) == id.number() && winnerVersion == version - 1;
        }
    }

    private final Sql sql;

    VersionLog(Sql sql) {
        this.sql = sql;
    }

    public Map<VersionKey, Origin> origins(Collection<VersionKey> keys) {
        return lookUp(keys, """
                SELECT id, version, change, time, cause
                FROM unnest(?, ?) AS wanted (id, version) JOIN {t}.entity_version USING (id, version)""", VersionLog::origin);
    }

    public Map<VersionKey, String> entityTypes(Collection<VersionKey> keys) {
        return lookUp(
                keys,
                """
                SELECT id, v.version, e.type, CASE WHEN e.type IS NULL THEN v.state END
                FROM unnest(?, ?) AS wanted (id, version) JOIN {t}.entity_version v USING (id, version)
                LEFT JOIN {t}.entity e USING (id)""",
                row -> row.getString(3) != null
                        ? row.getString(3)
                        : StoredJson.read(row.getString(4), State.class).type);
    }

    public Map<VersionKey, String> relationTypes(Collection<VersionKey> keys) {
        return lookUp(keys, """
                SELECT id, version, type
                FROM unnest(?, ?) AS wanted (id, version) JOIN {t}.relation_version USING (id, version)""", row -> row.getString(3));
    }

    /** The versions from {@code first} to {@code last}, both included. */
    public List<Step> steps(ObjectId id, long first, long last) {
        return sql.list("""
                SELECT merged_into, version, change, time, cause, state,
                       NOT EXISTS (SELECT FROM unnest(records) r WHERE NOT EXISTS (SELECT FROM {t}.record WHERE revision = r)),
                       (SELECT state FROM {t}.entity_version WHERE v.cause = 'SPLIT' AND id = v.id AND version = v.version - 1)
                FROM {t}.entity_version v WHERE id = ? AND version BETWEEN ? AND ? ORDER BY version""", row -> step(id, row), id.number(), first, last);
    }

    private Step step(ObjectId id, ResultSet row) throws SQLException {
        long version = row.getLong(2);
        Origin origin = origin(row);
        State state = StoredJson.read(row.getString(6), State.class);
        boolean whole = row.getBoolean(7);
        for (Member member : state.contributors) {
            Joining merge = member.merge;
            if (origin.cause == Cause.WON_MERGE && merge != null && merge.made(id, version)) {
                List<String> rules = StoredJson.orEmpty(merge.rules).stream()
                        .map(StoredRule::uri)
                        .toList();
                return new Step(
                        version, origin, state.user, List.of(new ObjectId(member.id)), merge.reason, rules, whole);
            }
        }
        String beforeSplit = row.getString(8);
        List<ObjectId> others = beforeSplit == null
                ? Stream.ofNullable(Sql.optionalId(row, 1)).toList()
                : spawns(StoredJson.read(beforeSplit, State.class), origin.change);
        return new Step(version, origin, state.user, others, null, List.of(), whole && origin.cause != Cause.WON_MERGE);
    }

    private List<ObjectId> spawns(State before, long change) {
        return sql.list(
                "SELECT DISTINCT id FROM {t}.entity_version WHERE id = ANY (?) AND change = ? AND cause = 'SPAWNED' ORDER BY id",
                row -> Sql.id(row, 1),
                before.contributors.stream().skip(1).mapToLong(Member::id).toArray(),
                change);
    }

    private <T> Map<VersionKey, T> lookUp(Collection<VersionKey> keys, String query, Sql.Row<T> value) {
        Map<VersionKey, T> found = new HashMap<>();
        if (!keys.isEmpty()) {
            sql.each(
                    query,
                    row -> found.put(new VersionKey(Sql.id(row, 1), row.getLong(2)), value.read(row)),
                    VersionKey.columns(Set.copyOf(keys)));
        }
        return found;
    }

    private static Origin origin(ResultSet row) throws SQLException {
        return new Origin(row.getLong(3), row.getLong(4), Cause.valueOf(row.getString(5)));
    }
}
