package kindred.store;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import kindred.model.entity.ObjectId;

/**
 * The lower part of the token index in memory, exact for one entity type as of a {@link TokenStamp}. It grows to the
 * whole index by being read on, and gives up its upper end when memory is short.
 *
 * <p>Every use names the stamp that the caller has read under the merge lock, and has no effect if that is not this
 * copy's. So a transaction that rolled back, or a thread that has lost its lock, can spoil the copy but no answer.
 */
final class TokenCopy {
    /** The copy has every row up to and including this one. */
    record Reach(long hash, long entity) {
        static final Reach NOTHING = new Reach(Long.MIN_VALUE, -1);
        static final Reach ALL = new Reach(Long.MAX_VALUE, Long.MAX_VALUE);

        boolean hasAllOf(long wanted) {
            return wanted < hash || equals(ALL);
        }
    }

    private final PostingTable table;
    private TokenStamp stamp;
    private Reach reach = Reach.NOTHING;

    TokenCopy(TokenStamp stamp, int segmentBits) {
        this.stamp = stamp;
        this.table = new PostingTable(segmentBits);
    }

    synchronized boolean isAt(TokenStamp wanted) {
        return stamp.equals(wanted);
    }

    synchronized long bytes() {
        return table.bytes();
    }

    synchronized Reach reach() {
        return reach;
    }

    /** Puts the holders of the hashes that it knows into {@code found}, and returns the other hashes. */
    synchronized long[] answer(TokenStamp at, long[] hashes, int limit, Map<Long, List<ObjectId>> found) {
        if (!isAt(at)) {
            return hashes;
        }
        LongStream.Builder unknown = LongStream.builder();
        for (int i = 0; i < hashes.length; i++) {
            table.lookAhead(hashes, i);
            long hash = hashes[i];
            if (reach.hasAllOf(hash)) {
                List<ObjectId> holders = table.holders(hash, limit);
                if (!holders.isEmpty()) {
                    found.put(hash, holders);
                }
            } else {
                unknown.add(hash);
            }
        }
        return unknown.build().toArray();
    }

    /** Takes in the rows that follow {@code from}; {@code last} says that the index has no more. */
    synchronized void extend(TokenStamp at, Reach from, Postings rows, boolean last) {
        if (isAt(at) && reach.equals(from)) {
            for (int i = 0; i < rows.size(); i++) {
                table.add(rows.hash(i), rows.entity(i));
            }
            reach = last ? Reach.ALL : new Reach(rows.hash(rows.size() - 1), rows.entity(rows.size() - 1));
        }
    }

    synchronized void follow(TokenStamp from, TokenStamp to, Postings deletions, Postings insertions) {
        if (!isAt(from)) {
            return;
        }
        // Set first: should memory run out half-way, the transaction fails and this stamp never comes true.
        stamp = to;
        for (int i = 0; i < deletions.size(); i++) {
            table.remove(deletions.hash(i), deletions.entity(i));
        }
        long[] hashes = insertions.hashes();
        for (int i = 0; i < hashes.length; i++) {
            table.lookAhead(hashes, i);
            if (hashes[i] <= reach.hash) {
                table.add(hashes[i], insertions.entity(i));
            }
        }
    }

    /** Returns whether it still has anything. */
    synchronized boolean shrink(long mostBytes) {
        reach = new Reach(table.shrink(mostBytes, reach.hash), -1);
        return !reach.equals(Reach.NOTHING);
    }
}
