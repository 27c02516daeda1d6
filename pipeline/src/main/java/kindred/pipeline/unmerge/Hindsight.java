package kindred.pipeline.unmerge;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.engine.Hit;
import kindred.engine.MatchDocument;
import kindred.engine.TypeRules;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.RuleScore;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.store.Session;
import kindred.store.Timeline;
import kindred.store.VersionKey;

/** Judges a past merge again for parts of its two sides, with the rules and the values of its day. */
final class Hindsight {
    private final Tenant then;
    private final Session session;
    private final Merge merge;
    private final TypeRules rules;
    private final Entity present;
    private final Map<VersionKey, Entity> sides;
    private final VersionKey winner;
    private final VersionKey loser;

    Hindsight(Tenant then, Session session, Entity present, ObjectId loserId, Merge merge) {
        this.then = then;
        this.session = session;
        this.merge = merge;
        this.rules = then.rules().forType(present.type());
        this.present = present;
        this.winner = new VersionKey(merge.winner(), merge.winnerVersion());
        this.loser = new VersionKey(loserId, merge.loserVersion() + 1);
        this.sides = session.history().versions(List.of(winner, loser));
    }

    /** The first part of the winner's side and of the loser's that rules outside the selection would have merged. */
    Optional<List<ObjectId>> firstTie(
            List<List<ObjectId>> winners, List<List<ObjectId>> losers, MergeSelection selection) {
        Map<ObjectId, MatchDocument> others = documents(loser, losers);
        for (Map.Entry<ObjectId, MatchDocument> one : documents(winner, winners).entrySet()) {
            for (Map.Entry<ObjectId, MatchDocument> other : others.entrySet()) {
                List<RuleScore> madeBy = rules.evaluate(one.getValue(), other.getValue()).hits().stream()
                        .filter(Hit::merge)
                        .map(Hit::rule)
                        .toList();
                if (!madeBy.isEmpty() && !selection.covers(merge.configurationVersion(), madeBy)) {
                    return Optional.of(List.of(one.getKey(), other.getKey()));
                }
            }
        }
        return Optional.empty();
    }

    /** By each part's first id. Today's records stand in for a version that is gone. */
    private Map<ObjectId, MatchDocument> documents(VersionKey key, List<List<ObjectId>> parts) {
        Entity side = sides.getOrDefault(key, present);
        long time = merge.stamp().time();
        List<Reference> references = new References(then, session, rules)
                .asOf(Timeline.TIME, List.of(new References.Owner(side, time)))
                .get(0);
        Cohesion cohesion = new Cohesion(then, rules, uri -> true, time);
        Map<ObjectId, MatchDocument> documents = new LinkedHashMap<>();
        for (List<ObjectId> part : parts) {
            Set<ObjectId> held = new HashSet<>(part);
            held.retainAll(side.contributorIds());
            if (!held.isEmpty()) {
                documents.put(part.get(0), rules.document(cohesion.profile(side, references, held)));
            }
        }
        return documents;
    }
}
