package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.Hit;
import kindred.engine.Outcome;
import kindred.engine.Verdict;
import kindred.engine.resolve.Resolution.Match;
import kindred.model.entity.Entity;
import kindred.model.entity.Hold;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.pipeline.Change;
import kindred.pipeline.Missing;
import kindred.store.Mark;
import kindred.store.Pair;

/** Replaces the stored pairs of re-matched entities, writing and announcing only what differs. */
final class PairChanges {
    private final Change change;
    private final String type;
    private final long now;

    PairChanges(Change change, String type) {
        this.change = change;
        this.type = type;
        this.now = change.stamp().time();
    }

    void store(Set<ObjectId> gone, List<Entity> settled, List<Match> matches) {
        Map<Pair.Key, Pair> fresh = new LinkedHashMap<>();
        for (Match match : matches) {
            Verdict verdict = match.verdict();
            if (verdict.outcome() != Outcome.NONE) {
                add(fresh, match, Pair.Kind.REVIEW, hit -> hit.review() || hit.merge());
            }
            add(fresh, match, Pair.Kind.GROUPING, Hit::grouping);
        }
        addManual(fresh, settled);

        Set<ObjectId> subjects = settled.stream().map(Entity::id).collect(Collectors.toSet());
        List<Pair.Key> dropped = new ArrayList<>();
        List<Pair> ended = new ArrayList<>();
        Map<Pair.Key, Pair> begun = new LinkedHashMap<>(fresh);
        List<Pair> written = new ArrayList<>();
        List<Pair> before = change.session()
                .pairs()
                .of(Stream.concat(subjects.stream(), gone.stream()).toList());
        for (Pair stored : before) {
            Pair successor = begun.remove(stored.key());
            if (successor == null) {
                dropped.add(stored.key());
                ended.add(stored);
            } else if (!successor.createdAt(stored.created()).equals(stored)) {
                dropped.add(stored.key());
                written.add(successor.createdAt(stored.created()));
            }
        }
        written.addAll(begun.values());
        change.session().pairs().replace(dropped, written);
        reconsider(before, fresh, gone);
        new MatchEvents(change, subjects, gone).publish(matches, begun, ended);
    }

    /** What made an entity ambiguous may have been the pair that has just ended, so it is looked at again. */
    private void reconsider(List<Pair> before, Map<Pair.Key, Pair> now, Set<ObjectId> gone) {
        change.requeue()
                .again(
                        type,
                        before.stream()
                                .filter(pair -> pair.hold() == Hold.AMBIGUOUS
                                        && (!now.containsKey(pair.key())
                                                || now.get(pair.key()).hold() != Hold.AMBIGUOUS))
                                .flatMap(pair ->
                                        Stream.of(pair.key().first(), pair.key().second()))
                                .filter(side -> !gone.contains(side))
                                .collect(Collectors.toSet()));
    }

    private void add(Map<Pair.Key, Pair> pairs, Match match, Pair.Kind kind, Predicate<Hit> listed) {
        List<RuleScore> rules =
                match.verdict().hits().stream().filter(listed).map(Hit::rule).toList();
        if (!rules.isEmpty()) {
            Pair.Key key = Pair.Key.of(match.subject().id(), match.other().id(), kind);
            boolean review = kind == Pair.Kind.REVIEW;
            pairs.put(
                    key,
                    new Pair(
                            key,
                            type,
                            now,
                            review ? match.verdict().storedScore() : 0,
                            rules,
                            review ? match.verdict().negativeRules() : List.of(),
                            review ? match.hold() : null,
                            Pair.sourcesOf(match.subject(), match.other())));
        }
    }

    /** A steward's "is a match" makes a pair whatever the rules say, unless a "not a match" also joins the two. */
    private void addManual(Map<Pair.Key, Pair> pairs, List<Entity> settled) {
        List<Mark> marks = change.session().marks().on(settled);
        if (marks.stream().noneMatch(mark -> mark.kind() == Mark.Kind.A_MATCH)) {
            return;
        }
        Map<ObjectId, Entity> holders = change.session()
                .entities()
                .holding(marks.stream()
                        .flatMap(mark -> Stream.of(mark.own(), mark.other()))
                        .toList());
        Map<Pair.Key, Set<Mark.Kind>> kinds = new LinkedHashMap<>();
        for (Mark mark : marks) {
            Entity own = holders.get(mark.own());
            Entity other = holders.get(mark.other());
            if (own != null && other != null && !own.id().equals(other.id())) {
                kinds.computeIfAbsent(
                                Pair.Key.of(own.id(), other.id(), Pair.Kind.REVIEW),
                                key -> EnumSet.noneOf(Mark.Kind.class))
                        .add(mark.kind());
            }
        }
        kinds.forEach((key, found) -> {
            if (!found.contains(Mark.Kind.NOT_A_MATCH)) {
                Pair ruled = pairs.getOrDefault(
                        key,
                        new Pair(
                                key,
                                type,
                                now,
                                0,
                                List.of(),
                                List.of(),
                                null,
                                Pair.sourcesOf(
                                        Missing.require(holders, key.first()),
                                        Missing.require(holders, key.second()))));
                List<RuleScore> rules = new ArrayList<>(ruled.rules());
                rules.add(new RuleScore(Pair.MANUAL, null, null));
                pairs.put(
                        key,
                        new Pair(
                                key,
                                type,
                                now,
                                ruled.score(),
                                rules,
                                ruled.negativeRules(),
                                ruled.hold(),
                                ruled.sources()));
            }
        });
    }
}
