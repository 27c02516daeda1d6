package kindred.store;

import java.util.List;
import kindred.model.entity.ObjectId;

/** Counts for a tenant's match statistics. Each statement reads one narrow table once, and answers a bounded number of rows. */
public final class MatchCounts {
    private static final String WAITING = "WHERE kind = 'REVIEW' AND (? = '' OR type = ?)";
    private static final String MERGED = "FROM {t}.entity WHERE merged_into IS NOT NULL AND (? = '' OR type = ?)";

    private final Sql sql;

    MatchCounts(Sql sql) {
        this.sql = sql;
    }

    /** {@code type} is a bare name, or empty for all types, here and below. */
    public long pairs(String type) {
        return new Pairs(sql).stored(Pairs.Filter.ofType(type));
    }

    /** About this share of the potential matches, and the same ones each time. */
    public List<Pair> somePairs(String type, double share) {
        return sql.list(
                Pairs.SELECT + WAITING + " AND (hashint8extended(first, second) & 1048575) < ?",
                Pairs::pair,
                type,
                type,
                cut(share));
    }

    /** Every merge that stands has put one contributor into another's entity. */
    public long merges(String type) {
        return sql.number("SELECT count(*) " + MERGED, type, type);
    }

    /** About this share of the contributors that have lost a merge, and the same ones each time. */
    public List<ObjectId> someLosers(String type, double share) {
        return sql.list(
                "SELECT id " + MERGED + " AND (hashint8(id) & 1048575) < ?",
                row -> Sql.id(row, 1),
                type,
                type,
                cut(share));
    }

    private static long cut(double share) {
        return (long) Math.ceil(share * (1 << 20));
    }
}
