package kindred.pipeline.tuning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.MatchDocument;
import kindred.engine.Verdict;
import kindred.engine.resolve.Resolution;
import kindred.engine.resolve.Resolution.Match;
import kindred.engine.resolve.Resolution.Settled;
import kindred.engine.resolve.Resolution.Step;
import kindred.engine.resolve.Resolver;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.Hold;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.match.Matcher;
import kindred.store.Conflict;
import kindred.store.Relations;
import kindred.store.StoreFailure;

/**
 * Does to an overlay what the matcher does to the store. Where rules, marks or limits make the order of merges matter,
 * the result is the matcher's only because the batches and the queueing are its too.
 */
final class Replay {
    private final Overlay overlay;
    private final Roster roster;
    private final Tenant draft;
    private final int batchSize;
    private final boolean followsUp;
    private final Consumer<Step> merges;
    private final Map<String, Deque<Integer>> queues = new TreeMap<>();
    private long parked;

    /** Without {@code followsUp}, others that a result affects are not matched again. */
    Replay(Overlay overlay, int batchSize, boolean followsUp, Consumer<Step> merges) {
        this.overlay = overlay;
        this.roster = overlay.roster;
        this.draft = overlay.draft;
        this.batchSize = batchSize;
        this.followsUp = followsUp;
        this.merges = merges;
    }

    /** How often the rules failed on an entity. */
    long parked() {
        return parked;
    }

    /** Matches these entities, and then whatever that puts into the queues. */
    void match(IntStream entities) {
        entities.forEach(this::enqueue);
        while (!queues.isEmpty()) {
            for (String type : List.copyOf(queues.keySet())) {
                matchBatch(overlay.type(type), requireNonNull(queues.get(type)));
            }
            queues.values().removeIf(Deque::isEmpty);
        }
    }

    /** Gives these entities the draft's tokens, and compares nothing. */
    void index(String type, List<Entity> entities) {
        keyed(overlay.type(type), entities)
                .forEach(each -> overlay.tokens.replace(number(each.entity()), type, each.phrases(), lost -> {}));
    }

    /** Takes entities that are up to date into the counts, without matching them. */
    void leave(String type, List<Entity> entities) {
        index(type, entities);
        entities.forEach(entity -> overlay.count(number(entity)));
    }

    private static List<Settled> keyed(Overlay.Type type, List<Entity> entities) {
        return Parallel.map(type.members(entities), member -> {
            MatchDocument document = type.rules.document(type.profile(member));
            return new Settled(member.entity(), document, type.rules.phrases(document), Set.of());
        });
    }

    private void matchBatch(Overlay.Type type, Deque<Integer> queue) {
        List<Integer> taken = Stream.generate(queue::remove)
                .limit(Math.min(batchSize, queue.size()))
                .toList();
        Matcher.parts(taken, batchSize).forEach(part -> matchOrSplit(type, part));
    }

    private void matchOrSplit(Overlay.Type type, List<Integer> batch) {
        overlay.study.proceed();
        List<Entity> subjects = overlay.entities(batch.stream().mapToInt(Integer::intValue));
        Resolution resolution;
        try {
            resolution = draft.settings().matching().strategy().matchesOnWrite()
                    ? Resolver.resolve(type.rules, type, draft.collisionLimit(), type.members(subjects), Set.of())
                    : new Resolution(List.of(), keyed(type, subjects), List.of(), Set.of());
        } catch (StoreFailure | Conflict notOurs) {
            throw notOurs;
        } catch (RuntimeException | StackOverflowError | LinkageError failure) {
            if (batch.size() == 1) {
                parked++;
                Resolution nothing = new Resolution(List.of(), List.of(), List.of(), Set.of());
                store(type.rules.type(), nothing, Set.of(roster.holder(batch.get(0))));
                return;
            }
            List<Integer> ordered =
                    batch.stream().sorted(Comparator.comparing(roster::live)).toList();
            matchOrSplit(type, ordered.subList(0, batch.size() / 2));
            matchOrSplit(type, ordered.subList(batch.size() / 2, batch.size()));
            return;
        }
        Set<Integer> gone = new HashSet<>();
        for (Step step : resolution.merges()) {
            merges.accept(step);
            gone.add(number(step.loser()));
            roster.merge(number(step.winner()), number(step.loser()));
        }
        requeueOwners(type.rules.type(), resolution.merges());
        store(type.rules.type(), resolution, gone);
    }

