package kindred.pipeline.history;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.filter.FieldValue;
import kindred.model.filter.Subject;
import kindred.pipeline.feed.Moment;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.PostedActivity;
import kindred.store.VersionKey;
import org.jspecify.annotations.Nullable;

/** A record of the activity log. */
public sealed interface Activity extends Subject {
    String id();

    Stamp stamp();

    default String uri() {
        return "activities/" + id();
    }

    /** One that a client has posted. */
    record Posted(PostedActivity posted) implements Activity {
        @Override
        public String id() {
            return posted.id().toString();
        }

        @Override
        public Stamp stamp() {
            return posted.stamp();
        }

        @Override
        public List<FieldValue> values(String property) {
            Stream<PostedActivity.Content> content = Stream.ofNullable(posted.content());
            Stream<PostedActivity.Item> items =
                    Stream.ofNullable(posted.content()).flatMap(known -> known.allItems().stream());
            return switch (property) {
                case "label" -> each(content, PostedActivity.Content::label, FieldValue::text);
                case "description" -> each(content, PostedActivity.Content::description, FieldValue::text);
                case "activityId" -> each(content, PostedActivity.Content::activityId, FieldValue::id);
                case "items.objectUri" -> each(items, PostedActivity.Item::objectUri, FieldValue::id);
                case ActivityLog.OBJECT_TYPE -> each(items, PostedActivity.Item::objectType, FieldValue::text);
                case "items.data.type" -> each(items, PostedActivity.Item::type, FieldValue::text);
                default -> Stamps.values(stamp(), property);
            };
        }
    }

    /**
     * What a request changed, or one decision of the matcher.
     *
     * @param objectTypes the type URI of each event's subject, once they have been looked up; absent if it is erased
     */
    record Derived(String id, Stamp stamp, List<Event> events, Map<VersionKey, String> objectTypes)
            implements Activity {
        /** An erasure is told as the stream tells it. */
        public static String typeName(Event event) {
            return (event.type() == EventType.ENTITY_ERASED ? EventType.ENTITY_REMOVED : event.type()).name();
        }

        /** The subject's URI, then those of the other entities. */
        public static List<String> uris(Event event) {
            return Stream.concat(
                            Stream.of(Moment.uri(event)),
                            event.others().stream().map(ObjectId::entityUri))
                    .toList();
        }

        @Override
        public List<FieldValue> values(String property) {
            return switch (property) {
                case "items.objectUri" -> each(events.stream(), Moment::uri, FieldValue::id);
                case "items.data.uris" ->
                    each(events.stream().flatMap(event -> uris(event).stream()), uri -> uri, FieldValue::id);
                case "items.data.type" -> each(events.stream(), Derived::typeName, FieldValue::text);
                case ActivityLog.OBJECT_TYPE ->
                    each(
                            events.stream()
                                    .flatMap(event -> Stream.ofNullable(objectTypes.get(event.subject())))
                                    .distinct()
                                    .flatMap(uri -> Stream.of(uri, Uris.name(uri))),
                            type -> type,
                            FieldValue::text);
                default -> Stamps.values(stamp, property);
            };
        }
    }

    private static <T> List<FieldValue> each(
            Stream<T> items, Function<T, @Nullable String> text, Function<String, FieldValue> kind) {
        return items.flatMap(item -> Stream.ofNullable(text.apply(item)))
                .distinct()
                .map(kind)
                .toList();
    }
}
