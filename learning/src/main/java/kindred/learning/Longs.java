package kindred.learning;

import java.util.Arrays;

/** A growing list of longs. */
final class Longs {
    private long[] items;
    private int size;

    Longs(int expected) {
        this.items = new long[Math.max(16, expected)];
    }

    /** Sorts the array, and returns its items without repeats. */
    static long[] distinct(long[] items) {
        Arrays.sort(items);
        int count = 0;
        for (int i = 0; i < items.length; i++) {
            if (i == 0 || items[i] != items[i - 1]) {
                items[count++] = items[i];
            }
        }
        return Arrays.copyOf(items, count);
    }

    void add(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    long get(int index) {
        return items[index];
    }

    int size() {
        return size;
    }

    /** Sorted. */
    long[] distinct() {
        return distinct(Arrays.copyOf(items, size));
    }
}
