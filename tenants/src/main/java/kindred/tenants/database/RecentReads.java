package kindred.tenants.database;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Function;

/**
 * Remembers what a query answered, for a second or until a replica next writes to the control schema. The second
 * bounds the lag of a replica that has not heard of a write.
 */
public final class RecentReads<V> {
    /** Counted from before the query. */
    public static final Duration LIFETIME = Duration.ofSeconds(1);

    private record Read<V>(V value, long writes, long askedAt) {}

    private final ControlDatabase database;
    private final Function<String, V> query;
    private final Cache<String, Read<V>> reads =
            Caffeine.newBuilder().expireAfterWrite(LIFETIME).maximumSize(10_000).build();

    public RecentReads(ControlDatabase database, Function<String, V> query) {
        this.database = database;
        this.query = query;
    }

    public V recent(String key) {
        Read<V> read = reads.getIfPresent(key);
        return read != null
                        && read.writes() == database.writes()
                        && System.nanoTime() - read.askedAt() < LIFETIME.toNanos()
                ? read.value()
                : fresh(key);
    }

    public V fresh(String key) {
        // Counted before the query, so that a write which overtakes it disqualifies the answer.
        long writes = database.writes();
        long askedAt = System.nanoTime();
        V value = query.apply(key);
        reads.put(key, new Read<>(value, writes, askedAt));
        return value;
    }
}
