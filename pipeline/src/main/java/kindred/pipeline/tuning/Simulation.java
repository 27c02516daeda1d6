package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.engine.GroupStatus;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.model.tenant.MatchStrategy;
import kindred.pipeline.Tenant;
import kindred.pipeline.match.StaleTokens;
import kindred.pipeline.task.EntityWalk;

/** Replays the save of a draft and the rebuild after it, and reports the difference. */
final class Simulation {
    private final Study study;
    private final Tenant draft;
    private final int batchSize;
    private final Overlay overlay;
    private final Roster roster;
    private final Predicate<String> types;
    private final long entities;
    private final double share;
    private final Optional<Truth> truth;
    private final Examples examples;
    private final GainedMerges gained;
    private final LostMerges lost;
    private final StewardAgreement stewards;
    private final Replay replay;

    Simulation(Study study, Tenant draft, int batchSize) {
        this.study = study;
        this.draft = draft;
        this.batchSize = batchSize;
        this.overlay = new Overlay(study, draft);
        this.roster = overlay.roster;
        Optional<String> only = study.parameter(EntityWalk.TYPE);
        this.types = type -> only.orElse(type).equals(type);
        this.entities = roster.all().filter(this::covered).count();
        this.share = study.parameter(Simulate.SAMPLE)
                .map(size -> Double.parseDouble(size) / Math.max(1, entities))
                .orElse(1.0);
        this.truth = Truth.of(overlay);
        this.examples = new Examples(draft);
        this.gained = new GainedMerges(overlay, examples);
        this.lost = new LostMerges(overlay, examples);
        this.stewards = new StewardAgreement(overlay, examples);
        this.replay = new Replay(overlay, batchSize, complete(), gained::add);
    }

    Study.Result run() {
        if (complete()) {
            replayRebuild();
        } else {
            matchSample();
        }
        study.advance("Reporting", 0);
        ObjectNode report = report();
        ObjectNode shown = report.deepCopy();
        Examples.redact(shown.path("examples"));
        shown.path("rules").forEach(RuleCosts::redact);
        shown.path("largestEntities").forEach(entity -> ((ObjectNode) entity).remove("label"));
        return new Study.Result(Json.object().set("report", shown), report);
    }

    /**
     * As in the rebuild after a save, an entity keeps its stored tokens until its batch comes, and is passed over if its
     * type's rules are as they were or if it has been matched since.
     */
    private void replayRebuild() {
        study.expect(entities);
        overlay.readStoredTokens();
        Set<String> stale = StaleTokens.of(draft, study.session).stream()
                .map(StaleTokens::type)
                .collect(Collectors.toSet());
        for (int first = 1; first <= roster.size(); first += batchSize) {
            int count = survey(batch(first), (type, today) -> {
                if (!stale.contains(type)) {
                    replay.leave(
                            type,
                            today.stream()
                                    .filter(entity -> untouched(roster.number(entity.id())))
                                    .toList());
                }
            });
            replay.match(batch(first).filter(entity -> untouched(entity) && stale.contains(roster.type(entity))));
            study.advance("Matching", count);
        }
    }

    /** A sample has hardly any pairs within itself, so all entities get tokens before the subjects look for theirs. */
    private void matchSample() {
        study.expect(entities + subjects().count());
        for (int first = 1; first <= roster.size(); first += batchSize) {
            study.advance("Making tokens", survey(batch(first), replay::index));
        }
        Iterator<Integer> subjects = subjects().iterator();
        while (subjects.hasNext()) {
            IntStream.Builder batch = IntStream.builder();
            int count = 0;
            for (; count < batchSize && subjects.hasNext(); count++) {
                batch.add(subjects.next());
            }
            replay.match(batch.build().filter(roster::live));
            study.advance("Matching", count);
        }
    }

    /** Looks at entities as they are today, and says how many there were. */
    private int survey(IntStream batch, BiConsumer<String, List<Entity>> further) {
        List<Entity> loaded = overlay.fetch(batch);
        loaded.stream()
                .collect(Collectors.groupingBy(Entity::type, TreeMap::new, Collectors.toList()))
                .forEach((type, today) -> {
                    today.forEach(stewards::mergesIn);
                    List<Set<ObjectId>> lostParts = lost.among(
                            type,
                            today.stream().filter(entity -> drawn(entity.id())).toList());
                    truth.ifPresent(known -> known.locate(today, lostParts));
                    further.accept(type, today);
                });
        return loaded.size();
    }

    private ObjectNode report() {
        ObjectNode report = Json.object().put("mergesGained", gained.count());
        lost.write(report);
        new PairBalance(overlay, examples).write(report);
        long before = roster.all().filter(roster::stored).count();
        report.put("entitiesBefore", before).put("entitiesAfter", before - gained.count());
        report.putObject("coverage")
                .put("complete", complete())
                .put("entities", entities)
                .put("subjects", subjects().count())
                .put("subjectsMerged", subjects().filter(roster::merged).count())
                .put("configurationVersion", study.tenant.configurationVersion())
                .put("time", study.stamp.time());
        notes().forEach(report.putArray("notes")::add);
        report.set("largestEntities", gained.largest());
        report.set("examples", examples.json());
        stewards.marks(types);
        report.set("stewards", stewards.json());
        truth.ifPresent(known -> report.set("truth", known.score(entity -> drawn(roster.id(entity)))));
        new RuleCosts(overlay).count();
        ArrayNode rules = report.putArray("rules");
        for (String type : draft.configuration().entityTypes().keySet()) {
            if (types.test(type)) {
                for (GroupStatus group : draft.rules().forType(type).groups()) {
                    rules.add(overlay.rules.tally(type, group.uri()).write(type, group));
                }
            }
        }
        return report;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!complete()) {
            notes.add(subjects().count() + " of " + entities + " entities were drawn at random and matched against all."
                    + " The numbers count only what involves one of them, and are not scaled up.");
        }
        if (lost.any()) {
            notes.add("A rebuild does not split the lost merges; the undo or batchUnmergeEntities does.");
        }
        MatchStrategy strategy = draft.settings().matching().strategy();
        if (!strategy.matchesOnWrite()) {
            notes.add("Under the tenant's match strategy " + strategy + ", a rebuild merges and queues nothing.");
        }
        long waiting = study.session.queue().backlog().size();
        if (waiting > 0) {
            notes.add(waiting + " entities were waiting for the matcher, so the numbers include what today's rules"
                    + " have yet to do.");
        }
        if (replay.parked() > 0) {
            notes.add("The rules failed on " + replay.parked() + " entities, which a rebuild would park.");
        }
        draft.configuration().entityTypes().values().stream()
                .filter(type -> lost.any() && type.unmerge().enabled())
                .forEach(type -> notes.add(type.name() + " has automatic unmerge on: a lost merge comes apart when its"
                        + " entity, or one that it refers to, next changes or merges."));
        return notes;
    }

    private IntStream batch(int first) {
        return IntStream.range(first, Math.min(roster.size() + 1, first + batchSize))
                .filter(this::covered);
    }

    private IntStream subjects() {
        return roster.all().filter(entity -> covered(entity) && drawn(roster.id(entity)));
    }

    /** Neither matched nor merged away so far. */
    private boolean untouched(int entity) {
        return !overlay.pairs.matched(entity);
    }

    private boolean covered(int entity) {
        return roster.stored(entity) && types.test(roster.type(entity));
    }

    /** The same entities every time, so that two drafts can be compared. */
    private boolean drawn(ObjectId id) {
        return new SplittableRandom(id.number()).nextDouble() < share;
    }

    private boolean complete() {
        return share >= 1;
    }
}
