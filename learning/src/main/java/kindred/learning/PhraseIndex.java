package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.model.entity.ObjectId;

/** Phrase hashes to entities, in arrays of primitives: ten million phrases must fit beside the table. */
final class PhraseIndex {
    private static final int END = 0;

    private int[] buckets = new int[1 << 10];
    private long[] hashes = new long[1 << 10];
    private int[] entities = new int[1 << 10];
    private int[] links = new int[1 << 10];
    private int used = 1;
    private int free = END;

    void add(long hash, int entity) {
        if (free == END && used == hashes.length) {
            grow();
        }
        int entry = free == END ? used++ : free;
        free = free == END ? END : links[free];
        hashes[entry] = hash;
        entities[entry] = entity;
        link(entry);
    }

    void remove(long hash, int entity) {
        int previous = END;
        for (int entry = buckets[bucket(hash)]; entry != END; previous = entry, entry = links[entry]) {
            if (hashes[entry] == hash && entities[entry] == entity) {
                if (previous == END) {
                    buckets[bucket(hash)] = links[entry];
                } else {
                    links[previous] = links[entry];
                }
                links[entry] = free;
                free = entry;
                return;
            }
        }
    }

    List<ObjectId> holders(long hash, int most) {
        List<ObjectId> found = new ArrayList<>();
        for (int entry = buckets[bucket(hash)]; entry != END && found.size() < most; entry = links[entry]) {
            if (hashes[entry] == hash) {
                found.add(new ObjectId(entities[entry]));
            }
        }
        return found;
    }

    private void link(int entry) {
        int bucket = bucket(hashes[entry]);
        links[entry] = buckets[bucket];
        buckets[bucket] = entry;
    }

    /** Only called when no entry is free. */
    private void grow() {
        int capacity = hashes.length + hashes.length / 2;
        hashes = Arrays.copyOf(hashes, capacity);
        entities = Arrays.copyOf(entities, capacity);
        links = new int[capacity];
        buckets = new int[Integer.highestOneBit(capacity)];
        for (int entry = 1; entry < used; entry++) {
            link(entry);
        }
    }

    private int bucket(long hash) {
        return (int) hash & (buckets.length - 1);
    }
}
