package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;

/** Which entities hold which phrase. Written only under the type's merge lock. */
public final class TokenIndex {
    /** A phrase that more entities hold than the limit allows, and the first few of them. */
    public record Collision(long hash, long count, List<ObjectId> sample) {}

    private record Posting(long hash, long entity) implements Comparable<Posting> {
        @Override
        public int compareTo(Posting other) {
            return hash != other.hash ? Long.compare(hash, other.hash) : Long.compare(entity, other.entity);
        }
    }

    private static final String SET_COLUMNS = "entity, version, configuration, array_send(hashes), parked, trouble";

    private final Sql sql;

    TokenIndex(Sql sql) {
        this.sql = sql;
    }

    /** The holders of each hash that has any. Gives {@code limit + 1} at most, which means "too many". */
    public Map<Long, List<ObjectId>> holders(long[] hashes, int limit) {
        return new TokenProbe(sql, limit).holders(hashes);
    }

    /** The entity version that each of these was last matched in; absent for one that never was. */
    public Map<ObjectId, Long> matchedVersions(Collection<ObjectId> entities) {
        Map<ObjectId, Long> versions = new HashMap<>();
        sql.each(
                "SELECT entity, version FROM {t}.token_set WHERE entity = ANY (?)",
                row -> versions.put(Sql.id(row, 1), row.getLong(2)),
                Sql.numbers(entities));
        return versions;
    }

    public Optional<TokenSet> of(ObjectId entity) {
        return sql
                .list(
                        "SELECT " + SET_COLUMNS + " FROM {t}.token_set WHERE entity = ?",
                        TokenIndex::tokenSet,
                        entity.number())
                .stream()
                .findFirst();
    }

    /**
     * Stores the sets in place of the entities' present ones, and drops those of {@code gone}.
     *
     * @return how many holders each hash lost
     */
    public Map<Long, Integer> replace(List<TokenSet> sets, Collection<ObjectId> gone) {
        Map<ObjectId, TokenSet> next = new TreeMap<>();
        sets.forEach(set -> next.put(set.entity().id(), set));
        Map<ObjectId, TokenSet> previous = new HashMap<>();
        sql.list(
                        "DELETE FROM {t}.token_set WHERE entity = ANY (?) RETURNING " + SET_COLUMNS,
                        TokenIndex::tokenSet,
                        Sql.numbers(Stream.concat(next.keySet().stream(), gone.stream())
                                .toList()))
                .forEach(set -> previous.put(set.entity().id(), set));

        List<Posting> dropped = onlyIn(previous, next);
        if (!dropped.isEmpty()) {
            sql.defer(
                    "DELETE FROM {t}.token t USING unnest(?, ?) AS d (hash, entity) WHERE t.hash = d.hash AND t.entity = d.entity",
                    List.of(
                            dropped.stream().mapToLong(Posting::hash).toArray(),
                            dropped.stream().mapToLong(Posting::entity).toArray()));
        }
        CopyRows postings = new CopyRows(2);
        onlyIn(next, previous)
                .forEach(posting -> postings.row().bigint(posting.hash).bigint(posting.entity));
        sql.copy("token", postings);

        CopyRows rows = new CopyRows(6);
        next.forEach((id, set) -> rows.row()
                .id(id)
                .bigint(set.entity().version())
                .bigint(set.configurationVersion())
                .bigints(set.hashes())
                .bool(set.parked())
                .text(set.trouble()));
        sql.copy("token_set", rows);
        return dropped.stream().collect(Collectors.toMap(Posting::hash, posting -> 1, Integer::sum));
    }

    /** Parked entities, or those that were matched with something left out. */
    public List<TokenSet> troubled(boolean parked, int max) {
        return sql.list(
                "SELECT " + SET_COLUMNS
                        + " FROM {t}.token_set WHERE trouble IS NOT NULL AND parked = ? ORDER BY entity LIMIT ?",
                TokenIndex::tokenSet,
                parked,
                max);
    }

    public long countTroubled(boolean parked) {
        return sql.number("SELECT count(*) FROM {t}.token_set WHERE trouble IS NOT NULL AND parked = ?", parked);
    }

    /** Over-collisioned hashes from {@code first} upwards. Walks the index until it has found {@code max}. */
    public List<Collision> collisions(int limit, long first, int max) {
        return sql.list(
                """
                SELECT hash, count, ARRAY(SELECT entity FROM {t}.token WHERE hash = crowded.hash ORDER BY entity LIMIT 10)
                FROM (SELECT hash, count(*) FROM {t}.token WHERE hash >= ?
                      GROUP BY hash HAVING count(*) > ? ORDER BY hash LIMIT ?) crowded
                ORDER BY hash""",
                row -> new Collision(
                        row.getLong(1),
                        row.getLong(2),
                        Arrays.stream(Sql.longs(row, 3)).mapToObj(ObjectId::new).toList()),
                first,
                limit,
                max);
    }

    private static List<Posting> onlyIn(Map<ObjectId, TokenSet> these, Map<ObjectId, TokenSet> others) {
        List<Posting> postings = new ArrayList<>();
        these.forEach((id, set) -> {
            TokenSet other = others.get(id);
            for (long hash : set.hashes()) {
                if (other == null || !other.has(hash)) {
                    postings.add(new Posting(hash, id.number()));
                }
            }
        });
        Collections.sort(postings);
        return postings;
    }

    private static TokenSet tokenSet(ResultSet row) throws SQLException {
        return new TokenSet(
                new VersionKey(Sql.id(row, 1), row.getLong(2)),
                row.getLong(3),
                Sql.sentLongs(row, 4),
                row.getBoolean(5),
                row.getString(6));
    }
}
