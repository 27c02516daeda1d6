package kindred.api.faults;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Holds a topic's events against what the writers did and what is stored. It does not use the feed, so it notices an
 * event that never reached the outbox.
 */
final class Story {
    private static final String CREATED = "ENTITY_CREATED";
    private static final String CHANGED = "ENTITY_CHANGED";
    private static final String LOST = "ENTITY_LOST_MERGE";

    private final List<Published> events;

    Story(List<Published> topic) {
        events = Checks.firstDeliveries(topic);
    }

    void tells(List<Posting> acknowledged, Stored stored) {
        hasEveryWrite(acknowledged);
        skipsNoVersion();
        Same.items(
                "Merge events",
                of("ENTITIES_MERGED").stream().map(event -> event.uris().get(1)).toList(),
                of(LOST).stream().map(Published::subject).toList());
        Same.items(
                "Entities that the events leave",
                Checks.last(of(CREATED, CHANGED, LOST)).stream()
                        .filter(event -> !event.is(LOST))
                        .map(Published::object)
                        .toList(),
                stored.entities());
        leavesThePotentialMatches(stored);
    }

    private void hasEveryWrite(List<Posting> acknowledged) {
        Same.items(
                "Creation events",
                shown(CREATED).stream().map(Posting::key).toList(),
                acknowledged.stream().map(Posting::key).distinct().toList());
        Same.atLeast("Writes that events show", shown(CREATED, CHANGED), acknowledged);
    }

    private void skipsNoVersion() {
        Checks.bySubject(of(CREATED, CHANGED, LOST)).forEach((subject, own) -> {
            List<Long> versions = own.stream().map(Published::version).toList();
            if (!versions.equals(LongStream.rangeClosed(1, own.size()).boxed().toList())) {
                throw new AssertionError("Versions of " + subject + ": " + versions);
            }
        });
    }

    private void leavesThePotentialMatches(Stored stored) {
        Set<String> live = stored.entities().stream().map(Golden::uri).collect(Collectors.toSet());
        List<Published> latest = Checks.last(of("ENTITIES_MATCHES_CHANGED")).stream()
                .filter(event -> live.contains(event.subject()))
                .toList();
        Same.items(
                "Potential matches that the events leave, on both sides",
                pairs(latest),
                Stream.concat(stored.pairs().stream(), stored.pairs().stream()).toList());
        Same.items(
                "Potential matches found, and either removed or stored",
                pairs(of("POTENTIAL_MATCHES_FOUND")),
                Stream.concat(pairs(of("POTENTIAL_MATCHES_REMOVED")).stream(), stored.pairs().stream())
                        .toList());
    }

    private static List<Set<String>> pairs(List<Published> events) {
        return events.stream()
                .flatMap(event -> event.uris().stream()
                        .skip(1)
                        .map(other -> Set.of(event.uris().get(0), other)))
                .toList();
    }

    private List<Posting> shown(String... types) {
        return of(types).stream()
                .flatMap(event -> event.object().records().stream())
                .toList();
    }

    private List<Published> of(String... types) {
        return events.stream().filter(event -> event.is(types)).toList();
    }
}
