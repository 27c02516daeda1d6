package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Phrase hashes to their holders, in arrays of primitives: ten million phrases must fit beside the table. Several threads
 * may read it while none writes.
 */
final class PhraseIndex {
    private static final long FREE = 0;
    private static final int NOBODY = Integer.MIN_VALUE;
    private static final double FULLEST = 0.75;

    private long[] hashes = new long[1 << 10];

    /** A phrase's only holder, {@link #NOBODY}, or the complement of its place in {@link #shared}. */
    private int[] holders = new int[hashes.length];

    /** Each is a count, and then that many holders in rising order. */
    private final List<int[]> shared = new ArrayList<>();

    private int used;

    /** Makes room at once for so many times the phrases that it has. */
    void expect(double times) {
        if (used * times > FULLEST * hashes.length) {
            resize((int) Math.min(1 << 28, used * times / 0.65));
        }
    }

    /**
     * Whether none of the phrases has ever been held; it may miss that. Asking has the processor fetch all their places at
     * once, instead of waiting for each in turn.
     */
    boolean lacksAll(long[] wanted) {
        long seen = 0;
        for (long hash : wanted) {
            seen |= hashes[home(hash)] | holders[home(hash)];
        }
        return seen == 0;
    }

    /** Where the phrase is, for {@link #count} and {@link #holder}. Good until the next change. */
    int find(long hash) {
        long wanted = hash == FREE ? 1 : hash;
        int place = home(wanted);
        while (hashes[place] != wanted && hashes[place] != FREE) {
            place = place + 1 == hashes.length ? 0 : place + 1;
        }
        return place;
    }

    int count(int place) {
        int held = hashes[place] == FREE ? NOBODY : holders[place];
        return held >= 0 ? 1 : held == NOBODY ? 0 : shared.get(~held)[0];
    }

    int holder(int place, int number) {
        int held = holders[place];
        return held >= 0 ? held : shared.get(~held)[number + 1];
    }

    /** Passes over the phrases that the entity holds already. */
    void add(long[] added, int entity) {
        boolean vacant = lacksAll(added);
        for (int i = 0; i < added.length; i++) {
            add(added[i], entity, vacant && i == 0 ? home(added[i]) : find(added[i]));
        }
    }

    private void add(long hash, int entity, int place) {
        if (hashes[place] == FREE) {
            hashes[place] = hash == FREE ? 1 : hash;
            holders[place] = entity;
            if (++used > FULLEST * hashes.length) {
                resize(hashes.length + hashes.length / 2);
            }
            return;
        }
        int held = holders[place];
        if (held == NOBODY || held == entity) {
            holders[place] = entity;
        } else if (held >= 0) {
            holders[place] = ~shared.size();
            shared.add(new int[] {2, Math.min(held, entity), Math.max(held, entity), 0});
        } else {
            insert(~held, entity);
        }
    }

    /** The entity must hold the phrase. Returns how many still do. */
    int remove(long hash, int entity) {
        int place = find(hash);
        if (holders[place] >= 0) {
            holders[place] = NOBODY;
            return 0;
        }
        int[] list = shared.get(~holders[place]);
        int at = Arrays.binarySearch(list, 1, list[0] + 1, entity);
        System.arraycopy(list, at + 1, list, at, list[0] - at);
        return --list[0];
    }

    private int home(long hash) {
        return (int) (((hash >>> 32) * hashes.length) >>> 32);
    }

    private void insert(int number, int entity) {
        int[] list = shared.get(number);
        int at = ~Arrays.binarySearch(list, 1, list[0] + 1, entity);
        if (at < 0) {
            return;
        }
        if (list[0] + 1 == list.length) {
            list = Arrays.copyOf(list, 2 * list.length);
            shared.set(number, list);
        }
        System.arraycopy(list, at, list, at + 1, ++list[0] - at);
        list[at] = entity;
    }

    private void resize(int capacity) {
        long[] oldHashes = hashes;
        int[] oldHolders = holders;
        hashes = new long[capacity];
        holders = new int[capacity];
        for (int old = 0; old < oldHashes.length; old++) {
            if (oldHashes[old] != FREE) {
                int place = find(oldHashes[old]);
                hashes[place] = oldHashes[old];
                holders[place] = oldHolders[old];
            }
        }
    }
}
