package kindred.tenants.database;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Function;

/**
 * Remembers what a query answered, for a second or until this process next writes to the control schema. So a change
 * is seen at once where it was made, and within a second on every other replica.
 */
public final class RecentReads<V> {
    private static final Duration LIFETIME = Duration.ofSeconds(1);

    private record Read<V>(V value, long writes) {}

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
        return read != null && read.writes() == database.writes() ? read.value() : fresh(key);
    }

    public V fresh(String key) {
        // Counted before the query, so that a write which overtakes it disqualifies the answer.
        long writes = database.writes();
        V value = query.apply(key);
        reads.put(key, new Read<>(value, writes));
        return value;
    }
}
