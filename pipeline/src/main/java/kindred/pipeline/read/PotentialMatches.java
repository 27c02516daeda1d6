package kindred.pipeline.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kindred.engine.Hit;
import kindred.engine.Outcome;
import kindred.engine.Verdict;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.entity.Stamp;
import kindred.model.profile.Profile;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Mark;
import kindred.store.Pair;
import kindred.store.Session;
import kindred.store.VersionKey;

/** An entity's potential matches, and theirs. */
public final class PotentialMatches {
    /** An entity that a chain of potential matches leads to; a direct match has a path of one. */
    public record Match(Profile profile, List<Pair> path) {
        public Pair lastHop() {
            return path.get(path.size() - 1);
        }

        public boolean direct() {
            return path.size() == 1;
        }
    }

    /** {@code subject} is the entity that holds the id asked for. */
    public record Matches(ObjectId subject, List<Match> matches) {}

    /** A mark, and the entity that holds its other side now. */
    public record Marked(Profile profile, Stamp stamp) {}

    private final Transactions transactions;

    public PotentialMatches(Transactions transactions) {
        this.transactions = transactions;
    }

    /**
     * The matches up to {@code deep} hops away, nearest first, without those marked as not a match of the entity.
     *
     * @param force whether the first hop is worked out now in place of being read
     */
    public Matches of(Tenant tenant, ObjectId id, int deep, boolean force) {
        return transactions.load(tenant, loader -> {
            Session session = loader.session();
            Entity entity = loader.entity(id);
            Set<ObjectId> rejected = session
                    .entities()
                    .versions(marks(session, entity, Mark.Kind.NOT_A_MATCH).stream()
                            .map(Mark::other)
                            .toList())
                    .values()
                    .stream()
                    .map(VersionKey::id)
                    .collect(Collectors.toSet());
            Function<Collection<ObjectId>, List<Pair>> stored = ids -> session.pairs().of(ids).stream()
                    .filter(pair -> pair.key().kind() == Pair.Kind.REVIEW)
                    .sorted(Comparator.comparingDouble(pair -> -pair.score()))
                    .toList();
            List<PairWalk.Reached> reached = PairWalk.from(
                    entity.id(),
                    deep,
                    ids -> force && ids.contains(entity.id())
                            ? computed(tenant, loader, entity, stored.apply(ids))
                            : stored.apply(ids),
                    other -> !rejected.contains(other));
            Map<ObjectId, Profile> profiles =
                    loader.holding(reached.stream().map(PairWalk.Reached::id).toList());
            return new Matches(
                    entity.id(),
                    reached.stream()
                            .map(one -> new Match(requireNonNull(profiles.get(one.id())), one.path()))
                            .toList());
        });
    }

    public List<Marked> marked(Tenant tenant, ObjectId id, Mark.Kind kind) {
        return transactions.load(tenant, loader -> {
            Entity entity = loader.entity(id);
            List<Mark> marks = marks(loader.session(), entity, kind);
            Map<ObjectId, Profile> profiles =
                    loader.holding(marks.stream().map(Mark::other).toList());
            Map<ObjectId, Marked> byEntity = new LinkedHashMap<>();
            for (Mark mark : marks) {
                Profile other = requireNonNull(profiles.get(mark.other()));
                byEntity.put(other.entity().id(), new Marked(other, mark.stamp()));
            }
            byEntity.remove(entity.id());
            return List.copyOf(byEntity.values());
        });
    }

    private static List<Mark> marks(Session session, Entity entity, Mark.Kind kind) {
        return session.marks().of(entity.contributorIds()).stream()
                .filter(mark -> mark.kind() == kind)
                .toList();
    }

    /** What the rules say now, followed by the stewards' own matches. */
    private List<Pair> computed(Tenant tenant, Loader loader, Entity entity, List<Pair> stored) {
        long now = transactions.now();
        List<Pair> pairs = new ArrayList<>();
        for (CandidateSearch.Candidate candidate : new CandidateSearch(
                        tenant, loader.session(), tenant.rules().forType(entity.type()), now)
                .find(loader.profiles(List.of(entity)))
                .get(0)
                .candidates()) {
            Verdict verdict = candidate.verdict();
            if (verdict.outcome() != Outcome.NONE && !candidate.entity().id().equals(entity.id())) {
                List<RuleScore> rules = verdict.hits().stream()
                        .filter(hit -> hit.merge() || hit.review())
                        .map(Hit::rule)
                        .toList();
                pairs.add(new Pair(
                        Pair.Key.of(entity.id(), candidate.entity().id(), Pair.Kind.REVIEW),
                        entity.type(),
                        now,
                        verdict.storedScore(),
                        rules,
                        verdict.negativeRules(),
                        null,
                        Pair.sourcesOf(entity, candidate.entity())));
            }
        }
        pairs.sort(
                Comparator.<Pair>comparingDouble(pair -> -pair.score()).thenComparing(pair -> pair.other(entity.id())));
        stored.stream()
                .filter(pair ->
                        pair.rules().stream().anyMatch(rule -> rule.uri().equals(Pair.MANUAL)))
                .forEach(pairs::add);
        return pairs;
    }
}
