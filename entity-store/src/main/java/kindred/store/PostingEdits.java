package kindred.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.entity.ObjectId;

/** Changes to the token index that have not been written: it is to hold what it has and {@code added}, less {@code dropped}. */
final class PostingEdits {
    private static final int FILTER_MASK = 0xffff;

    private final Postings added = new Postings();

    /** Hashes by entity. */
    private final Map<Long, Set<Long>> dropped = new HashMap<>();

    private int drops;

    /** Changes an entity's hashes from one sorted set to another, and counts in {@code lost} those that it gives up. */
    void replace(long entity, long[] before, long[] after, Map<Long, Integer> lost) {
        Set<Long> droppedEarlier = dropped.get(entity);
        for (long hash : after) {
            if (Arrays.binarySearch(before, hash) < 0 && (droppedEarlier == null || !droppedEarlier.remove(hash))) {
                added.add(hash, entity);
            }
        }
        for (long hash : before) {
            if (Arrays.binarySearch(after, hash) < 0) {
                dropped.computeIfAbsent(entity, first -> new HashSet<>()).add(hash);
                lost.merge(hash, 1, Integer::sum);
                drops++;
            }
        }
    }

    /** How many rows it has been told to add or drop. */
    int size() {
        return added.size() + drops;
    }

    boolean isEmpty() {
        return size() == 0;
    }

    /** What {@code written} would answer once these edits had been written. */
    Map<Long, List<ObjectId>> over(TokenHolders written, long[] hashes, int limit) {
        if (isEmpty() || hashes.length == 0) {
            return written.holders(hashes, limit);
        }
        Map<Long, List<ObjectId>> holders =
                written.holders(hashes, (int) Math.min(Integer.MAX_VALUE, (long) limit + dropped.size()));
        long[] wanted = hashes.clone();
        Arrays.sort(wanted);
        BitSet perhapsWanted = new BitSet();
        for (long hash : hashes) {
            perhapsWanted.set((int) hash & FILTER_MASK);
        }
        for (int i = 0; i < added.size(); i++) {
            long hash = added.hash(i);
            if (perhapsWanted.get((int) hash & FILTER_MASK) && Arrays.binarySearch(wanted, hash) >= 0) {
                holders.computeIfAbsent(hash, first -> new ArrayList<>(2)).add(new ObjectId(added.entity(i)));
            }
        }
        holders.forEach((hash, ids) -> {
            ids.removeIf(id -> dropped.getOrDefault(id.number(), Set.of()).contains(hash));
            if (ids.size() > limit) {
                ids.subList(limit + 1, ids.size()).clear();
            }
        });
        holders.values().removeIf(List::isEmpty);
        return holders;
    }

    Postings insertions() {
        Postings kept = new Postings();
        Set<Long> lost = null;
        for (int i = 0; i < added.size(); i++) {
            // An entity's rows stand together.
            if (i == 0 || added.entity(i) != added.entity(i - 1)) {
                lost = dropped.get(added.entity(i));
            }
            if (lost == null || !lost.contains(added.hash(i))) {
                kept.add(added.hash(i), added.entity(i));
            }
        }
        kept.groupByPage();
        return kept;
    }

    /** May name rows that were never written. */
    Postings deletions() {
        Postings gone = new Postings();
        dropped.forEach((entity, hashes) -> hashes.forEach(hash -> gone.add(hash, entity)));
        gone.groupByPage();
        return gone;
    }
}
