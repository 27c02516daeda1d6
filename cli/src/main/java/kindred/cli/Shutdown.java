package kindred.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** While open, holds back the JVM's exit after SIGTERM or Ctrl-C, so that the main thread can stop things in order. */
final class Shutdown implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private volatile boolean requested;
    private volatile Duration draining = Duration.ZERO;

    Shutdown() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::hold, "kindred-shutdown"));
    }

    /** Adds the time that the application may take to finish its work. */
    void allow(Duration time) {
        draining = time;
    }

    private void hold() {
        requested = true;
        done.completeOnTimeout(false, PATIENCE_SECONDS + draining.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    boolean requested() {
        return requested;
    }

    @Override
    public void close() {
        done.complete(true);
    }
}
