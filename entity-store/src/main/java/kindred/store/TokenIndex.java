package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;

/** Which entities hold which phrase. Written only under the type's merge lock. */
public final class TokenIndex implements TokenHolders {
    /** A phrase that more entities hold than the limit allows, and the first few of them. */
    public record Collision(long hash, long count, List<ObjectId> sample) {}

    private static final long[] NO_HASHES = {};

    /** Up to here an insertion, which travels with the commit, is quicker than a copy. */
    private static final int MOST_INSERTED = 200;

    private static final String SET_COLUMNS = "entity, version, configuration, array_send(hashes), parked, trouble";

    private final Sql sql;

    TokenIndex(Sql sql) {
        this.sql = sql;
    }

    @Override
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
        PostingEdits edits = new PostingEdits();
        Map<Long, Integer> lost = replaceSets(sets, gone, edits);
        write(edits.deletions(), edits.insertions());
        return lost;
    }

    /** The same, but the rows by hash are only noted in {@code edits}. */
    Map<Long, Integer> replaceSets(List<TokenSet> sets, Collection<ObjectId> gone, PostingEdits edits) {
        Map<ObjectId, TokenSet> next = new TreeMap<>();
        sets.forEach(set -> next.put(set.entity().id(), set));
        Map<ObjectId, long[]> previous = new HashMap<>();
        sql.each(
                "DELETE FROM {t}.token_set WHERE entity = ANY (?) RETURNING entity, array_send(hashes)",
                row -> previous.put(Sql.id(row, 1), Sql.sentLongs(row, 2)),
                Sql.numbers(Stream.concat(next.keySet().stream(), gone.stream()).toList()));
        Map<Long, Integer> lost = new HashMap<>();
        next.forEach((id, set) -> edits.replace(
                id.number(), Objects.requireNonNullElse(previous.remove(id), NO_HASHES), set.hashes(), lost));
        previous.forEach((id, hashes) -> edits.replace(id.number(), hashes, NO_HASHES, lost));
        CopyRows rows = new CopyRows(6);
        next.forEach((id, set) -> rows.row()
                .id(id)
                .bigint(set.entity().version())
                .bigint(set.configurationVersion())
                .bigints(set.hashes())
                .bool(set.parked())
                .text(set.trouble()));
        sql.copy("token_set", rows);
        return lost;
    }

    void write(Postings deletions, Postings insertions) {
        if (deletions.size() > 0) {
            sql.defer(
                    "DELETE FROM {t}.token t USING unnest(?, ?) AS d (hash, entity) WHERE t.hash = d.hash AND t.entity = d.entity",
                    List.of(deletions.hashes(), deletions.entities()));
        }
        if (insertions.size() > MOST_INSERTED) {
            CopyRows rows = new CopyRows(2);
            for (int i = 0; i < insertions.size(); i++) {
                rows.row().bigint(insertions.hash(i)).bigint(insertions.entity(i));
            }
            sql.copy("token", rows);
        } else if (insertions.size() > 0) {
            sql.defer(
                    "INSERT INTO {t}.token SELECT * FROM unnest(?, ?)",
                    List.of(insertions.hashes(), insertions.entities()));
        }
    }

    /** Up to {@code max} rows that follow the given one, in the index's order. */
    Postings after(long hash, long entity, int max) {
        Postings rows = new Postings();
        sql.stream(
                "SELECT hash, entity FROM {t}.token WHERE (hash, entity) > (?, ?) ORDER BY hash, entity LIMIT ?",
                row -> {
                    rows.add(row.getLong(1), row.getLong(2));
                    return true;
                },
                hash,
                entity,
                max);
        return rows;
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

    private static TokenSet tokenSet(ResultSet row) throws SQLException {
        return new TokenSet(
                new VersionKey(Sql.id(row, 1), row.getLong(2)),
                row.getLong(3),
                Sql.sentLongs(row, 4),
                row.getBoolean(5),
                row.getString(6));
    }
}
