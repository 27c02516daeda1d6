package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kindred.model.entity.ObjectId;

/** Looks up the holders of many hashes. */
final class TokenProbe {
    private static final int EXPECTED_HOLDERS = 4;

    private final Sql sql;
    private final int limit;
    private final Map<Long, List<ObjectId>> holders = new HashMap<>();
    private int rows;
    private long last;

    TokenProbe(Sql sql, int limit) {
        this.sql = sql;
        this.limit = limit;
    }

    /**
     * One walk along the index is the cheapest way, but it cannot leave a crowded hash early. So it gets an allowance
     * of rows, and what it has not reached by then is probed hash by hash.
     */
    Map<Long, List<ObjectId>> holders(long[] hashes) {
        if (hashes.length == 0) {
            return holders;
        }
        long allowance = (long) EXPECTED_HOLDERS * hashes.length + 64;
        sql.each(
                "SELECT hash, entity FROM {t}.token WHERE hash = ANY (?) ORDER BY hash LIMIT ?",
                this::add,
                hashes,
                allowance);
        if (rows == allowance) {
            long reached = last;
            holders.remove(reached);
            sql.each(
                    """
                    SELECT wanted, entity FROM unnest(?) wanted,
                        LATERAL (SELECT entity FROM {t}.token WHERE hash = wanted LIMIT ?) held""",
                    this::add,
                    Arrays.stream(hashes)
                            .filter(hash -> hash >= reached)
                            .distinct()
                            .toArray(),
                    limit + 1L);
        }
        return holders;
    }

    private void add(ResultSet row) throws SQLException {
        rows++;
        last = row.getLong(1);
        List<ObjectId> known = holders.computeIfAbsent(last, hash -> new ArrayList<>(2));
        if (known.size() <= limit) {
            known.add(Sql.id(row, 2));
        }
    }
}
