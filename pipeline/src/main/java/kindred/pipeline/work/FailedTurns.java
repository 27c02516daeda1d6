package kindred.pipeline.work;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells of every turn that fails in this process, whichever {@link Turns} ran it. */
public final class FailedTurns {
    private static final List<Listener> LISTENERS = new CopyOnWriteArrayList<>();

    /** A key of {@link Turns} that is more than a tenant's id. */
    public interface OfTenant {
        String tenant();
    }

    /** {@code tenant} is empty for work that belongs to none. */
    public interface Listener {
        void failed(String worker, String tenant);
    }

    private FailedTurns() {}

    /** Until the returned action is run. */
    public static Runnable listen(Listener listener) {
        LISTENERS.add(listener);
        return () -> LISTENERS.remove(listener);
    }

    /** A tenant that has been removed is no failure. */
    static void report(String worker, Object key, Throwable failure) {
        if (!Failures.tenantGone(failure)) {
            String tenant = key instanceof OfTenant lane ? lane.tenant() : key instanceof String id ? id : "";
            LISTENERS.forEach(listener -> listener.failed(worker, tenant));
        }
    }
}
