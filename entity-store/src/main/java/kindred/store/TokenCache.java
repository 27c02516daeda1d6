package kindred.store;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** This replica's {@linkplain TokenCopy copies} of token indexes, which share a number of bytes. */
final class TokenCache {
    private static final int SHARE_OF_HEAP = 6;
    private static final long IDLE_NANOS = Duration.ofMinutes(2).toNanos();
    private static final int BYTES_PER_SEGMENT = 4096;
    private static final int MOST_BITS = 22;
    private static final int BYTES_PER_ROW = 16;

    record Key(String schema, String type) {}

    /** Softly held, so that no request fails for want of the memory. */
    private record Entry(SoftReference<TokenCopy> copy, long wantedAt) {}

    private final long mostBytes;
    private final LongSupplier nanos;
    private final Map<Key, Entry> entries = new HashMap<>();

    TokenCache(long mostBytes, LongSupplier nanos) {
        this.mostBytes = mostBytes;
        this.nanos = nanos;
    }

    static TokenCache forThisHeap() {
        return new TokenCache(Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP, System::nanoTime);
    }

    synchronized Optional<TokenCopy> find(Key key) {
        long now = nanos.getAsLong();
        entries.values().removeIf(entry -> now - entry.wantedAt > IDLE_NANOS || entry.copy.refersTo(null));
        return Optional.ofNullable(entries.get(key)).map(entry -> entry.copy.get());
    }

    /** The copy at that stamp, or a new one in place of any other. It goes when it has not been wanted for a while. */
    synchronized TokenCopy want(Key key, TokenStamp stamp) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(mostBytes / BYTES_PER_SEGMENT);
        TokenCopy copy = find(key)
                .filter(known -> known.isAt(stamp))
                .orElseGet(() -> new TokenCopy(stamp, Math.max(PostingTable.LEAST_BITS, Math.min(MOST_BITS, bits))));
        entries.put(key, new Entry(new SoftReference<>(copy), nanos.getAsLong()));
        return copy;
    }

    /** How many more rows may be read in. A fifth is left for growth, so that none is read only to be given up. */
    synchronized long room() {
        return Math.max(0, (mostBytes / 5 * 4 - bytes()) / BYTES_PER_ROW);
    }

    /** Shrinks the largest copies until all fit. */
    synchronized void fit() {
        for (long excess = bytes() - mostBytes; excess > 0; excess = bytes() - mostBytes) {
            Key largest = Collections.max(entries.keySet(), Comparator.comparingLong(this::bytes));
            TokenCopy copy = requireNonNull(entries.get(largest)).copy.get();
            if (copy == null || !copy.shrink(copy.bytes() - excess)) {
                entries.remove(largest);
            }
        }
    }

    synchronized long bytes() {
        return entries.keySet().stream().mapToLong(this::bytes).sum();
    }

    private long bytes(Key key) {
        TokenCopy copy = requireNonNull(entries.get(key)).copy.get();
        return copy == null ? 0 : copy.bytes();
    }
}
