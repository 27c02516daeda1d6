package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import kindred.engine.Hit;
import kindred.engine.resolve.Resolution;
import kindred.model.json.Json;

/** Counts a simulation's merges, and keeps the largest entities that they form. */
final class GainedMerges {
    private static final int MOST = 10;

    private final Overlay overlay;
    private final Examples examples;
    private final Ints records;
    private long count;

    GainedMerges(Overlay overlay, Examples examples) {
        this.overlay = overlay;
        this.examples = examples;
        this.records = new Ints(overlay.study.scratch);
    }

    long count() {
        return count;
    }

    void add(Resolution.Step step) {
        count++;
        records.set(
                overlay.roster.number(step.merged().id()),
                step.merged().records().size());
        List<String> rules = step.verdict().hits().stream()
                .filter(Hit::merge)
                .map(hit -> hit.rule().uri())
                .toList();
        for (String uri : rules) {
            RuleTally rule = overlay.rules.tally(step.merged().type(), uri);
            rule.merges++;
            rule.uniqueMatches += rules.size() == 1 ? 1 : 0;
        }
        examples.offer(
                Examples.Kind.MERGES_GAINED,
                rules,
                () -> overlay.profile(step.winner()),
                () -> overlay.profile(step.loser()));
    }

    ArrayNode largest() {
        Roster roster = overlay.roster;
        TreeSet<Integer> largest = new TreeSet<>(
                Comparator.<Integer>comparingInt(entity -> -records.get(entity)).thenComparing(entity -> entity));
        roster.all()
                .filter(entity -> roster.live(entity) && roster.merged(entity))
                .forEach(entity -> {
                    largest.add(entity);
                    if (largest.size() > MOST) {
                        largest.pollLast();
                    }
                });
        ArrayNode json = Json.array();
        for (int entity : largest) {
            ArrayNode members = json.addObject()
                    .put("uri", roster.id(entity).entityUri())
                    .put("label", Examples.label(overlay.draft, overlay.profile(entity)))
                    .put("entityType", roster.type(entity))
                    .put("records", records.get(entity))
                    .put("entities", roster.members(entity).count())
                    .putArray("members");
            roster.members(entity)
                    .limit(MOST)
                    .forEach(member -> members.add(roster.id(member).entityUri()));
        }
        return json;
    }
}
