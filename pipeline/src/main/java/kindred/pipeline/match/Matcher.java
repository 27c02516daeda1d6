package kindred.pipeline.match;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.unmerge.AutomaticUnmerge;
import kindred.pipeline.work.FailedTurns;
import kindred.pipeline.work.Failures;
import kindred.pipeline.work.Lookout;
import kindred.pipeline.work.Turns;
import kindred.pipeline.work.Turns.Result;
import kindred.store.MatchQueue;

/** Works off the match queues. Tenants and entity types take turns, one batch each. */
public final class Matcher implements AutoCloseable {
    /** The user that background merges are recorded under. */
    public static final String USER = "matcher";

    private static final int PARTS = 8;
    private static final int SMALLEST_PART = 4;
    private static final int LARGEST_PART = 500;

    private record Lane(String tenant, String type) implements FailedTurns.OfTenant {}

    /** The batch may hold what was posted after a save that its rules do not know. */
    private static final class Outdated extends RuntimeException {
        Outdated() {
            super(null, null, false, false);
        }
    }

    private final Tenants tenants;
    private final Transactions transactions;
    private final RuleMonitor monitor;
    private final int batchSize;
    private final BatchWeight weight;
    private final Turns<Lane> turns;
    private final Deference<Lane> deference = new Deference<>(System::nanoTime);
    private final Progress progress = new Progress();
    private volatile boolean started;

    public Matcher(Tenants tenants, Transactions transactions, RuleMonitor monitor, int threads, int batchSize) {
        this(tenants, transactions, monitor, threads, batchSize, BatchWeight.FOR_THIS_HEAP);
    }

    Matcher(
            Tenants tenants,
            Transactions transactions,
            RuleMonitor monitor,
            int threads,
            int batchSize,
            BatchWeight weight) {
        this.weight = weight;
        this.tenants = tenants;
        this.transactions = transactions;
        this.monitor = monitor;
        this.batchSize = batchSize;
        this.turns = new Turns<>("matcher", threads, this::turn);
    }

    /** A batch is resolved in parts of this size. */
    public static int partSize(int batchSize) {
        return Math.max(SMALLEST_PART, Math.min(LARGEST_PART, batchSize / PARTS));
    }

    /** The parts in which a batch of these entities is resolved, one after another. */
    public static <T extends Comparable<T>> List<List<T>> parts(Collection<T> entities, int batchSize) {
        List<T> ordered = entities.stream().sorted().distinct().toList();
        int size = partSize(batchSize);
        List<List<T>> parts = new ArrayList<>();
        for (int from = 0; from < ordered.size(); from += size) {
            parts.add(ordered.subList(from, Math.min(ordered.size(), from + size)));
        }
        return parts;
    }

    public void start() {
        start(new Lookout(tenants, transactions));
    }

    public void start(Lookout lookout) {
        started = true;
        transactions.listen((tenant, types) -> types.forEach(type -> turns.wake(new Lane(tenant, type))));
        turns.watch(lookout, seen -> seen.pending().queued() ? lanes(seen.tenant()) : List.of());
    }

    /** Waits until all that is in these types' queues now has been matched, after those of the types they refer to. */
    public boolean await(Tenant tenant, List<String> types, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        transactions.gathering().awaited(tenant.id());
        Stream<String> referenced = tenant.configuration().entityTypes().keySet().stream()
                .filter(target -> types.stream()
                        .flatMap(type -> tenant.references(type).stream())
                        .anyMatch(reference -> tenant.isA(target, reference.targetType())));
        for (String type : Stream.concat(referenced, types.stream()).toList()) {
            long position = transactions.read(tenant, session -> session.queue().newest(type));
            if (position > 0
                    && !progress.await(
                            () -> !transactions.read(
                                    tenant, session -> session.queue().holdsUpTo(type, position)),
                            deadline,
                            started)) {
                return false;
            }
        }
        return true;
    }

    /** Makes {@link #await} give up, for a replica that is about to stop. */
    public void releaseWaiters() {
        progress.release();
    }

    /** Matches one batch on the calling thread. */
    public Result matchBatch(Tenant tenant, String type) {
        Result result = matchBatch(tenant, type, batchSize);
        progress.signal();
        return result;
    }

    @Override
    public void close() {
        turns.close();
    }

    private Result turn(Lane lane) {
        if (deference.standsBack(lane)) {
            return Result.BUSY;
        }
        try {
            Result result = matchBatch(tenants.fresh(lane.tenant), lane.type);
            boolean tookAll =
                    result == Result.MORE && !transactions.precedence().behind(lane.tenant);
            return tookAll ? transactions.gathering().after(lane.tenant, result) : result;
        } catch (Outdated outdated) {
            return Result.MORE;
        }
    }

    /** If the database refuses what a batch wants stored, the batch is halved until the entity at fault stands alone. */
    private Result matchBatch(Tenant tenant, String type, int max) {
        try {
            return onBatch(tenant, type, max, (change, batch) -> match(change, type, batch));
        } catch (BatchWeight.TooHeavy heavy) {
            return matchBatch(tenant, type, heavy.fitting);
        } catch (RuntimeException failure) {
            if (failure instanceof Outdated || Failures.passing(failure)) {
                throw failure;
            }
            if (max > 1) {
                return matchBatch(tenant, type, max / 2);
            }
            String reason = "Storing its matches failed: " + Failures.describe(failure);
            return onBatch(
                    tenant,
                    type,
                    1,
                    (change, batch) -> batch.entities().forEach(id -> new Rematch(change, type).park(id, reason)));
        }
    }

    private void match(Change change, String type, MatchQueue.Batch batch) {
        Tenant tenant = change.tenant();
        Rematch rematch = new Rematch(change, type)
                .viaReference(batch.viaReference())
                .observedBy(resolution -> monitor.observe(tenant, type, resolution));
        List<List<ObjectId>> parts = parts(new AutomaticUnmerge(change, type).afterChanges(batch), batchSize);
        if (parts.size() > 1 && change.latest().isEmpty()) {
            new Overlap(transactions, tenant, rematch).run(parts);
        } else {
            parts.forEach(rematch::run);
        }
    }

    private Result onBatch(Tenant tenant, String type, int max, BiConsumer<Change, MatchQueue.Batch> work) {
        return transactions.write(tenant, USER, change -> {
            if (!change.locks().tryMerging(type)) {
                if (change.session().locks().backlogInHand(type)) {
                    deference.met(new Lane(tenant.id(), type));
                }
                return Result.BUSY;
            }
            MatchQueue.Batch batch = change.session().queue().take(type, max);
            boolean behind = batch.entities().size() > Math.min(batchSize / 4, max / 2);
            transactions.precedence().matched(tenant.id(), type, behind);
            if (behind) {
                change.session().locks().takeBacklogInHand(type);
            }
            if (batch.entities().isEmpty()) {
                return Result.IDLE;
            }
            weight.check(change.session().entities(), batch.entities());
            long taken = System.nanoTime();
            change.afterCommit(() -> transactions
                    .observer()
                    .matched(tenant.id(), batch.waits(), Duration.ofNanos(System.nanoTime() - taken)));
            if (started && !tenants.get(tenant.id()).rules().equals(tenant.rules())) {
                throw new Outdated();
            }
            work.accept(change, batch);
            return Result.MORE;
        });
    }

    private List<Lane> lanes(Tenant tenant) {
        return transactions.read(tenant, session -> session.queue().types()).stream()
                .map(type -> new Lane(tenant.id(), type))
                .toList();
    }
}
