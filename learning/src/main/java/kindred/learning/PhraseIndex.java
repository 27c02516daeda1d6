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
    private static final int WIDTH = 3;
    private static final int HOLDER = 2;

    /**
     * For each place, the two halves of a hash and then its only holder, {@link #NOBODY}, or the complement of a place in {@link #shared}. Side by side they cost one trip to memory.
     */
    private int[] places = new int[WIDTH << 10];

    /** Each is a count, and then that many holders in rising order. */
    private final List<int[]> shared = new ArrayList<>();

    private int capacity = places.length / WIDTH;
    private int used;

    /** Makes room at once for so many times the phrases that it has. */
    void expect(double times) {
        if (used * times > FULLEST * capacity) {
            resize((int) Math.min(1 << 28, used * times / 0.65));
        }
    }

    /**
     * Whether none of the phrases has ever been held; it may miss that. Asking has the processor fetch all their places at
     * once, instead of waiting for each in turn.
     */
    boolean lacksAll(long[] wanted) {
        int seen = 0;
        for (long hash : wanted) {
            seen |= places[home(hash)] | places[home(hash) + 1] | places[home(hash) + HOLDER];
        }
        return seen == 0;
    }

    /** Where the phrase is, for {@link #count} and {@link #holder}. Good until the next change. */
    int find(long hash) {
        long wanted = hash == FREE ? 1 : hash;
        int place = home(wanted);
        while (hash(places, place) != wanted && hash(places, place) != FREE) {
            place = place + WIDTH == places.length ? 0 : place + WIDTH;
        }
        return place;
    }

    int count(int place) {
        int held = hash(places, place) == FREE ? NOBODY : places[place + HOLDER];
        return held >= 0 ? 1 : held == NOBODY ? 0 : shared.get(~held)[0];
    }

    int holder(int place, int number) {
        int held = places[place + HOLDER];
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
        if (hash(places, place) == FREE) {
            put(place, hash == FREE ? 1 : hash, entity);
            if (++used > FULLEST * capacity) {
                resize(capacity + capacity / 2);
            }
            return;
        }
        int held = places[place + HOLDER];
        if (held == NOBODY || held == entity) {
            places[place + HOLDER] = entity;
        } else if (held >= 0) {
            places[place + HOLDER] = ~shared.size();
            shared.add(new int[] {2, Math.min(held, entity), Math.max(held, entity), 0});
        } else {
            insert(~held, entity);
        }
    }

    /** The entity must hold the phrase. Returns how many still do. */
    int remove(long hash, int entity) {
        int place = find(hash);
        if (places[place + HOLDER] >= 0) {
            places[place + HOLDER] = NOBODY;
            return 0;
        }
        int[] list = shared.get(~places[place + HOLDER]);
        int at = Arrays.binarySearch(list, 1, list[0] + 1, entity);
        System.arraycopy(list, at + 1, list, at, list[0] - at);
        return --list[0];
    }

    private int home(long hash) {
        return WIDTH * (int) (((hash >>> 32) * capacity) >>> 32);
    }

    private static long hash(int[] places, int place) {
        return ((long) places[place] << 32) | Integer.toUnsignedLong(places[place + 1]);
    }

    private void put(int place, long hash, int holder) {
        places[place] = (int) (hash >>> 32);
        places[place + 1] = (int) hash;
        places[place + HOLDER] = holder;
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

    private void resize(int larger) {
        int[] old = places;
        capacity = larger;
        places = new int[WIDTH * larger];
        for (int place = 0; place < old.length; place += WIDTH) {
            long hash = hash(old, place);
            if (hash != FREE) {
                put(find(hash), hash, old[place + HOLDER]);
            }
        }
    }
}
