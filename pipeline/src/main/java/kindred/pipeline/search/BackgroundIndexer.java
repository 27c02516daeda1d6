package kindred.pipeline.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Lookout;
import kindred.pipeline.work.Turns;
import kindred.pipeline.work.Turns.Result;

/** Runs the indexer for every tenant, in turns. */
public final class BackgroundIndexer implements AutoCloseable {
    private static final long LONGEST_REST_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long SLICE_REST_NANOS = Duration.ofMillis(60).toNanos();

    private final Tenants tenants;
    private final Transactions transactions;
    private final SearchIndexer indexer;
    private final SearchIndexer slicer;
    private final Turns<String> turns;
    private final Map<String, Long> restingUntil = new ConcurrentHashMap<>();

    public BackgroundIndexer(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.indexer = new SearchIndexer(tenants, transactions);
        this.slicer = new SearchIndexer(tenants, transactions, Portion.SLICE_EVENTS);
        this.turns = new Turns<>("indexer", 1, transactions.precedence().yielding(this::turn));
    }

    public void start() {
        start(new Lookout(tenants, transactions));
    }

    public void start(Lookout lookout) {
        transactions.listen((tenant, types) -> turns.wake(tenant));
        turns.watch(
                lookout,
                seen -> seen.changed() || seen.pending().indexing(transactions.now())
                        ? List.of(seen.tenant().id())
                        : List.of());
    }

    @Override
    public void close() {
        turns.close();
    }

    /** After a batch that was not full it rests, since larger batches write less. A search need not wait for that. */
    private Result turn(String id) {
        long start = System.nanoTime();
        if (restingUntil.getOrDefault(id, start) - start > 0) {
            return Result.BUSY;
        }
        restingUntil.remove(id);
        Tenant tenant = tenants.get(id);
        SearchIndexer.Backlog backlog =
                transactions.read(tenant, session -> SearchIndexer.backlog(tenant, session, transactions.now()));
        if (backlog.size() == 0) {
            return Result.IDLE;
        }
        Portion portion = Portion.of(backlog, transactions.gathering().streaming(id));
        if (portion != Portion.BATCH) {
            if (portion == Portion.SLICE) {
                slicer.step(tenant);
            }
            restingUntil.put(id, System.nanoTime() + SLICE_REST_NANOS);
            return Result.BUSY;
        }
        Result result = indexer.step(tenant);
        if (result != Result.IDLE) {
            return result;
        }
        long end = System.nanoTime();
        restingUntil.put(id, end + Math.min(LONGEST_REST_NANOS, 8 * (end - start)));
        return Result.BUSY;
    }
}
