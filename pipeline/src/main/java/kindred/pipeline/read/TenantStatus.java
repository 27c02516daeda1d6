package kindred.pipeline.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.TopicCursors;
import kindred.pipeline.match.StaleTokens;
import kindred.pipeline.search.SearchIndexer;
import kindred.store.MatchQueue;
import kindred.store.Pairs;
import kindred.store.Session;
import kindred.store.TokenSet;

/** How far a tenant's background work is behind, and what it could not do. */
public final class TenantStatus {
    private static final int SAMPLE = 20;

    /** How many entities share a kind of trouble, and the first few. */
    public record Troubled(long count, List<TokenSet> sample) {}

    /** One snapshot. The sizes include work in progress. */
    public record Report(
            MatchQueue.Backlog matching, long waitingEvents, Troubled parked, Troubled incomplete, long indexing) {}

    public record TypeCount(long entities, long records, long potentialMatches) {}

    private final Transactions transactions;
    private final boolean relaying;

    /** {@code relaying} says whether this server has a Kafka. */
    public TenantStatus(Transactions transactions, boolean relaying) {
        this.transactions = transactions;
        this.relaying = relaying;
    }

    public Report report(Tenant tenant) {
        return transactions.read(
                tenant,
                session -> new Report(
                        session.queue().backlog(),
                        relaying ? waitingEvents(tenant, session) : 0,
                        troubled(session, true),
                        troubled(session, false),
                        SearchIndexer.backlog(tenant, session, transactions.now())
                                .size()));
    }

    /** Why records wait in the tenant's Kafka topic, if a failure keeps them there. */
    public Optional<String> ingestStall(Tenant tenant) {
        if (!tenant.settings().kafkaIngest().enabled()) {
            return Optional.empty();
        }
        return transactions
                .read(tenant, session -> session.streamPositions().stall())
                .or(() -> relaying
                        ? Optional.empty()
                        : Optional.of(
                                "kafkaIngest is enabled, but this replica has no KINDRED_KAFKA_BOOTSTRAP_SERVERS"));
    }

    /** The entity types that need a rebuild to meet today's rules. */
    public List<StaleTokens> behind(Tenant tenant) {
        return transactions.read(tenant, session -> StaleTokens.of(tenant, session));
    }

    /** Reads every entity. */
    public Map<String, TypeCount> counts(Tenant tenant) {
        return transactions.read(tenant, session -> {
            Map<String, TypeCount> counts = new TreeMap<>();
            session.entities()
                    .count()
                    .forEach((type, count) -> counts.put(
                            type,
                            new TypeCount(
                                    count.entities(),
                                    count.records(),
                                    session.pairs().count(Pairs.Filter.ofType(type)))));
            return counts;
        });
    }

    /** The events that some topic has not had yet. */
    private static long waitingEvents(Tenant tenant, Session session) {
        return tenant.settings().streaming().relayed(tenant.id()).stream()
                .mapToLong(destination -> session.outbox().waiting(TopicCursors.name(destination)))
                .max()
                .orElse(0);
    }

    private static Troubled troubled(Session session, boolean parked) {
        List<TokenSet> sample = session.tokens().troubled(parked, SAMPLE);
        return new Troubled(
                sample.size() < SAMPLE ? sample.size() : session.tokens().countTroubled(parked), sample);
    }
}
