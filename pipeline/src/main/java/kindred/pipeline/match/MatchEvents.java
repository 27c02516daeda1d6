package kindred.pipeline.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.Hit;
import kindred.engine.resolve.Resolution.Match;
import kindred.model.entity.Hold;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.pipeline.Change;
import kindred.store.EntityVersion;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Pair;
import kindred.store.VersionKey;

/** Announces a batch's links, refused merges, and the potential matches that began or ended. */
final class MatchEvents {
    private final Change change;
    private final Set<ObjectId> subjects;
    private final Set<ObjectId> gone;

    MatchEvents(Change change, Set<ObjectId> subjects, Set<ObjectId> gone) {
        this.change = change;
        this.subjects = subjects;
        this.gone = gone;
    }

    void publish(List<Match> matches, Map<Pair.Key, Pair> begun, List<Pair> ended) {
        for (Match match : matches) {
            publish(EventType.AUTO_LINK_FOUND, match, Hit::autoLink);
            publish(EventType.POTENTIAL_LINK_FOUND, match, Hit::potentialLink);
            if (match.hold() == Hold.TOO_LARGE
                    && begun.containsKey(
                            Pair.Key.of(match.subject().id(), match.other().id(), Pair.Kind.REVIEW))) {
                publish(EventType.ENTITIES_MERGE_FAILED, match, Hit::merge);
            }
        }
        List<Pair> found = forReview(begun.values());
        List<Pair> removed = forReview(ended);
        Set<ObjectId> affected = Stream.concat(found.stream(), removed.stream())
                .flatMap(pair -> Stream.of(pair.key().first(), pair.key().second()))
                .collect(Collectors.toCollection(TreeSet::new));
        Map<ObjectId, VersionKey> versions = versions(affected);
        publish(EventType.POTENTIAL_MATCHES_REMOVED, removed, versions);
        publish(EventType.POTENTIAL_MATCHES_FOUND, found, versions);

        affected.removeAll(gone);
        Map<ObjectId, List<ObjectId>> current = new HashMap<>();
        for (Pair pair : forReview(change.session().pairs().of(affected))) {
            for (ObjectId side : List.of(pair.key().first(), pair.key().second())) {
                current.computeIfAbsent(side, id -> new ArrayList<>()).add(pair.other(side));
            }
        }
        for (ObjectId id : affected) {
            change.publish(new Event(
                    EventType.ENTITIES_MATCHES_CHANGED,
                    requireNonNull(versions.get(id)),
                    current.getOrDefault(id, List.of()),
                    List.of()));
        }
    }

    private void publish(EventType type, Match match, Predicate<Hit> cause) {
        List<String> rules = match.verdict().hits().stream()
                .filter(cause)
                .map(hit -> hit.rule().uri())
                .toList();
        if (!rules.isEmpty()) {
            change.publish(new Event(
                    type, VersionKey.of(match.subject()), List.of(match.other().id()), rules));
        }
    }

    private void publish(EventType type, List<Pair> pairs, Map<ObjectId, VersionKey> versions) {
        pairs.stream()
                .collect(Collectors.groupingBy(this::subjectOf, TreeMap::new, Collectors.toList()))
                .forEach((subject, own) -> change.publish(new Event(
                        type,
                        requireNonNull(versions.get(subject)),
                        own.stream().map(pair -> pair.other(subject)).toList(),
                        own.stream()
                                .flatMap(pair -> pair.rules().stream())
                                .map(RuleScore::uri)
                                .distinct()
                                .toList())));
    }

    /** The side that was re-matched, the newer if both were; failing that, one that still exists. */
    private ObjectId subjectOf(Pair pair) {
        return Stream.of(pair.key().second(), pair.key().first())
                .min(Comparator.<ObjectId, Boolean>comparing(id -> !subjects.contains(id))
                        .thenComparing(gone::contains))
                .orElseThrow();
    }

    private Map<ObjectId, VersionKey> versions(Set<ObjectId> ids) {
        Map<ObjectId, VersionKey> versions =
                new HashMap<>(change.session().entities().versions(ids));
        for (ObjectId id : ids) {
            EntityVersion written = change.latest().get(id);
            if (written != null) {
                versions.put(id, VersionKey.of(written.entity()));
            }
        }
        return versions;
    }

    private static List<Pair> forReview(Collection<Pair> pairs) {
        return pairs.stream()
                .filter(pair -> pair.key().kind() == Pair.Kind.REVIEW)
                .toList();
    }
}
