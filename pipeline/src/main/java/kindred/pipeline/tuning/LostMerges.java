package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.TypeRules;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.RuleScore;
import kindred.model.work.Parallel;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.unmerge.Cohesion;

/** Finds today's automatic merges that the draft would not make. */
final class LostMerges {
    private final Overlay overlay;
    private final Examples examples;
    private final Study study;
    private long lost;
    private long lostAlready;
    private long entities;

    LostMerges(Overlay overlay, Examples examples) {
        this.overlay = overlay;
        this.examples = examples;
        this.study = overlay.study;
    }

    /** Looks at some of today's entities of one type, and returns the parts that would come off them. */
    List<Set<ObjectId>> among(String type, List<Entity> entities) {
        List<Entity> merged = entities.stream()
                .filter(entity -> entity.contributors().size() > 1)
                .toList();
        List<Cohesion.Result> results = cohesion(overlay.draft, type, merged);
        List<Entity> loose = new ArrayList<>();
        List<Integer> losses = new ArrayList<>();
        List<Set<ObjectId>> off = new ArrayList<>();
        for (int i = 0; i < merged.size(); i++) {
            results.get(i).rules().forEach(uri -> overlay.rules.tally(type, uri).entitiesHeldTogether++);
            List<Set<ObjectId>> parts = results.get(i).parts();
            if (parts.size() > 1) {
                loose.add(merged.get(i));
                losses.add(parts.size() - 1);
                off.addAll(parts.subList(1, parts.size()));
                show(merged.get(i), parts.get(0), parts.get(1));
            }
        }
        lost += off.size();
        this.entities += loose.size();
        List<Cohesion.Result> today = cohesion(study.tenant, type, loose);
        for (int i = 0; i < loose.size(); i++) {
            lostAlready += Math.min(losses.get(i), today.get(i).parts().size() - 1);
        }
        return off;
    }

    boolean any() {
        return lost > 0;
    }

    void write(ObjectNode report) {
        report.put("mergesLost", lost).put("mergesLostAlready", lostAlready).put("entitiesToUnmerge", entities);
    }

    private List<Cohesion.Result> cohesion(Tenant tenant, String type, List<Entity> entities) {
        TypeRules rules = tenant.rules().forType(type);
        Cohesion cohesion = new Cohesion(tenant, rules, uri -> true, study.stamp.time());
        List<List<Reference>> references = new References(tenant, study.session, rules).of(entities);
        return Parallel.map(
                IntStream.range(0, entities.size()).boxed().toList(),
                i -> cohesion.of(entities.get(i), references.get(i), true));
    }

    private void show(Entity entity, Set<ObjectId> staying, Set<ObjectId> leaving) {
        List<String> rules = entity.contributors().stream()
                .flatMap(contributor -> Stream.ofNullable(contributor.merge())
                        .filter(merge -> leaving.contains(contributor.id()) != leaving.contains(merge.into())))
                .flatMap(merge -> merge.rules().stream())
                .map(RuleScore::uri)
                .distinct()
                .toList();
        examples.offer(
                Examples.Kind.MERGES_LOST,
                rules,
                () -> overlay.today(entity, staying),
                () -> overlay.today(entity, leaving));
    }
}
