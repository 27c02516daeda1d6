package kindred.tenants.database;

import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** Runs reactive work on the control schema for a blocking caller. Never call it on an event loop. */
@Singleton
public final class ControlDatabase {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Mutiny.SessionFactory sessions;
    private final AtomicLong writes = new AtomicLong();

    ControlDatabase(Mutiny.SessionFactory sessions) {
        this.sessions = sessions;
    }

    public <T> T read(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return await(() -> sessions.withStatelessSession(work));
    }

    /** Runs the work as one transaction. */
    public <T> T write(Function<Mutiny.StatelessSession, Uni<T>> work) {
        try {
            return await(() -> sessions.withStatelessTransaction(work));
        } finally {
            writes.incrementAndGet();
        }
    }

    /** How many writes this process has finished. */
    long writes() {
        return writes.get();
    }

    private static <T> T await(Supplier<Uni<T>> work) {
        try {
            return VertxContextSupport.subscribeAndAwait(
                    () -> work.get().ifNoItem().after(PATIENCE).fail());
        } catch (Throwable failure) {
            if (failure instanceof Error error) {
                throw error;
            }
            if (Outage.caused(failure) || Outage.brokeConnection(failure)) {
                throw Outage.refusal();
            }
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }
}
