package kindred.pipeline.history;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.config.Uris;
import kindred.pipeline.feed.Moment;
import kindred.pipeline.match.Matcher;
import kindred.store.Commits.Commit;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Session;
import kindred.store.VersionKey;

/** Makes activities from the outbox, so that a change stores nothing for them. */
final class Derivation {
    private static final Set<EventType> DECISIONS = EnumSet.of(EventType.ENTITIES_MERGED, EventType.ENTITIES_SPLITTED);

    /** These follow from a change and are none themselves. */
    private static final Set<EventType> CONSEQUENCES = EnumSet.of(
            EventType.POTENTIAL_MATCHES_FOUND,
            EventType.POTENTIAL_MATCHES_REMOVED,
            EventType.ENTITIES_MATCHES_CHANGED,
            EventType.POTENTIAL_LINK_FOUND,
            EventType.AUTO_LINK_FOUND);

    private Derivation() {}

    /** Newest first. An id is the change number and a place among the transaction's events. */
    static List<Activity> of(Commit commit) {
        List<Event> events = commit.events();
        if (!commit.stamp().user().equals(Matcher.USER)) {
            List<Event> changes = events.stream()
                    .filter(event -> !CONSEQUENCES.contains(event.type()))
                    .toList();
            return changes.isEmpty() ? List.of() : List.of(activity(commit, 0, changes));
        }
        return IntStream.iterate(events.size() - 1, place -> place >= 0, place -> place - 1)
                .filter(place -> DECISIONS.contains(events.get(place).type()))
                .mapToObj(place -> activity(commit, place, List.of(events.get(place))))
                .toList();
    }

    /** The change number in the id of a derived activity. */
    static OptionalLong change(String id) {
        return id.matches("[0-9]{1,18}-[0-9]+")
                ? OptionalLong.of(Long.parseLong(id.substring(0, id.indexOf('-'))))
                : OptionalLong.empty();
    }

    /** The same activities, which know the types of their objects. */
    static List<Activity> withObjectTypes(Session session, List<Activity> activities) {
        Map<Boolean, List<VersionKey>> byBeingRelation = activities.stream()
                .flatMap(activity ->
                        activity instanceof Activity.Derived derived ? derived.events().stream() : Stream.empty())
                .collect(Collectors.partitioningBy(
                        event -> Moment.aboutRelation(event.type()),
                        Collectors.mapping(Event::subject, Collectors.toList())));
        Map<VersionKey, String> types = new HashMap<>();
        session.versionLog()
                .entityTypes(byBeingRelation.getOrDefault(false, List.of()))
                .forEach((key, name) -> types.put(key, Uris.ENTITY_TYPES + name));
        session.versionLog()
                .relationTypes(byBeingRelation.getOrDefault(true, List.of()))
                .forEach((key, name) -> types.put(key, Uris.RELATION_TYPES + name));
        return activities.stream()
                .map(activity -> activity instanceof Activity.Derived derived
                        ? new Activity.Derived(derived.id(), derived.stamp(), derived.events(), types)
                        : activity)
                .toList();
    }

    private static Activity activity(Commit commit, int place, List<Event> events) {
        return new Activity.Derived(commit.change() + "-" + place, commit.stamp(), events, Map.of());
    }
}
