package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kindred.engine.MatchDocument;
import kindred.engine.TypeRules;
import kindred.engine.resolve.Resolution;
import kindred.engine.resolve.Resolution.Settled;
import kindred.engine.resolve.Resolution.Step;
import kindred.engine.resolve.Resolver;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.tenant.MatchStrategy;
import kindred.model.work.Parallel;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;
import kindred.pipeline.work.Failures;
import kindred.store.Conflict;
import kindred.store.Session;
import kindred.store.StoreFailure;
import kindred.store.TokenHolders;
import kindred.store.TokenSet;
import kindred.store.TypeTokens;
import kindred.store.VersionKey;

/**
 * Matches entities of one type inside a transaction that holds the type's merge lock, and stores the merges, tokens
 * and pairs that follow. An id that has lost a merge or has been deleted gives up its tokens and pairs.
 */
public final class Rematch {
    /**
     * What some entities come to, before any of it is stored. It holds no document, as it may have to wait.
     *
     * @param gone the ids among them that no longer stood for an entity
     * @param touched those that get a new version, because something that they refer to has changed
     */
    record Result(
            List<Step> merges,
            List<Entity> settled,
            List<TokenSet> sets,
            List<Resolution.Match> matches,
            Set<Long> relieved,
            Set<ObjectId> gone,
            List<Entity> touched,
            Runnable observed) {}

    private final Change change;
    private final Tenant tenant;
    private final String type;
    private final TypeRules rules;
    private Set<ObjectId> viaReference = Set.of();
    private Set<ObjectId> unborn = Set.of();
    private Function<Resolution, Runnable> observer = resolution -> () -> {};

    public Rematch(Change change, String type) {
        this.change = change;
        this.tenant = change.tenant();
        this.type = type;
        this.rules = tenant.rules().forType(type);
    }

    /** Entities that were created in this transaction and may still merge on the fly. */
    public Rematch unborn(Set<ObjectId> ids) {
        unborn = ids;
        return this;
    }

    /** Entities that get a new version first, because something that they refer to has changed. */
    Rematch viaReference(Set<ObjectId> ids) {
        viaReference = ids;
        return this;
    }

    /** What the observer returns is run after the commit. */
    Rematch observedBy(Function<Resolution, Runnable> watcher) {
        observer = watcher;
        return this;
    }

    public void run(Collection<ObjectId> ids) {
        change.locks().merging(List.of(type));
        change.flush();
        matchOrSplit(ids.stream().sorted().toList());
    }

    /** Takes an entity out of matching until it is written again. */
    void park(ObjectId id, String reason) {
        VersionKey key = change.session().entities().versions(List.of(id)).get(id);
        List<TokenSet> sets = key == null
                ? List.of()
                : List.of(new TokenSet(key, tenant.configurationVersion(), new long[0], true, reason));
        Set<ObjectId> affected = key == null ? Set.of(id) : Set.copyOf(List.of(id, key.id()));
        new TokenChanges(change, type).store(sets, affected, Set.of());
        new PairChanges(change, type).store(affected, List.of(), List.of());
    }

    private void matchOrSplit(List<ObjectId> ids) {
        Result result;
        try {
            result = resolve(change.session(), tokens(), new Unstored(), ids);
        } catch (StoreFailure | Conflict notOurs) {
            throw notOurs;
        } catch (RuntimeException | StackOverflowError | LinkageError failure) {
            split(ids, failure);
            return;
        }
        store(result);
    }

    /** Nothing has been written for these ids yet, so the halves can be tried by themselves. */
    private void split(List<ObjectId> ids, Throwable failure) {
        if (ids.size() == 1) {
            park(ids.get(0), "Matching failed: " + Failures.describe(failure));
            return;
        }
        // Ids that no longer stand for an entity go first, so that the others never meet their tokens.
        Map<ObjectId, VersionKey> holders = change.session().entities().versions(ids);
        List<ObjectId> ordered = ids.stream()
                .sorted(Comparator.comparing(
                        id -> holders.containsKey(id) && holders.get(id).id().equals(id)))
                .toList();
        matchOrSplit(ordered.subList(0, ids.size() / 2));
        matchOrSplit(ordered.subList(ids.size() / 2, ids.size()));
    }

    TypeTokens tokens() {
        return change.session().tokens(type);
    }

    /** Only reads, and only through its parameters, so it may run beside {@link #store}. */
    Result resolve(Session session, TokenHolders tokens, Unstored earlier, List<ObjectId> ids) {
        Set<ObjectId> gone = new HashSet<>(ids);
        List<Entity> subjects = new ArrayList<>();
        List<Entity> touched = new ArrayList<>();
        Set<ObjectId> referring = ids.stream().filter(viaReference::contains).collect(Collectors.toSet());
        for (Entity entity : earlier.load(session.entities(), ids)) {
            gone.remove(entity.id());
            Entity subject = entity;
            if (!referring.isEmpty() && entity.contributorIds().stream().anyMatch(referring::contains)) {
                subject = entity.touched(change.stamp());
                touched.add(subject);
            }
            subjects.add(subject);
        }
        StoredPopulation population = new StoredPopulation(change, session, tokens, earlier, rules, unborn);
        Resolution resolution = resolve(population, subjects, gone);
        return new Result(
                resolution.merges(),
                resolution.settled().stream().map(Settled::entity).toList(),
                resolution.settled().stream().map(this::tokenSet).toList(),
                resolution.matches(),
                resolution.relieved(),
                gone,
                touched,
                observer.apply(resolution));
    }

    private TokenSet tokenSet(Settled settled) {
        return new TokenSet(
                VersionKey.of(settled.entity()),
                tenant.configurationVersion(),
                settled.phrases().hashes(),
                false,
                Omissions.of(settled));
    }

    private Resolution resolve(StoredPopulation population, List<Entity> subjects, Set<ObjectId> gone) {
        MatchStrategy strategy = tenant.settings().matching().strategy();
        if (strategy.matchesOnWrite()) {
            return Resolver.resolve(rules, population, tenant.collisionLimit(), population.members(subjects), gone);
        }
        TypeRules indexing = strategy == MatchStrategy.NONE ? tenant.rules().forType("") : rules;
        List<Settled> settled = Parallel.map(population.members(subjects), member -> {
            MatchDocument document = indexing.document(population.profile(member));
            return new Settled(member.entity(), document, indexing.phrases(document), Set.of());
        });
        return new Resolution(List.of(), settled, List.of(), Set.of());
    }

    void store(Result result) {

        Map<ObjectId, Long> read = new HashMap<>();
        result.touched.forEach(entity -> read.put(entity.id(), entity.version() - 1));
        for (Step step : result.merges) {
            read.putIfAbsent(step.winner().id(), step.winner().version());
            read.putIfAbsent(step.loser().id(), step.loser().version());
        }
        change.session().locks().confirm(read);
        result.touched.forEach(change::changedByReference);
        Set<ObjectId> gone = new HashSet<>(result.gone);
        for (Step step : result.merges) {
            change.merged(step.merged(), step.loser());
            gone.add(step.loser().id());
        }
        change.flush();
        new TokenChanges(change, type).store(result.sets, gone, result.relieved);
        new PairChanges(change, type).store(gone, result.settled, result.matches);
        change.afterCommit(result.observed);
    }
}
