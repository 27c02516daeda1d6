package kindred.cleansers.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers recent results of a pure function, in a fixed number of places. Thread-safe without locks: entries are
 * immutable, so threads may race for a place.
 */
public final class Memo<K, V extends @Nullable Object> {
    private final @Nullable Entry<K, V>[] entries;
    private final int shift;
    private final Function<K, V> function;

    private record Entry<K, V extends @Nullable Object>(int hash, K key, V value) {}

    /** Has 2<sup>bits</sup> places. */
    @SuppressWarnings("unchecked") // The array never leaves this class.
    public Memo(int bits, Function<K, V> function) {
        this.entries = (Entry<K, V>[]) new Entry<?, ?>[1 << bits];
        this.shift = Integer.SIZE - bits;
        this.function = function;
    }

    public V get(K key) {
        int hash = key.hashCode();
        int place = (hash * 0x9E3779B9) >>> shift;
        Entry<K, V> known = entries[place];
        if (known == null || known.hash != hash || !known.key.equals(key)) {
            known = new Entry<>(hash, key, function.apply(key));
            entries[place] = known;
        }
        return known.value;
    }
}
