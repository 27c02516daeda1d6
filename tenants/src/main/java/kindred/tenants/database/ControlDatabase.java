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

    /** A replica that vanishes in the middle of a write must not keep a tenant's row locked. */
    private static final String UNTIL_SILENT = "select set_config('idle_in_transaction_session_timeout', '30s', true)";

    private final Mutiny.SessionFactory sessions;
    private final AtomicLong writes = new AtomicLong();
    private volatile Runnable afterWrite = () -> {};

    ControlDatabase(Mutiny.SessionFactory sessions) {
        this.sessions = sessions;
    }

    public <T> T read(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return await(() -> sessions.withStatelessSession(work));
    }

    /** Runs the work as one transaction. When it returns, no replica answers from what it read before. */
    public <T> T write(Function<Mutiny.StatelessSession, Uni<T>> work) {
        T result;
        try {
            result = await(() ->
                    sessions.withStatelessTransaction(session -> session.createNativeQuery(UNTIL_SILENT, String.class)
                            .getSingleResult()
                            .chain(() -> work.apply(session))));
        } finally {
            outdateReads();
        }
        afterWrite.run();
        return result;
    }

    /** Sets what {@linkplain #outdateReads outdates the reads} of the other replicas after a write. */
    public void afterWrite(Runnable outdateOthers) {
        afterWrite = outdateOthers;
    }

    /** Makes every {@link RecentReads} ask again. */
    public void outdateReads() {
        writes.incrementAndGet();
    }

    /** Rises with every write that this process has finished or heard of. */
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
