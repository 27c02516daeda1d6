package kindred.pipeline.work;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * Lets a quick stream of writes gather between a worker's turns. A turn costs much the same for one write as for ten, so
 * workers that follow every write would take the cores that the writers need. A lone write, a tenant whose clients wait
 * for their matches, and a machine with cores to spare are never held back.
 */
public final class Gathering {
    private static final long QUICK_NANOS = Duration.ofMillis(15).toNanos();
    private static final long ENDED_NANOS = Duration.ofMillis(100).toNanos();
    private static final int WRITES_AVERAGED = 16;

    private record Flow(long lastWrite, long meanGap) {}

    private final boolean scarce;
    private final LongSupplier nanoTime;
    private final Map<String, Flow> flows = new ConcurrentHashMap<>();

    public Gathering() {
        this(Runtime.getRuntime().availableProcessors(), System::nanoTime);
    }

    Gathering(int cores, LongSupplier nanoTime) {
        this.scarce = cores < Precedence.ENOUGH_CORES;
        this.nanoTime = nanoTime;
    }

    public void written(String tenant) {
        if (scarce) {
            long now = nanoTime.getAsLong();
            flows.merge(tenant, new Flow(now, ENDED_NANOS), (before, first) -> {
                long gap = Math.min(ENDED_NANOS, now - before.lastWrite);
                return new Flow(now, before.meanGap + (gap - before.meanGap) / WRITES_AVERAGED);
            });
        }
    }

    /** A client waits for its match. It then takes some thirty quick writes for which none waits to make a stream. */
    public void awaited(String tenant) {
        flows.remove(tenant);
    }

    /** What a turn should report that has taken all there was: its own result or, during a stream, a short rest. */
    public Turns.Result after(String tenant, Turns.Result result) {
        return streaming(tenant) ? Turns.Result.BUSY : result;
    }

    public boolean streaming(String tenant) {
        Flow flow = flows.get(tenant);
        return flow != null && flow.meanGap < QUICK_NANOS && nanoTime.getAsLong() - flow.lastWrite < ENDED_NANOS;
    }
}
