package kindred.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * One entity type's tokens, as the transaction that holds its merge lock sees them. Rows by hash are written together
 * before the commit, since the more there are, the less each costs. Look-ups are answered from this replica's {@link
 * TokenCopy} as far as it reaches.
 */
public final class TypeTokens implements TokenHolders {
    /** Reading so many rows in order costs less than the probes for one entity. */
    private static final int ROWS_READ_PER_ENTITY = 32;

    /** A new copy reads fewer: where replicas take turns, it may never be used again. */
    private static final int ROWS_READ_AT_FIRST = 4;

    /** Bounds the memory for rows that are being read, or wait to be written. */
    private static final int MOST_ROWS_HELD = 500_000;

    /** A copy, and the stamp that this transaction has brought the index to. */
    private static final class Cached {
        final TokenCopy copy;
        private TokenStamp stamp;

        Cached(TokenCopy copy, TokenStamp stamp) {
            this.copy = copy;
            this.stamp = stamp;
        }

        TokenHolders before(TokenHolders table) {
            return (hashes, limit) -> {
                Map<Long, List<ObjectId>> found = new HashMap<>(hashes.length);
                found.putAll(table.holders(answer(hashes, limit, found), limit));
                return found;
            };
        }

        synchronized void follow(long drawn, Postings deletions, Postings insertions) {
            TokenStamp next = new TokenStamp(drawn, stamp.unstamped());
            copy.follow(stamp, next, deletions, insertions);
            stamp = next;
        }

        private synchronized long[] answer(long[] hashes, int limit, Map<Long, List<ObjectId>> found) {
            return copy.answer(stamp, hashes, limit, found);
        }
    }

    private final Sql sql;
    private final TokenIndex index;
    private final TokenCache cache;
    private final TokenCache.Key key;
    private PostingEdits edits = new PostingEdits();
    private @Nullable Cached cached;

    TypeTokens(Sql sql, String type, TokenCache cache) {
        this.sql = sql;
        this.index = new TokenIndex(sql);
        this.cache = cache;
        this.key = new TokenCache.Key(sql.schema(), type);
        this.cached = cache.find(key)
                .map(copy -> new Cached(copy, TokenStamp.read(sql, type)))
                .filter(found -> found.copy.isAt(found.stamp))
                .orElse(null);
    }

    @Override
    public Map<Long, List<ObjectId>> holders(long[] hashes, int limit) {
        return edits.over(cached == null ? index : cached.before(index), hashes, limit);
    }

    /** Like {@link TokenIndex#replace}. */
    public Map<Long, Integer> replace(List<TokenSet> sets, Collection<ObjectId> gone) {
        Map<Long, Integer> lost = index.replaceSets(sets, gone, edits);
        if (edits.size() > MOST_ROWS_HELD) {
            write();
        }
        return lost;
    }

    /**
     * Reads as much more of the index into memory as a batch of so many entities repays. This transaction must have
     * changed no token so far.
     *
     * @return what puts the copy in front of another connection's index, for use on any thread. Its answers may or
     *     may not show what this transaction writes.
     */
    public UnaryOperator<TokenHolders> cacheFor(int entities) {
        TokenStamp stamp = cached == null ? TokenStamp.read(sql, key.type()) : cached.stamp;
        TokenCopy copy = cache.want(key, stamp);
        TokenCopy.Reach reach = copy.reach();
        long repaid = (long) entities * (cached == null ? ROWS_READ_AT_FIRST : ROWS_READ_PER_ENTITY);
        int most = (int) Math.min(MOST_ROWS_HELD, Math.min(repaid, cache.room()));
        if (most > 0 && !reach.equals(TokenCopy.Reach.ALL)) {
            Postings rows = index.after(reach.hash(), reach.entity(), most);
            copy.extend(stamp, reach, rows, rows.size() < most);
        }
        cache.fit();
        cached = new Cached(copy, stamp);
        return cached::before;
    }

    /** Writes the rows so far, which the commit would do anyway. */
    public void write() {
        if (edits.isEmpty()) {
            return;
        }
        Postings deletions = edits.deletions();
        Postings insertions = edits.insertions();
        edits = new PostingEdits();
        long drawn = TokenStamp.stamping(sql, key.type(), () -> index.write(deletions, insertions));
        if (cached != null) {
            cached.follow(drawn, deletions, insertions);
            cache.fit();
        }
    }
}
