package kindred.pipeline.tuning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.GroupStatus;
import kindred.engine.MatchDocument;
import kindred.model.entity.Entity;

/** Times each rule of one entity type on a random few of its entities and candidate pairs, and scales that to all. */
final class RuleTimes {
    private static final int MOST = 1_000;
    private static final int ROUNDS = 3;

    private final Reservoir entities = new Reservoir();
    private final Reservoir pairs = new Reservoir();

    /** A uniform sample of all that it is offered. */
    private static final class Reservoir {
        private final Random random = new Random(0);
        final List<List<Integer>> kept = new ArrayList<>();
        long offered;

        void offer(int one, int other) {
            long place = random.nextLong(++offered);
            if (kept.size() < MOST) {
                kept.add(List.of(one, other));
            } else if (place < MOST) {
                kept.set((int) place, List.of(one, other));
            }
        }

        /** The quickest round counts, since other work can only add to it. */
        long nanosForAll(IntConsumer work) {
            long quickest = Long.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                IntStream.range(0, kept.size()).forEach(work);
                quickest = Math.min(quickest, System.nanoTime() - start);
            }
            return kept.isEmpty() ? 0 : Math.round((double) quickest * offered / kept.size());
        }
    }

    void entity(int entity) {
        entities.offer(entity, entity);
    }

    void pair(int one, int other) {
        pairs.offer(one, other);
    }

    void measure(Overlay overlay, String name) {
        Overlay.Type type = overlay.type(name);
        List<Entity> loaded = overlay.entities(Stream.concat(entities.kept.stream(), pairs.kept.stream())
                .flatMap(List::stream)
                .mapToInt(Integer::intValue));
        List<MatchDocument> documents = type.documents(loaded);
        Map<Integer, MatchDocument> byNumber = new HashMap<>();
        for (int i = 0; i < loaded.size(); i++) {
            byNumber.put(overlay.roster.number(loaded.get(i).id()), documents.get(i));
        }
        BiFunction<Reservoir, Integer, List<MatchDocument>> side = (sample, which) -> sample.kept.stream()
                .map(item -> requireNonNull(byNumber.get(item.get(which))))
                .toList();
        List<MatchDocument> own = side.apply(entities, 0);
        List<MatchDocument> firsts = side.apply(pairs, 0);
        List<MatchDocument> seconds = side.apply(pairs, 1);
        for (GroupStatus status : type.rules.groups()) {
            overlay.study.proceed();
            type.rules.alone(status).filter(group -> status.active()).ifPresent(group -> {
                RuleTally tally = overlay.rules.tally(name, status.uri());
                tally.nanos = entities.nanosForAll(i -> group.countPhrases(own.get(i)));
                if (status.definition().scope().internal()) {
                    tally.nanos += pairs.nanosForAll(i -> group.holds(firsts.get(i), seconds.get(i)));
                }
            });
        }
    }
}
