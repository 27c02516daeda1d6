package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kindred.model.entity.ObjectId;

/**
 * The phrases that entities have taken up in a batch. Most phrases are looked for in vain, and chains of numbers answer
 * that with one trip to memory. Not thread-safe.
 */
final class Holdings {
    private static final int FIRST_CAPACITY = 16;

    /** One set of phrases, which counts until its entity takes another. */
    private static final class Taker {
        final ObjectId id;
        boolean outdated;

        Taker(ObjectId id) {
            this.id = id;
        }
    }

    private final Map<ObjectId, Taker> latest = new HashMap<>();
    private final List<Taker> takers = new ArrayList<>();
    private long[] hashes = new long[FIRST_CAPACITY];

    // Entries are numbered from 1 here, so that 0 ends a chain.
    private int[] heads = new int[4 * FIRST_CAPACITY];
    private int[] next = new int[FIRST_CAPACITY];

    /** In place of those that the entity had. */
    void put(ObjectId id, long[] phrases) {
        Taker taker = new Taker(id);
        Taker before = latest.put(id, taker);
        if (before != null) {
            before.outdated = true;
        }
        for (long hash : phrases) {
            if (takers.size() == hashes.length) {
                grow();
            }
            hashes[takers.size()] = hash;
            link(takers.size());
            takers.add(taker);
        }
    }

    boolean has(ObjectId id) {
        return latest.containsKey(id);
    }

    /** With those that no longer count. */
    int phrases() {
        return takers.size();
    }

    int entities() {
        return latest.size();
    }

    void eachHolder(long hash, Consumer<ObjectId> action) {
        for (int entry = heads[chain(hash)]; entry != 0; entry = next[entry - 1]) {
            if (hashes[entry - 1] == hash && !takers.get(entry - 1).outdated) {
                action.accept(takers.get(entry - 1).id);
            }
        }
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * hashes.length);
        next = new int[hashes.length];
        heads = new int[2 * hashes.length];
        for (int place = 0; place < takers.size(); place++) {
            link(place);
        }
    }

    private void link(int place) {
        int chain = chain(hashes[place]);
        next[place] = heads[chain];
        heads[chain] = place + 1;
    }

    private int chain(long hash) {
        return Long.hashCode(hash) & (heads.length - 1);
    }
}
