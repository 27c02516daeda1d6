package kindred.pipeline.work;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.Pending;
import kindred.store.PendingWork;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks once a second, for all of a replica's workers, for work that no commit here announced: that of other replicas,
 * or from before a restart. It reports what is waiting for as long as it waits, so nothing depends on a message that a
 * dying replica might not send. Its thread runs while anyone watches.
 */
public final class Lookout {
    private static final Logger LOG = LoggerFactory.getLogger(Lookout.class);

    /**
     * One tenant, as one look found it.
     *
     * @param changed whether the watcher has not seen it with these settings and this configuration before
     */
    public record Sighting(Tenant tenant, Pending pending, boolean changed) {}

    private record Known(Object revision, Tenant tenant) {}

    private final Tenants tenants;
    private final PendingWork work;
    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
    private final Map<String, Known> known = new HashMap<>();
    private final Crew crew = new Crew();
    private @Nullable ScheduledExecutorService thread;
    private volatile @Nullable Future<?> looking;

    public Lookout(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.work = transactions.pendingWork();
    }

    /** The workers that watch this, and those that have joined them. */
    public Crew crew() {
        return crew;
    }

    /** The names of the workers that will do no more work, this one among them. */
    public List<String> deadWorkers() {
        Future<?> looks = looking;
        return looks != null && looks.isDone()
                ? Stream.concat(crew.dead().stream(), Stream.of("lookout")).toList()
                : crew.dead();
    }

    /** Shows every tenant to {@code viewer} at each look, until the returned action is run. */
    synchronized Runnable watch(Consumer<Sighting> viewer) {
        Watcher watcher = new Watcher(viewer);
        watchers.add(watcher);
        if (thread == null) {
            thread = Executors.newSingleThreadScheduledExecutor(Turns.daemons("lookout"));
            looking = thread.scheduleWithFixedDelay(this::look, 0, Turns.POLL_MILLIS, TimeUnit.MILLISECONDS);
        }
        return () -> leave(watcher);
    }

    private synchronized void leave(Watcher watcher) {
        watchers.remove(watcher);
        if (watchers.isEmpty() && thread != null) {
            looking = null;
            thread.shutdown();
            thread = null;
        }
    }

    void look() {
        // A thread that is ending may overlap with its successor.
        synchronized (known) {
            attempt("the tenants", () -> {
                Map<String, ?> revisions = tenants.revisions();
                known.keySet().retainAll(revisions.keySet());
                revisions.forEach((id, revision) -> attempt(id, () -> refresh(id, revision)));
                Map<String, Pending> pending = work.in(known.values().stream()
                        .map(each -> each.tenant.schema())
                        .toList());
                watchers.forEach(watcher -> watcher.show(pending));
            });
        }
    }

    private void refresh(String id, Object revision) {
        Known before = known.get(id);
        if (before == null || !before.revision.equals(revision)) {
            known.put(id, new Known(revision, tenants.fresh(id)));
        }
    }

    /** One tenant's trouble must not hide the others' work; its own status call reports it. */
    private static void attempt(String subject, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error failure) {
            LOG.debug("Could not look for work of {}: {}", subject, Failures.describe(failure));
        }
    }

    private final class Watcher {
        private final Consumer<Sighting> viewer;
        private final Map<String, Object> seen = new HashMap<>();

        Watcher(Consumer<Sighting> viewer) {
            this.viewer = viewer;
        }

        void show(Map<String, Pending> bySchema) {
            seen.keySet().retainAll(known.keySet());
            known.forEach((id, each) -> {
                Pending pending = bySchema.get(each.tenant.schema());
                if (pending != null) {
                    attempt(id, () -> {
                        viewer.accept(new Sighting(each.tenant, pending, !each.revision.equals(seen.get(id))));
                        seen.put(id, each.revision);
                    });
                }
            });
        }
    }
}
