package kindred.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import kindred.benchmarks.people.Entities;
import kindred.benchmarks.people.Field;
import kindred.benchmarks.people.Row;
import kindred.benchmarks.product.MergeEvents;
import kindred.benchmarks.product.Tenant;

/**
 * Writes copies of stored records, one to a request, and times each until a Kafka consumer hears of its merge. The loop
 * is open: a write is timed from the moment that it was due, so a slow server cannot lower the rate or hide a wait.
 */
final class MergeProbe implements AutoCloseable {
    private static final int CONNECTIONS = 64;
    private static final int PATIENCE_SECONDS = 60;

    private record Write(long due, Future<byte[]> answer) {}

    private final Tenant tenant;
    private final List<byte[]> bodies;
    private final long period;
    private final MergeEvents events;
    private final ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
    private final List<Write> writes = new ArrayList<>();
    private final Thread clock = new Thread(this::send, "merge-probe");
    private volatile boolean stopped;

    MergeProbe(Load load, int perSecond, int seconds) {
        tenant = load.tenant();
        // Every copy of these satisfies the first rule.
        List<Row> rows = load.people()
                .sample(
                        perSecond * seconds,
                        -1,
                        row -> !row.get(Field.ID_NUMBER).isEmpty()
                                && !row.get(Field.BIRTH_DATE).isEmpty());
        bodies = IntStream.range(0, rows.size())
                .mapToObj(i -> Entities.array(List.of(rows.get(i).named("copy" + i))))
                .toList();
        period = TimeUnit.SECONDS.toNanos(1) / perSecond;
        events = new MergeEvents(tenant);
    }

    void start() {
        clock.start();
    }

    /** Sends no more, even if its time is not up. */
    void stop() {
        stopped = true;
    }

    /** Waits for the last write and its event, and gives the times of all but the first {@code warmUp}. */
    Latencies latencies(int warmUp) throws InterruptedException, ExecutionException {
        clock.join();
        Stopwatch waited = new Stopwatch();
        List<Double> millis = new ArrayList<>();
        for (Write write : writes.subList(warmUp, writes.size())) {
            String uri = Tenant.uris(write.answer.get()).get(0);
            while (events.lossOf(uri).isEmpty() && waited.seconds() < PATIENCE_SECONDS) {
                Thread.sleep(50);
            }
            millis.add(events.lossOf(uri).map(time -> (time - write.due) / 1e6).orElse(Double.POSITIVE_INFINITY));
        }
        return new Latencies(millis);
    }

    private void send() {
        long due = System.nanoTime();
        for (byte[] body : bodies) {
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            if (stopped) {
                return;
            }
            writes.add(new Write(due, clients.submit(() -> tenant.write(body))));
            due += period;
        }
    }

    @Override
    public void close() {
        stop();
        clients.shutdown();
        events.close();
    }
}
