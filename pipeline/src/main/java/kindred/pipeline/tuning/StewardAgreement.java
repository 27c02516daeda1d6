package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kindred.engine.MatchDocument;
import kindred.engine.Outcome;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.model.entity.Contributor;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.pipeline.References;
import kindred.store.Mark;

/** Counts what the draft alone says of the pairs that stewards have decided. */
final class StewardAgreement {
    private static final int MARKS_AT_ONCE = 500;

    private final Overlay overlay;
    private final Examples examples;
    private final ObjectNode json = Json.object();

    StewardAgreement(Overlay overlay, Examples examples) {
        this.overlay = overlay;
        this.examples = examples;
        for (Mark.Kind kind : Mark.Kind.values()) {
            counts(kind)
                    .put("total", 0)
                    .put("wouldMerge", 0)
                    .put("wouldReview", 0)
                    .put("wouldNotMatch", 0);
        }
    }

    ObjectNode json() {
        return json;
    }

    /** Judges each merge by hand on what it brought in and the rest of the entity. */
    void mergesIn(Entity entity) {
        for (Contributor contributor : entity.contributors()) {
            Merge merge = contributor.merge();
            if (merge != null && merge.reason() == MergeReason.BY_HAND) {
                Set<ObjectId> brought = new Contributors(entity).subtree(contributor.id());
                Set<ObjectId> rest = new HashSet<>(entity.contributorIds());
                rest.removeAll(brought);
                judge(Mark.Kind.A_MATCH, overlay.today(entity, rest), overlay.today(entity, brought));
            }
        }
    }

    /** Judges the marks between today's entities of the wanted types. */
    void marks(Predicate<String> types) {
        List<Mark> marks = new ArrayList<>();
        overlay.study.session.scans().marks(mark -> {
            int own = overlay.roster.number(mark.own());
            if (own != 0 && types.test(overlay.roster.type(own))) {
                marks.add(mark);
            }
            if (marks.size() == MARKS_AT_ONCE) {
                judge(marks);
                marks.clear();
            }
        });
        judge(marks);
    }

    private void judge(List<Mark> marks) {
        Study study = overlay.study;
        study.proceed();
        List<Entity> entities = study.session
                .entities()
                .load(marks.stream()
                        .flatMap(mark -> Stream.of(mark.own(), mark.other()))
                        .toList());
        List<List<Reference>> references = new References(overlay.draft, study.session).of(entities);
        Map<ObjectId, Profile> holders = new HashMap<>();
        for (int i = 0; i < entities.size(); i++) {
            Profile profile = overlay.draft.profiles().of(entities.get(i), references.get(i), study.stamp.time());
            entities.get(i).contributorIds().forEach(id -> holders.put(id, profile));
        }
        for (Mark mark : marks) {
            Profile own = holders.get(mark.own());
            Profile other = holders.get(mark.other());
            if (own != null
                    && other != null
                    && !own.entity().id().equals(other.entity().id())) {
                judge(mark.kind(), own, other);
            }
        }
    }

    private void judge(Mark.Kind decision, Profile one, Profile other) {
        TypeRules rules = overlay.draft.rules().forType(one.entity().type());
        MatchDocument first = rules.document(one);
        MatchDocument second = rules.document(other);
        boolean candidates = !Collections.disjoint(
                Set.copyOf(rules.phrases(first).texts()), rules.phrases(second).texts());
        Verdict verdict = candidates ? rules.evaluate(first, second) : Verdict.NONE;
        String answer = switch (verdict.outcome()) {
            case MERGE -> "wouldMerge";
            case REVIEW -> "wouldReview";
            case NONE -> "wouldNotMatch";
        };
        ObjectNode counts = counts(decision);
        List.of("total", answer).forEach(key -> counts.put(key, counts.path(key).asLong() + 1));
        if (verdict.outcome() == (decision == Mark.Kind.A_MATCH ? Outcome.NONE : Outcome.MERGE)) {
            List<String> holding =
                    verdict.hits().stream().map(hit -> hit.rule().uri()).toList();
            examples.offer(Examples.Kind.STEWARD_DISAGREEMENTS, holding, () -> one, () -> other)
                    .ifPresent(example -> example.put("decision", decision.name()));
        }
    }

    private ObjectNode counts(Mark.Kind decision) {
        return json.withObjectProperty(decision == Mark.Kind.A_MATCH ? "matches" : "notMatches");
    }
}
