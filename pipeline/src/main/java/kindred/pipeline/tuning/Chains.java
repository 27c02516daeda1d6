package kindred.pipeline.tuning;

/**
 * A multimap from longs to positive ints in scratch space, about 20 bytes an entry. Entries are numbered from 1 as they
 * are added, and 0 stands for none. A key's entries come newest first.
 */
final class Chains {
    private static final long SPREAD = 0x9e3779b97f4a7c15L;
    private static final int MOST_BUCKET_BITS = 30;

    private final Ints buckets;

    /** Two cells an entry, side by side: its key, and then its value above the next entry of its bucket. */
    private final Longs cells;

    private int bucketBits = 8;
    private int size;

    Chains(Scratch scratch) {
        this.buckets = new Ints(scratch);
        this.cells = new Longs(scratch);
    }

    /** The same key whichever comes first. */
    static long pair(int one, int other) {
        return ((long) Math.min(one, other) << Integer.SIZE) | Math.max(one, other);
    }

    /** The last entry's number; removed entries keep theirs. */
    int size() {
        return size;
    }

    int add(long key, int value) {
        if ((size >> bucketBits) > 0 && bucketBits < MOST_BUCKET_BITS) {
            grow();
        }
        size++;
        cells.set(Math.multiplyExact(2, size), key);
        link(size, value);
        return size;
    }

    /** Treats the key's value as a count: adds one, and returns what it was before. */
    int count(long key) {
        int entry = first(key);
        if (entry == 0) {
            add(key, 1);
            return 0;
        }
        int before = value(entry);
        write(entry, before + 1, following(entry));
        return before;
    }

    void remove(int entry) {
        write(entry, 0, following(entry));
    }

    boolean has(long key) {
        return first(key) != 0;
    }

    int first(long key) {
        return seek(buckets.get(bucket(key)), key);
    }

    int next(int entry) {
        return seek(following(entry), key(entry));
    }

    long key(int entry) {
        return cells.get(2 * entry);
    }

    /** 0 once the entry has been removed. */
    int value(int entry) {
        return (int) (cells.get(2 * entry + 1) >>> Integer.SIZE);
    }

    private int following(int entry) {
        return (int) cells.get(2 * entry + 1);
    }

    private void write(int entry, int value, int following) {
        cells.set(2 * entry + 1, ((long) value << Integer.SIZE) | following);
    }

    private int seek(int from, long key) {
        int entry = from;
        while (entry != 0 && (key(entry) != key || value(entry) == 0)) {
            entry = following(entry);
        }
        return entry;
    }

    private int bucket(long key) {
        return (int) ((key * SPREAD) >>> (Long.SIZE - bucketBits));
    }

    private void link(int entry, int value) {
        int bucket = bucket(key(entry));
        write(entry, value, buckets.get(bucket));
        buckets.set(bucket, entry);
    }

    private void grow() {
        for (int bucket = 0; bucket < (1 << bucketBits); bucket++) {
            buckets.set(bucket, 0);
        }
        bucketBits++;
        for (int entry = 1; entry <= size; entry++) {
            if (value(entry) != 0) {
                link(entry, value(entry));
            }
        }
    }
}