    private void store(String type, Resolution resolution, Set<Integer> gone) {
        Map<Long, Integer> lost = new HashMap<>();
        Consumer<Long> losing = hash -> lost.merge(hash, 1, Integer::sum);
        List<Integer> replaced = new ArrayList<>(gone);
        gone.forEach(entity -> overlay.tokens.replace(entity, new long[0], losing));
        for (Settled settled : resolution.settled()) {
            int entity = number(settled.entity());
            replaced.add(entity);
            overlay.tokens.replace(entity, type, settled.phrases(), losing);
        }
        requeueRelieved(lost, resolution.relieved());

        PairLog pairs = overlay.pairs;
        Map<Long, Integer> unsettled = new HashMap<>();
        pairs.replace(replaced, pair -> unsettled.put(pairs.key(pair), pair));
        for (Match match : resolution.matches()) {
            Verdict verdict = match.verdict();
            List<String> rules = verdict.hits().stream()
                    .filter(hit -> hit.review() || hit.merge())
                    .map(hit -> hit.rule().uri())
                    .toList();
            if (!rules.isEmpty()) {
                int pair = pairs.add(
                        number(match.subject()),
                        number(match.other()),
                        overlay.rules.of(type, rules),
                        overlay.rules.of(type, verdict.negativeRules()),
                        match.hold());
                if (match.hold() == Hold.AMBIGUOUS) {
                    unsettled.remove(pairs.key(pair));
                }
            }
        }
        requeue(unsettled.values().stream()
                .flatMapToInt(pair -> IntStream.of(pairs.first(pair), pairs.second(pair)))
                .filter(side -> !gone.contains(side)));
    }

    /** The holders of a phrase that has stopped being over-collisioned have never been compared. */
    private void requeueRelieved(Map<Long, Integer> lost, Set<Long> relieved) {
        int limit = draft.collisionLimit();
        requeue(Stream.concat(lost.keySet().stream(), relieved.stream()).flatMapToInt(hash -> {
            List<Integer> holders = overlay.tokens.holders(hash, limit);
            boolean wasOver = relieved.contains(hash) || holders.size() + lost.getOrDefault(hash, 0) > limit;
            return wasOver && holders.size() <= limit && holders.size() > 1
                    ? holders.stream().mapToInt(Integer::intValue)
                    : IntStream.empty();
        }));
    }

    private void requeueOwners(String type, List<Step> steps) {
        for (EntityType owner : draft.configuration().entityTypes().values()) {
            for (ReferenceAttribute reference : owner.references()) {
                if (followsUp && !steps.isEmpty() && draft.isA(type, reference.targetType())) {
                    Relations.Side side = References.ownerSide(reference);
                    Set<ObjectId> targets = steps.stream()
                            .flatMap(step -> step.merged().contributorIds().stream())
                            .collect(Collectors.toSet());
                    requeue(overlay
                            .study
                            .session
                            .relations()
                            .from(side.opposite(), targets, List.of(reference.relationType()))
                            .stream()
                            .mapToInt(relation -> roster.number(side.of(relation)))
                            .filter(end -> end != 0 && roster.type(end).equals(owner.name()))
                            .map(roster::holder));
                }
            }
        }
    }

    private void requeue(IntStream entities) {
        if (followsUp && draft.settings().matching().strategy().matchesOnWrite()) {
            entities.sorted().distinct().forEach(this::enqueue);
        }
    }

    private void enqueue(int entity) {
        queues.computeIfAbsent(roster.type(entity), type -> new ArrayDeque<>()).add(entity);
    }

    private int number(Entity entity) {
        return roster.number(entity.id());
    }
}
