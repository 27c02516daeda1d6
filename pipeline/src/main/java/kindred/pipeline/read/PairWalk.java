package kindred.pipeline.read;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.store.Pair;

/** Walks stored pairs breadth-first, one statement for each step away from the start. */
final class PairWalk {
    static final int MOST_REACHED = 10_000;

    /** An entity, and the shortest chain of pairs that leads to it. */
    record Reached(ObjectId id, List<Pair> path) {}

    private PairWalk() {}

    /** Nearest first, without the start; stops after the step that reaches {@link #MOST_REACHED}. */
    static List<Reached> from(
            ObjectId start, int steps, Function<Collection<ObjectId>, List<Pair>> pairs, Predicate<ObjectId> allowed) {
        Map<ObjectId, List<Pair>> paths = new LinkedHashMap<>(Map.of(start, List.of()));
        Set<ObjectId> frontier = Set.of(start);
        for (int step = 0; step < steps && !frontier.isEmpty() && paths.size() <= MOST_REACHED; step++) {
            Set<ObjectId> next = new LinkedHashSet<>();
            for (Pair pair : pairs.apply(frontier)) {
                ObjectId near = frontier.contains(pair.key().first())
                        ? pair.key().first()
                        : pair.key().second();
                ObjectId far = pair.other(near);
                if (!paths.containsKey(far) && allowed.test(far)) {
                    paths.put(
                            far,
                            Stream.concat(requireNonNull(paths.get(near)).stream(), Stream.of(pair))
                                    .toList());
                    next.add(far);
                }
            }
            frontier = next;
        }
        return paths.entrySet().stream()
                .skip(1)
                .map(path -> new Reached(path.getKey(), path.getValue()))
                .toList();
    }
}
