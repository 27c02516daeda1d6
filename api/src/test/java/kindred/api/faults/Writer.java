package kindred.api.faults;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Writes one source's batches through a door, each until it is acknowledged, on a thread of its own. */
final class Writer {
    /** The pause after a batch grows, so that a slow machine, on which a fault lasts longer, is not given far more to do. */
    private static final long PAUSE_GROWTH_MILLIS = 50;

    private final List<List<Posting>> acknowledged = new CopyOnWriteArrayList<>();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();

    Writer(Source source, Door door) {
        Thread thread = new Thread(() -> run(source, door), "writer");
        thread.setDaemon(true);
        thread.start();
    }

    /** Throws what has ended the writer, if anything has. */
    List<List<Posting>> acknowledged() {
        ended.getNow(null);
        return List.copyOf(acknowledged);
    }

    /** It finishes the batch in hand. */
    void stop() {
        stop.countDown();
    }

    void awaitEnd() {
        Patience.await("a writer to end").until(ended::isDone);
    }

    private void run(Source source, Door door) {
        try {
            do {
                List<Posting> batch = source.next();
                door.write(batch);
                acknowledged.add(batch);
            } while (!stop.await(PAUSE_GROWTH_MILLIS * acknowledged.size(), TimeUnit.MILLISECONDS));
            ended.complete(null);
        } catch (Throwable failure) {
            ended.completeExceptionally(failure);
        }
    }
}
