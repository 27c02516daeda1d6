package kindred.pipeline.work;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Puts matching first while a tenant's load outruns it. The search index and Kafka then get a twentieth of the time each,
 * and catch up afterwards; the index also saves the work on records that are about to merge. Other tenants are not
 * affected, and neither is a machine with cores to spare.
 */
public final class Precedence {
    static final int ENOUGH_CORES = 6;
    private static final int REST_PER_WORK = 19;

    /** A matcher that has died or moved to another replica must not hold the others back. */
    private static final long VALID_NANOS = Duration.ofSeconds(10).toNanos();

    private final boolean scarce;
    private final LongSupplier nanoTime;
    /** By tenant and then entity type. The inner maps never change. */
    private final Map<String, Map<String, Long>> behindAt = new ConcurrentHashMap<>();

    public Precedence() {
        this(Runtime.getRuntime().availableProcessors(), System::nanoTime);
    }

    Precedence(int cores, LongSupplier nanoTime) {
        this.scarce = cores < ENOUGH_CORES;
        this.nanoTime = nanoTime;
    }

    /** Notes whether the latest batch that the tenant's matcher took showed it to be far behind. */
    public void matched(String tenant, boolean behind) {
        matched(tenant, "", behind);
    }

    /** The same for one entity type. The tenant is behind while any of its types is. */
    public void matched(String tenant, String type, boolean behind) {
        behindAt.compute(tenant, (id, before) -> {
            Map<String, Long> types = before == null ? new HashMap<>() : new HashMap<>(before);
            types.compute(type, (name, since) -> behind && scarce ? Long.valueOf(nanoTime.getAsLong()) : null);
            return types.isEmpty() ? null : types;
        });
    }

    public boolean behind(String tenant) {
        long now = nanoTime.getAsLong();
        return behindAt.getOrDefault(tenant, Map.of()).values().stream().anyMatch(since -> now - since <= VALID_NANOS);
    }

    /** The same turns, with a rest after each while the tenant's matcher is behind. */
    public Function<String, Turns.Result> yielding(Function<String, Turns.Result> turn) {
        Map<String, Long> restingUntil = new ConcurrentHashMap<>();
        return tenant -> {
            long start = nanoTime.getAsLong();
            if (!behind(tenant)) {
                restingUntil.remove(tenant);
                return turn.apply(tenant);
            }
            if (restingUntil.getOrDefault(tenant, start) - start > 0) {
                return Turns.Result.BUSY;
            }
            Turns.Result result = turn.apply(tenant);
            long end = nanoTime.getAsLong();
            restingUntil.put(tenant, end + REST_PER_WORK * (end - start));
            return result;
        };
    }
}
