package kindred.pipeline.search;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.Session;
import kindred.store.StoreFailure;

/**
 * Runs searches on an index that has caught up, and cuts them off.
 *
 * @param patience how long a search may spend on bringing the index up to date
 * @param small the backlog beyond which it does not try
 * @param limit how long the search itself may take
 */
record Searches(
        Tenants tenants,
        Transactions transactions,
        Duration patience,
        long small,
        Duration limit,
        Search.Thresholds thresholds) {
    static Searches usual(Tenants tenants, Transactions transactions) {
        return new Searches(
                tenants,
                transactions,
                Duration.ofSeconds(5),
                SearchIndexer.MOST_COUNTED,
                Duration.ofSeconds(20),
                Search.Thresholds.USUAL);
    }

    Searches patient() {
        return new Searches(
                tenants, transactions, Duration.ofHours(1), Long.MAX_VALUE, Duration.ofHours(1), thresholds);
    }

    <T, R> R run(
            Tenant tenant,
            SearchQuery query,
            BiFunction<Session, Long, Corpus<T>> corpus,
            Function<Search<T>, R> work) {
        return caughtUp(tenant, session -> {
            Deadline deadline = new Deadline(limit);
            try {
                session.search().limitStatements(limit);
                return work.apply(
                        new Search<>(corpus.apply(session, transactions.now()), session, query, thresholds, deadline));
            } catch (StoreFailure failure) {
                throw failure.timedOut() ? deadline.refusal() : failure;
            }
        });
    }

    <R> R caughtUp(Tenant tenant, Function<Session, R> search) {
        boolean[] everything = {false};
        Optional<R> atOnce = transactions.read(tenant, session -> {
            SearchIndexer.Backlog backlog = SearchIndexer.backlog(tenant, session, transactions.now());
            everything[0] = backlog.objects() > 0 && backlog.objects() < small;
            boolean behind = backlog.events() < small && (backlog.events() > 0 || everything[0]);
            return behind ? Optional.empty() : Optional.of(search.apply(session));
        });
        return atOnce.orElseGet(() -> {
            new SearchIndexer(tenants, transactions).catchUp(tenant, everything[0], patience);
            return transactions.read(tenant, search);
        });
    }
}
