package kindred.pipeline;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.work.Gathering;
import kindred.pipeline.work.Observer;
import kindred.pipeline.work.Precedence;
import kindred.store.Conflict;
import kindred.store.PendingWork;
import kindred.store.Session;
import kindred.store.Store;

/** Runs use cases in transactions, again if they lose a race, and tells listeners what has committed. */
public final class Transactions {
    private static final int ATTEMPTS = 30;

    /** Hears of a commit on this replica, on the committing thread, and of those that others report. It must not block. */
    public interface Listener {
        void committed(String tenant, Set<String> queuedTypes);
    }

    private final Store store;
    private final Clock clock;
    private final Precedence precedence = new Precedence();
    private final Gathering gathering = new Gathering();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final List<Listener> forwarders = new CopyOnWriteArrayList<>();
    private volatile Observer observer = Observer.NONE;

    public Transactions(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    public void observe(Observer observer) {
        this.observer = observer;
    }

    public Observer observer() {
        return observer;
    }

    /** Unlike a listener, it does not hear of commits {@linkplain #committedElsewhere elsewhere}. */
    public void forward(Listener toOtherReplicas) {
        forwarders.add(toOtherReplicas);
    }

    public void committedElsewhere(String tenant, Set<String> queuedTypes) {
        listeners.forEach(listener -> listener.committed(tenant, queuedTypes));
    }

    public PendingWork pendingWork() {
        return store.pendingWork();
    }

    /** Shared by all background work that runs on these transactions. */
    public Precedence precedence() {
        return precedence;
    }

    /** Shared likewise. */
    public Gathering gathering() {
        return gathering;
    }

    public long now() {
        return clock.millis();
    }

    public <T> T read(Tenant tenant, Function<Session, T> work) {
        return store.read(tenant.schema(), work);
    }

    public <T> T load(Tenant tenant, Function<Loader, T> work) {
        return read(tenant, session -> work.apply(new Loader(tenant, session, now())));
    }

    /** For bookkeeping that changes no entity and is not worth a second attempt. */
    public <T> T keepBooks(Tenant tenant, Function<Session, T> work) {
        return store.write(tenant.schema(), work);
    }

    /** The work may run several times, and must keep no state between them. */
    public <T> T write(Tenant tenant, String user, Function<Change, T> work) {
        LockPlan plan = new LockPlan();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<Runnable> afterCommit = new ArrayList<>();
            T result;
            try {
                result = store.write(tenant.schema(), session -> {
                    Change change = new Change(tenant, session, user, clock, plan.begin(session.locks()), afterCommit);
                    T value = work.apply(change);
                    change.finish(types -> {
                        if (!types.isEmpty()) {
                            gathering.written(tenant.id());
                        }
                        announce(tenant.id(), types);
                    });
                    change.afterCommit(() -> observer.committed(tenant.id(), change.events()));
                    return value;
                });
            } catch (Conflict conflict) {
                plan.lockFirst(conflict.entities());
                LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(1 + 500_000L * attempt * attempt));
                continue;
            }
            afterCommit.forEach(Runnable::run);
            return result;
        }
        throw new Refusal(
                ErrorCode.CONTENDED, "Other writers kept changing the same objects; nothing was stored, try again");
    }

    private void announce(String tenant, Set<String> queuedTypes) {
        listeners.forEach(listener -> listener.committed(tenant, queuedTypes));
        forwarders.forEach(forwarder -> forwarder.committed(tenant, queuedTypes));
    }
}
