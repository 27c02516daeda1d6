package kindred.pipeline.reconcile;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.config.ValueType;
import kindred.model.filter.ObjectSubject;
import kindred.model.lookup.Lookup;
import kindred.model.profile.Labels;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Flag;
import kindred.pipeline.names.NameWords;
import org.jspecify.annotations.Nullable;

/** An entity as the service shows it. Not thread-safe. */
public final class Golden {
    private static final int DESCRIBING_VALUES = 3;
    private static final int LONGEST_DESCRIPTION = 200;

    /** One value. {@code entity} is the id of the entity that a reference leads to, whose label is the text. */
    public record Value(
            String text, ValueType type, @Nullable String entity) {}

    private final Goldens goldens;
    private final Profile profile;
    private final EntityType type;
    private final String label;
    private @Nullable ObjectSubject subject;

    Golden(Goldens goldens, Profile profile, EntityType type) {
        this.goldens = goldens;
        this.profile = profile;
        this.type = type;
        String patterned = goldens.labels().label(profile);
        label = patterned.isEmpty() ? joined(nameParts().stream(), " ") : patterned;
    }

    public String id() {
        return goldens.id(profile.entity());
    }

    public EntityType type() {
        return type;
    }

    /** Its label or, if it has none, its id. */
    public String name() {
        return label.isEmpty() ? id() : label;
    }

    /** What tells it from its namesakes: its secondary label, or else its first other values. */
    public String description() {
        String secondary = goldens.labels().secondaryLabel(profile);
        String text = secondary.isEmpty()
                ? joined(
                        type.attributes().values().stream()
                                .filter(attribute -> !attribute.hidden()
                                        && profile.attributes().containsKey(attribute.name())
                                        && nameParts().stream()
                                                .noneMatch(part -> part.path()
                                                        .get(0)
                                                        .name()
                                                        .equals(attribute.name())))
                                .limit(DESCRIBING_VALUES)
                                .map(attribute -> Property.of(List.of(attribute))),
                        ", ")
                : secondary;
        return text.codePointCount(0, text.length()) <= LONGEST_DESCRIPTION
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_DESCRIPTION)) + "…";
    }

    /** Its distinct values, the operational ones first; with {@code all}, also those that lost survivorship. */
    public List<Value> values(Property property, boolean all) {
        String source = property.source();
        Stream<Value> values = source == null
                ? values(property.path(), profile.attributes(), all)
                : Goldens.idsIn(source, profile.entity()).map(id -> new Value(id, ValueType.STRING, null));
        return values.distinct().toList();
    }

    Profile profile() {
        return profile;
    }

    ObjectSubject subject() {
        if (subject == null) {
            subject = goldens.subjects().of(profile);
        }
        return subject;
    }

    List<Property> nameParts() {
        return goldens.schema().nameParts(type);
    }

    /** To its label, or to the name that comes closest of those that its records supplied. */
    double likeness(List<String> words) {
        double toLabel = NameWords.likeness(words, NameWords.of(label));
        if (toLabel == 1) {
            return 1;
        }
        List<String> closest = nameParts().stream()
                .flatMap(part -> closest(part, words).stream())
                .distinct()
                .toList();
        return Math.max(toLabel, NameWords.NOT_OPERATIONAL * NameWords.likeness(words, closest));
    }

    /** The words of that value of a part of its name which is most like some of the given words. */
    List<String> closest(Property part, List<String> words) {
        return values(part, true).stream()
                .map(value -> NameWords.of(value.text))
                .max(Comparator.comparingDouble(own -> NameWords.likeness(own, words)))
                .orElse(List.of());
    }

    private String joined(Stream<Property> properties, String separator) {
        return properties
                .flatMap(property -> values(property, false).stream().limit(1))
                .map(Value::text)
                .collect(Collectors.joining(separator));
    }

    private Stream<Value> values(List<Attribute> path, Map<String, List<ProfileValue>> level, boolean all) {
        Attribute attribute = path.get(0);
        return level.getOrDefault(attribute.name(), List.of()).stream()
                .filter(value -> value.ov() || (all && value.flag() != Flag.IGNORED))
                .flatMap(value -> {
                    if (!(value instanceof ProfileValue.Nested nested)) {
                        return path.size() == 1
                                ? Stream.of(simple(attribute, ((ProfileValue.Simple) value).text()))
                                : Stream.empty();
                    }
                    if (nested.references().stream()
                            .limit(1)
                            .anyMatch(one -> one.relation().endedAt(profile.now()))) {
                        return Stream.empty();
                    }
                    return path.size() == 1
                            ? Stream.of(compound(attribute, nested))
                            : values(path.subList(1, path.size()), nested.attributes(), all);
                });
    }

    /** A value that was stored while its attribute had another type is text. */
    private Value simple(Attribute attribute, String text) {
        String list = attribute.lookupCode();
        Optional<String> shown = list == null
                ? Optional.empty()
                : goldens.lookups().resolve(list, text).map(Lookup::displayName);
        boolean typed = shown.isEmpty() && text.equals(attribute.valueType().spelling(text));
        return new Value(shown.orElse(text), typed ? attribute.valueType() : ValueType.STRING, null);
    }

    private Value compound(Attribute attribute, ProfileValue.Nested value) {
        Labels labels = goldens.labels();
        String text = labels.label(value, attribute, profile.now());
        if (text.isEmpty()) {
            text = attribute.attributes().values().stream()
                    .filter(inner -> !inner.hidden())
                    .flatMap(inner -> values(List.of(inner), value.attributes(), false))
                    .map(Value::text)
                    .collect(Collectors.joining(", "));
        }
        return new Value(
                text,
                ValueType.STRING,
                value.references().isEmpty()
                        ? null
                        : goldens.id(value.references().get(0).target()));
    }
}
