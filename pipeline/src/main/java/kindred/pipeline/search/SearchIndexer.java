package kindred.pipeline.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.lookup.Lookups;
import kindred.model.record.Content;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Turns.Result;
import kindred.store.EventType;
import kindred.store.Outbox;
import kindred.store.SearchIndex;
import kindred.store.Session;
import kindred.store.StoreFailure;

/**
 * Brings the search index up to date: with the outbox, with dates that have passed, and with a new configuration.
 *
 * <p>An event only says which object to look at; what is indexed is the object as it stands, read under the index's
 * lock. So an old version is never needed, and nothing that has been deleted or erased can come back.
 */
public final class SearchIndexer {
    /** Work that is not in the outbox is counted up to here. */
    static final int MOST_COUNTED = 10_000;

    private static final int EVENTS = 8_000;
    private static final int CHUNK = 1_000;
    private static final ObjectId START = new ObjectId(0);
    private static final Set<EventType> CHANGING_NOTHING = EnumSet.of(
            EventType.ENTITIES_MERGE_FAILED,
            EventType.AUTO_LINK_FOUND,
            EventType.POTENTIAL_LINK_FOUND,
            EventType.POTENTIAL_MATCHES_FOUND,
            EventType.POTENTIAL_MATCHES_REMOVED,
            EventType.ENTITIES_MATCHES_CHANGED,
            EventType.NOT_MATCHES_SET,
            EventType.NOT_MATCHES_RESET,
            EventType.AS_MATCHES_SET,
            EventType.AS_MATCHES_RESET);
    private static final Map<Lookups, Long> LOOKUP_HASHES = Collections.synchronizedMap(new WeakHashMap<>());

    /** The events that the index has not seen, and the objects that it must look at for another reason. */
    public record Backlog(long events, long objects) {
        public long size() {
            return events + objects;
        }
    }

    private final Tenants tenants;
    private final Transactions transactions;
    private final int eventsAtOnce;

    /** By schema. A batch takes its own out, and it comes back only if that has committed. */
    private final Map<String, Foresight> foresights = new ConcurrentHashMap<>();

    public SearchIndexer(Tenants tenants, Transactions transactions) {
        this(tenants, transactions, EVENTS);
    }

    SearchIndexer(Tenants tenants, Transactions transactions, int eventsAtOnce) {
        this.eventsAtOnce = eventsAtOnce;
        this.tenants = tenants;
        this.transactions = transactions;
    }

    public static Backlog backlog(Tenant tenant, Session session, long now) {
        SearchIndex index = session.search();
        ObjectId walkedTo = following(tenant, index.state()).walkedTo();
        return new Backlog(
                session.outbox().waiting(SearchIndex.CURSOR),
                (long) index.due(now, MOST_COUNTED).size()
                        + (walkedTo == null
                                ? 0
                                : index.objects(walkedTo, MOST_COUNTED).size()));
    }

    /** Indexes these entities and relations again, in the caller's transaction and after its other locks. */
    public static void reindex(Tenant tenant, Session session, Collection<ObjectId> objects, long now) {
        session.search().lock();
        index(tenant, session, objects, now);
    }

    /** Returns the ids that it has found to have no object. */
    private static Set<ObjectId> index(Tenant tenant, Session session, Collection<ObjectId> objects, long now) {
        List<ObjectId> ids = objects.stream().distinct().sorted().toList();
        PendingEntries pending = new PendingEntries(session.search());
        Set<ObjectId> gone = new HashSet<>();
        for (int from = 0; from < ids.size(); ) {
            int end = Math.min(ids.size(), from + pending.room(CHUNK));
            Set<ObjectId> unseen = new HashSet<>(ids.subList(from, end));
            from = end;
            gone.addAll(pending.add(new Corpus.OfEntities(tenant, session, now), unseen));
            pending.add(new Corpus.OfRelations(tenant, session, now), unseen);
            gone.addAll(unseen);
        }
        pending.write(gone);
        return gone;
    }

    /** Indexes one batch, unless another indexer is at work. */
    public Result step(Tenant tenant) {
        return step(tenant, true, SearchIndex::tryLock);
    }

