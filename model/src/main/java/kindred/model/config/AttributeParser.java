package kindred.model.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads attribute definitions. A reference attribute comes out without sub-attributes until it is linked. */
final class AttributeParser {
    private static final int MAX_LEVELS = 8;

    private final Map<String, AttributeType> attributeTypes;
    private final Strategies strategies;

    AttributeParser(Map<String, AttributeType> attributeTypes, Strategies strategies) {
        this.attributeTypes = attributeTypes;
        this.strategies = strategies;
    }

    /** The definitions of an owner's attributes by name. Of several with one name, the first counts. */
    static Map<String, Section> sections(Section owner) {
        Map<String, Section> sections = new LinkedHashMap<>();
        for (Section section : owner.objects("attributes")) {
            section.uri().ifPresent(uri -> {
                String name = section.mention("name")
                        .map(Mention::text)
                        .filter(Section::isName)
                        .orElse(Uris.name(uri.text()));
                Section first = sections.putIfAbsent(name, section);
                if (first != null) {
                    section.warnRepeats(first);
                }
            });
        }
        return sections;
    }

    /** The attributes of a type (depth 0) or of a nested attribute. */
    Map<String, Attribute> attributes(Section owner, String ownerUri, int depth) {
        if (depth == MAX_LEVELS) {
            owner.error(
                    ErrorCode.INVALID_CONFIGURATION,
                    "attributes",
                    "attributes nest at most " + MAX_LEVELS + " levels deep");
            return Map.of();
        }
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        sections(owner).forEach((name, section) -> attributes.put(name, attribute(name, section, ownerUri, depth)));
        return Collections.unmodifiableMap(attributes);
    }

    private Attribute attribute(String name, Section section, String ownerUri, int depth) {
        String declaredUri = Section.uriOf(section.json());
        String uri = declaredUri.contains("/") ? declaredUri : ownerUri + "/attributes/" + name;
        String typeName = Objects.requireNonNullElse(section.text("type"), "");
        Attribute.Kind kind = kind(section, typeName);
        Map<String, Attribute> attributes =
                kind == Attribute.Kind.NESTED ? attributes(section, uri, depth + 1) : Map.of();
        boolean simple = kind == Attribute.Kind.SIMPLE;
        if (kind == Attribute.Kind.REFERENCE && (depth > 0 || !ownerUri.startsWith(Uris.ENTITY_TYPES))) {
            section.warn(
                    ErrorCode.UNSUPPORTED, "type", "a reference takes values only at the top level of an entity type");
        }
        AttributeType attributeType = simple ? attributeTypes.get(Uris.name(typeName)) : null;
        ValueType valueType =
                attributeType != null ? attributeType.valueType() : simple ? valueType(section) : ValueType.STRING;
        return new Attribute(
                name,
                uri,
                kind,
                valueType,
                attributeType,
                simple ? section.text("lookupCode") : null,
                section.isSet("hidden"),
                attributes,
                LabelPattern.parse(section.text("dataLabelPattern")),
                kind == Attribute.Kind.NESTED ? matchFields(section, attributes, depth + 1) : MatchFields.NONE,
                kind == Attribute.Kind.NESTED ? key(section, attributes, depth + 1) : NestedKey.NONE,
                kind == Attribute.Kind.REFERENCE ? null : ordering(section, kind, attributes, depth + 1),
                section.mention("survivorshipStrategy")
                        .flatMap(strategies::find)
                        .orElse(null));
    }

    private static Attribute.Kind kind(Section section, String typeName) {
        if (typeName.equalsIgnoreCase("Reference") || (typeName.isEmpty() && section.has("referencedEntityTypeURI"))) {
            return Attribute.Kind.REFERENCE;
        }
        boolean nested = typeName.equalsIgnoreCase("Nested")
                || (!section.objects("attributes").isEmpty()
                        && ValueType.named(typeName).isEmpty());
        return nested ? Attribute.Kind.NESTED : Attribute.Kind.SIMPLE;
    }

