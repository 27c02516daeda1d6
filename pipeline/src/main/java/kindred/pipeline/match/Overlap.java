package kindred.pipeline.match;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.TokenHolders;

/**
 * Matches a large batch in parts, so that the database stores one part while the next is being worked out.
 *
 * <p>A second thread resolves the parts on a connection of its own. It sees what had been committed, which the merge
 * lock keeps as it is, and over that the earlier parts. The caller's thread alone writes, in its one transaction.
 * Whatever the second thread does not finish, for whatever reason, the caller matches in the ordinary way.
 */
final class Overlap {
    /** The pool may be drained by writers that wait for the very lock that this batch holds. */
    private static final long CONNECTION_WAIT_MILLIS = 250;

    /** As many as are resolved while tokens are being written. */
    private static final int PARTS_AHEAD = 8;

    private static final int FEWEST_PARTS_WRITTEN = 4;

    private final Transactions transactions;
    private final Tenant tenant;
    private final Rematch rematch;
    private final CountDownLatch connected = new CountDownLatch(1);

    /** Ends with an empty element. */
    private final BlockingQueue<Optional<Rematch.Result>> resolved = new ArrayBlockingQueue<>(PARTS_AHEAD);

    private volatile boolean abandoned;

    Overlap(Transactions transactions, Tenant tenant, Rematch rematch) {
        this.transactions = transactions;
        this.tenant = tenant;
        this.rematch = rematch;
    }

    /** The transaction must hold the merge lock and have changed no entity so far. */
    void run(List<List<ObjectId>> parts) {
        UnaryOperator<TokenHolders> cached =
                rematch.tokens().cacheFor(parts.stream().mapToInt(List::size).sum());
        Thread resolver = new Thread(() -> resolve(parts, cached), "resolver");
        resolver.setDaemon(true);
        resolver.start();
        int stored = 0;
        int written = 0;
        try {
            if (connected.await(CONNECTION_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                for (Optional<Rematch.Result> next = resolved.take(); next.isPresent(); next = resolved.take()) {
                    rematch.store(next.get());
                    stored++;
                    // Tokens cost least when written all at once, but no part is resolved during that last write.
                    if (resolved.isEmpty()
                            && stored - written >= Math.max(FEWEST_PARTS_WRITTEN, parts.size() - stored)) {
                        rematch.tokens().write();
                        written = stored;
                    }
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while matching");
        } finally {
            abandoned = true;
            resolved.clear();
        }
        parts.subList(stored, parts.size()).forEach(rematch::run);
    }

    private void resolve(List<List<ObjectId>> parts, UnaryOperator<TokenHolders> cached) {
        try {
            transactions.keepBooks(tenant, session -> {
                connected.countDown();
                TokenHolders tokens = cached.apply(session.tokens());
                Unstored earlier = new Unstored();
                for (int i = 0; i < parts.size() && !abandoned && !earlier.full(); i++) {
                    Rematch.Result result = rematch.resolve(session, tokens, earlier, parts.get(i));
                    earlier.add(result);
                    hand(Optional.of(result));
                }
                return true;
            });
        } catch (RuntimeException | StackOverflowError | LinkageError failure) {
            // The caller meets the same failure again, and knows how to find the entity at fault.
        } finally {
            hand(Optional.empty());
        }
    }

    /** The queue is emptied when it is abandoned, so this cannot wait for ever. */
    private void hand(Optional<Rematch.Result> result) {
        try {
            if (!abandoned) {
                resolved.put(result);
            }
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException("Nothing interrupts the resolver", interrupted);
        }
    }
}
