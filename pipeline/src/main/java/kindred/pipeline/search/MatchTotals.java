package kindred.pipeline.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.filter.MatchFacts;
import kindred.store.Mark;
import kindred.store.Pair;
import kindred.store.Session;
import kindred.store.VersionKey;

/** Works out the match properties of some entities. */
public final class MatchTotals {
    private static final Comparator<RuleScore> BEST_FIRST = Comparator.<RuleScore>comparingDouble(
                    score -> -requireNonNull(score.relevance()))
            .thenComparing(RuleScore::uri);

    private MatchTotals() {}

    /** By entity id; every entity is present. */
    public static Map<ObjectId, MatchFacts> of(Session session, List<Entity> entities) {
        Map<ObjectId, List<Pair>> pairs = new HashMap<>();
        for (Pair pair : session.pairs().of(entities.stream().map(Entity::id).toList())) {
            if (pair.key().kind() == Pair.Kind.REVIEW) {
                pairs.computeIfAbsent(pair.key().first(), id -> new ArrayList<>())
                        .add(pair);
                pairs.computeIfAbsent(pair.key().second(), id -> new ArrayList<>())
                        .add(pair);
            }
        }
        List<Mark> marks =
                session
                        .marks()
                        .of(entities.stream()
                                .flatMap(entity -> entity.contributorIds().stream())
                                .toList())
                        .stream()
                        .filter(mark -> mark.kind() == Mark.Kind.NOT_A_MATCH)
                        .toList();
        Map<ObjectId, VersionKey> holders =
                session.entities().versions(marks.stream().map(Mark::other).toList());
        Map<ObjectId, List<Mark>> byContributor = marks.stream().collect(Collectors.groupingBy(Mark::own));
        Map<ObjectId, MatchFacts> facts = new HashMap<>();
        for (Entity entity : entities) {
            long rejected = entity.contributorIds().stream()
                    .flatMap(id -> byContributor.getOrDefault(id, List.of()).stream())
                    .flatMap(mark -> Stream.ofNullable(holders.get(mark.other())))
                    .map(VersionKey::id)
                    .filter(other -> !other.equals(entity.id()))
                    .distinct()
                    .count();
            facts.put(entity.id(), facts(pairs.getOrDefault(entity.id(), List.of()), rejected));
        }
        return facts;
    }

    private static MatchFacts facts(List<Pair> pairs, long rejected) {
        List<RuleScore> rules =
                pairs.stream().flatMap(pair -> pair.rules().stream()).distinct().toList();
        return new MatchFacts(
                pairs.size(),
                rejected,
                rules.stream().map(RuleScore::uri).distinct().toList(),
                pairs.stream().map(Pair::score).max(Double::compare).orElse(null),
                rules.stream()
                        .filter(rule -> rule.relevance() != null)
                        .sorted(BEST_FIRST)
                        .toList());
    }
}