    private ValueType valueType(Section section) {
        String name = section.text("type");
        if (name == null) {
            section.warn(ErrorCode.INVALID_CONFIGURATION, "type", "is absent, so values are kept as text");
            return ValueType.STRING;
        }
        return ValueType.named(Uris.name(name)).orElseGet(() -> {
            List<String> known = Stream.of(ValueType.names(), attributeTypes.keySet(), Set.of("Nested", "Reference"))
                    .flatMap(Set::stream)
                    .toList();
            section.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    "type",
                    "values are kept as text: " + Spelling.unknown("data type", name, known));
            return ValueType.STRING;
        });
    }

    private static MatchFields matchFields(Section section, Map<String, Attribute> attributes, int depth) {
        Function<String, List<List<String>>> fields = key -> section.mentions(key).stream()
                // An unknown field stays in the list and is never present; to drop it would collapse unlike values.
                .map(uri -> subAttribute(uri, attributes, depth)
                        .map(AttributePaths::names)
                        .orElse(List.of(uri.text())))
                .toList();
        return new MatchFields(
                fields.apply("matchFieldURIs"),
                fields.apply("matchFieldURIsExactOrNull"),
                fields.apply("matchFieldURIsExactOrAllNull"),
                section.isSet("matchOvOnly"));
    }

    private static NestedKey key(Section section, Map<String, Attribute> attributes, int depth) {
        Function<String, List<List<String>>> fields = key -> section.mentions(key).stream()
                .map(uri -> List.of(keyAttribute(uri, attributes, depth)))
                .toList();
        return new NestedKey(
                section.flag("enableNestedPartialOverride").orElse(null),
                new MatchFields(
                        fields.apply("keyAttributeURIs"),
                        fields.apply("keyAttributeURIsExactOrNull"),
                        fields.apply("keyAttributeURIsExactOrAllNull"),
                        false),
                section.isSet("keyAttributeURIsIgnoreCase"));
    }

    /** Like an unknown match field, one that cannot be a key stays under a name that is never present. */
    private static String keyAttribute(Mention uri, Map<String, Attribute> attributes, int depth) {
        List<Attribute> path = subAttribute(uri, attributes, depth).orElse(List.of());
        if (path.size() == 1 && path.get(0).kind() == Attribute.Kind.SIMPLE) {
            return path.get(0).name();
        }
        if (!path.isEmpty()) {
            uri.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    "counts as missing: a key must be a simple sub-attribute of the first level");
        }
        return uri.text();
    }

    static Attribute.@Nullable Ordering ordering(
            Section attribute, Attribute.Kind kind, Map<String, Attribute> attributes, int depth) {
        Section ordering = attribute.object("attributeOrdering").orElse(null);
        Mention strategy =
                ordering == null ? null : ordering.mention("orderingStrategy").orElse(null);
        if (ordering == null || strategy == null || strategy.text().equalsIgnoreCase("LUD")) {
            return null;
        }
        if (!strategy.text().equalsIgnoreCase("FieldBased")) {
            strategy.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    Spelling.unknown("ordering", strategy.text(), List.of("LUD", "FieldBased")));
            return null;
        }
        if (kind == Attribute.Kind.SIMPLE) {
            if (attribute.has("type")) {
                strategy.error(ErrorCode.ORDERING_ON_SIMPLE_ATTRIBUTE, "a simple attribute has no field to order by");
            }
            return null;
        }
        if (!ordering.has("fieldURI")) {
            ordering.missing(ErrorCode.ORDERING_FIELD_MISSING, "fieldURI", "FieldBased ordering needs a field");
        }
        List<Attribute> field = ordering.mention("fieldURI")
                .flatMap(uri -> subAttribute(uri, attributes, depth))
                .orElse(null);
        if (field == null) {
            return null;
        }
        if (AttributePaths.last(field).kind() != Attribute.Kind.SIMPLE) {
            ordering.error(ErrorCode.ORDERING_FIELD_NOT_SIMPLE, "fieldURI", "must name a simple attribute");
            return null;
        }
        return new Attribute.Ordering(AttributePaths.names(field), "DESC".equalsIgnoreCase(ordering.text("orderType")));
    }

    private static Optional<List<Attribute>> subAttribute(Mention uri, Map<String, Attribute> attributes, int depth) {
        Optional<List<Attribute>> path = AttributePaths.find(attributes, depth, uri.text());
        if (path.isEmpty()) {
            uri.warn(ErrorCode.UNKNOWN_ATTRIBUTE, AttributePaths.unknown(attributes, depth, uri.text()));
        }
        return path;
    }
}
