package kindred.tenants;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.filter.Filter;
import kindred.model.filter.MatchFacts;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamedType;
import kindred.model.tenant.StreamingSettings;
import org.jspecify.annotations.Nullable;

/** Reads {@code streamingConfig}. A destination with a fault is left out, so it never streams more than was meant. */
final class StreamingParser {
    private static final int MOST_DESTINATIONS = 20;
    private static final Pattern TOPIC = Pattern.compile("[A-Za-z0-9._-]{1,200}");
    private static final Pattern MERGE_KIND = Pattern.compile("ENTITIES_MERGED_(MANUALLY|ON_THE_FLY)");

    /** Events of features that Kindred lacks. A filter may name them; they never occur. */
    private static final Pattern FOREIGN_TYPE =
            Pattern.compile("(GROUP|GRAPH|INTERACTION|CHANGE_REQUEST|ANALYTICS|ACTIVITY|ENTITY_BUSINESS_PROCESS)_\\w+");

    private final String prefix;
    private final Set<String> names = new HashSet<>();
    private final Set<String> topics = new HashSet<>();

    private StreamingParser(String tenantId) {
        this.prefix = Destination.topicPrefix(tenantId);
    }

    static StreamingSettings parse(String tenantId, Section streaming) {
        boolean enabled = streaming.flag("streamingEnabled", true);
        Payload payload = payload(streaming, Payload.DEFAULTS);
        List<Destination> destinations = streaming.has("messaging")
                ? new StreamingParser(tenantId).destinations(streaming.section("messaging"), payload)
                : List.of();
        return new StreamingSettings(enabled, payload, destinations);
    }

    private List<Destination> destinations(Section messaging, Payload inherited) {
        List<Section> sections = messaging.sections("destinations");
        if (sections.size() > MOST_DESTINATIONS) {
            messaging.refuse("destinations", "may have at most " + MOST_DESTINATIONS + " entries");
            return List.of();
        }
        return sections.stream()
                .flatMap(section -> destination(section, inherited).stream())
                .toList();
    }

    private Optional<Destination> destination(Section section, Payload inherited) {
        boolean enabled = section.flag("enabled", true);
        String provider = required(section, "provider").toLowerCase(Locale.ROOT);
        if (!Set.of("", "feed", "kafka").contains(provider)) {
            if (enabled) {
                section.refuse(
                        ErrorCode.UNSUPPORTED, "provider", "must be 'kafka' or 'feed'; Kindred streams to no other");
            }
            return Optional.empty();
        }
        String name = required(section, "name");
        if (!name.isEmpty() && !names.add(name)) {
            section.refuse("name", "is the name of an earlier destination");
        }
        Destination destination = new Destination(
                name,
                provider.equals("kafka") && section.sound() ? topic(section) : null,
                enabled,
                types(section),
                objectFilter(section),
                payload(section, inherited));
        return section.sound() ? Optional.of(destination) : Optional.empty();
    }

    private String topic(Section section) {
        String key = section.has("topic") ? "topic" : "name";
        String given = section.text(key, "");
        String own = given.startsWith(prefix) ? given.substring(prefix.length()) : given;
        // Kafka takes a dot and an underscore in a topic's name for the same character.
        String seenByKafka = (prefix + own).replace('_', '.');
        if (own.startsWith("kindred.")) {
            section.refuse(key, "must be a topic under the prefix '" + prefix + "'");
        } else if (!TOPIC.matcher(own).matches()) {
            section.refuse(
                    key, "names a topic, so it must have 1 to 200 letters, digits, dots, hyphens or underscores");
        } else if (seenByKafka.endsWith(".events")) {
            section.refuse(key, "must not end in the word 'events', which is kept for tenants' default topics");
        } else if (!topics.add(seenByKafka)) {
            section.refuse(key, "names the topic of an earlier destination");
        }
        return prefix + own;
    }

    private static Set<StreamedType> types(Section section) {
        List<String> given = section.texts("typeFilter");
        List<String> known = Stream.of(StreamedType.values()).map(Enum::name).toList();
        Set<StreamedType> types = EnumSet.noneOf(StreamedType.class);
        for (int i = 0; i < given.size(); i++) {
            String name = given.get(i).strip().toUpperCase(Locale.ROOT);
            if (known.contains(name)) {
                types.add(StreamedType.valueOf(name));
            } else if (MERGE_KIND.matcher(name).matches()) {
                types.add(StreamedType.ENTITIES_MERGED);
            } else if (!FOREIGN_TYPE.matcher(name).matches()) {
                section.refuse("typeFilter[" + i + "]", Spelling.unknown("event type", name, known));
            }
        }
        return given.isEmpty() ? StreamedType.USUAL : Set.copyOf(types);
    }

    private static @Nullable Filter objectFilter(Section section) {
        String text = section.has("objectFilter") ? section.text("objectFilter", "") : "";
        try {
            Filter filter = Filter.parse(text);
            if (MatchFacts.neededBy(filter)) {
                section.refuse(
                        ErrorCode.UNSUPPORTED,
                        "objectFilter",
                        "cannot test potential matches, which a past version does not keep");
            }
            return text.isBlank() ? null : filter;
        } catch (Refusal refusal) {
            section.refuse(refusal.code(), "objectFilter", refusal.detail());
            return null;
        }
    }

    /** No default is written into the document, where it would cut a destination off from what it inherits. */
    private static Payload payload(Section section, Payload inherited) {
        return new Payload(
                section.has("payloadType") ? section.word("payloadType", inherited.type()) : inherited.type(),
                section.has("format") ? section.word("format", inherited.format()) : inherited.format(),
                flag(section, "ovOnly", inherited.ovOnly()),
                flag(section, "analyzeOvChanges", inherited.analyzeOvChanges()),
                flag(section, spelling(section, "JMSIncludeMergeTime"), inherited.includeMergeTime()),
                flag(section, "largeObjectsSupport", inherited.largeObjectsSupport()),
                fields(section, spelling(section, "JMSEventsFilteringFields"), inherited.entityFields()),
                fields(section, spelling(section, "RelationEventsFilteringFields"), inherited.relationFields()));
    }

    /** The capitals that begin a key may be written in lower case. */
    private static String spelling(Section section, String key) {
        int capitals = key.startsWith("JMS") ? 3 : 1;
        String lower = key.substring(0, capitals).toLowerCase(Locale.ROOT) + key.substring(capitals);
        return section.spelling(key, lower);
    }

    private static boolean flag(Section section, String key, boolean inherited) {
        return section.has(key) ? section.flag(key, inherited) : inherited;
    }

    private static List<String> fields(Section section, String key, List<String> inherited) {
        return section.has(key) ? section.texts(key) : inherited;
    }

    private static String required(Section section, String key) {
        String text = section.has(key) ? section.text(key, "") : "";
        if (text.isEmpty()) {
            section.refuse(key, "is required");
        }
        return text;
    }
}