    /**
     * Indexes what has been committed so far, or as much of it as the time allows.
     *
     * @param everything whether to do more than follow the outbox
     */
    void catchUp(Tenant tenant, boolean everything, Duration patience) {
        long start = System.nanoTime();
        Predicate<SearchIndex> waitForLock = index -> {
            index.limitStatements(patience);
            index.lock();
            return true;
        };
        try {
            Result result;
            do {
                result = step(tenant, everything, waitForLock);
            } while (result == Result.MORE && System.nanoTime() - start < patience.toNanos());
        } catch (StoreFailure failure) {
            if (!failure.timedOut()) {
                throw failure;
            }
        }
    }

    private Result step(Tenant known, boolean everything, Predicate<SearchIndex> lock) {
        transactions.keepBooks(known, session -> {
            session.outbox().number();
            return true;
        });
        Map<String, Foresight> gained = new HashMap<>();
        Result result = transactions.keepBooks(known, session -> {
            if (!lock.test(session.search())) {
                return Result.BUSY;
            }
            // Read under the lock, so that no replica takes the index back to an earlier configuration.
            Tenant tenant = tenants.fresh(known.id());
            return tenant.schema().equals(known.schema()) && batch(tenant, session, everything, gained)
                    ? Result.MORE
                    : Result.IDLE;
        });
        foresights.putAll(gained);
        return result;
    }

    /** Returns whether more may be waiting. */
    private boolean batch(Tenant tenant, Session session, boolean everything, Map<String, Foresight> gained) {
        SearchIndex index = session.search();
        long now = transactions.now();
        SearchIndex.State before = index.state();
        SearchIndex.State state = following(tenant, before);
        long delivered = session.outbox().delivered(SearchIndex.CURSOR);
        long head = session.outbox().head();
        Foresight kept = foresights.remove(tenant.schema());
        Foresight ahead = kept != null && kept.reaches(delivered, head) ? kept : new Foresight(head);
        List<Outbox.Entry> events = session.outbox().read(delivered, eventsAtOnce);
        List<ObjectId> ids = changed(events, ahead);
        boolean more = events.size() == eventsAtOnce;
        if (everything) {
            List<ObjectId> due = index.due(now, CHUNK);
            List<ObjectId> walked = state.walkedTo() == null ? List.of() : index.objects(state.walkedTo(), CHUNK);
            ids.addAll(due);
            ids.addAll(walked);
            state = new SearchIndex.State(
                    state.configuration(), state.lookups(), walked.size() < CHUNK ? null : walked.get(CHUNK - 1));
            more |= due.size() == CHUNK || walked.size() == CHUNK;
        }
        Set<ObjectId> gone = index(tenant, session, ids, now);
        if (more) {
            ahead.note(ids);
            ahead.note(gone);
            gained.put(tenant.schema(), ahead);
        }
        if (!state.equals(before)) {
            index.save(state);
        }
        if (!events.isEmpty()) {
            session.outbox()
                    .markDelivered(
                            SearchIndex.CURSOR, events.get(events.size() - 1).sequence());
        }
        return more;
    }

    private static List<ObjectId> changed(List<Outbox.Entry> events, Foresight ahead) {
        return events.stream()
                .filter(entry -> !CHANGING_NOTHING.contains(entry.event().type()))
                .flatMap(
                        entry -> Stream.concat(Stream.of(entry.event().subject().id()), entry.event().others().stream())
                                .filter(id -> !ahead.covers(entry.sequence(), id)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Survivorship, labels, data types and lookups all shape terms, so a change of any starts a walk. */
    private static SearchIndex.State following(Tenant tenant, SearchIndex.State state) {
        long lookups = LOOKUP_HASHES.computeIfAbsent(
                tenant.lookups(), lists -> Content.hash(lists.toJson().toString()));
        Long indexed = state.configuration();
        long current = tenant.configurationVersion();
        if (indexed != null && (indexed > current || (indexed == current && state.lookups() == lookups))) {
            return state;
        }
        return new SearchIndex.State(current, lookups, indexed == null ? null : START);
    }
}
