package kindred.model.config;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;

/** Gives reference attributes their sub-attributes. References are followed one level, so cycles are harmless. */
final class ReferenceLinker {
    /** A reference attribute with its sub-attributes, and how its values are made. */
    record Link(Attribute attribute, ReferenceAttribute reference) {}

    private final Map<String, Map<String, Attribute>> unlinked;
    private final Map<String, RelationType> relationTypes;
    private final Sources sources;

    ReferenceLinker(
            Map<String, Map<String, Attribute>> unlinked, Map<String, RelationType> relationTypes, Sources sources) {
        this.unlinked = unlinked;
        this.relationTypes = relationTypes;
        this.sources = sources;
    }

    Optional<Link> link(Attribute attribute, Section section, List<String> ownerLineage) {
        Optional<String> target = typeName(section, "referencedEntityTypeURI", "entity type", unlinked.keySet());
        Optional<RelationType> relation = typeName(
                        section, "relationshipTypeURI", "relation type", relationTypes.keySet())
                .map(relationTypes::get);
        if (target.isEmpty() || relation.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Attribute> shown = new LinkedHashMap<>();
        Set<String> ofTarget = new HashSet<>();
        Set<String> ofRelation = new HashSet<>();
        BiConsumer<Attribute, Set<String>> show = (sub, side) -> {
            if (sub.kind() != Attribute.Kind.REFERENCE && shown.putIfAbsent(sub.name(), sub) == null) {
                side.add(sub.name());
            }
        };
        Map<String, Attribute> targetAttributes = requireNonNull(unlinked.get(target.get()));
        List<Mention> listed = section.mentions("referencedAttributeURIs");
        if (listed.isEmpty()) {
            targetAttributes.values().forEach(sub -> show.accept(sub, ofTarget));
            relation.get().attributes().values().forEach(sub -> show.accept(sub, ofRelation));
        }
        for (Mention uri : listed) {
            boolean onRelation = uri.text().startsWith(Uris.RELATION_TYPES);
            topLevel(uri, onRelation ? relation.get().attributes() : targetAttributes)
                    .ifPresent(sub -> show.accept(sub, onRelation ? ofRelation : ofTarget));
        }
        boolean immutable = section.isSet("immutable");
        return Optional.of(new Link(
                withSubAttributes(attribute, section, shown),
                new ReferenceAttribute(
                        attribute.name(),
                        target.get(),
                        relation.get().name(),
                        ownerIsStart(section, relation.get(), ownerLineage, target.get()),
                        Set.copyOf(ofTarget),
                        Set.copyOf(ofRelation),
                        immutable,
                        Set.copyOf(sources.namesOf(
                                section.mentions(immutable ? "immutableExceptForSources" : "immutableForSources"))),
                        LabelPattern.parse(section.text("relationshipLabelPattern")))));
    }

    private static Attribute withSubAttributes(Attribute attribute, Section section, Map<String, Attribute> shown) {
        // The field is named under the reference attribute, or under the type that defines it.
        String field = section.json().path("attributeOrdering").path("fieldURI").asText();
        int depth = field.startsWith(attribute.uri() + "/") ? 1 : 0;
        return new Attribute(
                attribute.name(),
                attribute.uri(),
                attribute.kind(),
                attribute.valueType(),
                null,
                null,
                attribute.hidden(),
                Collections.unmodifiableMap(shown),
                attribute.label(),
                MatchFields.NONE,
                NestedKey.NONE,
                AttributeParser.ordering(section, attribute.kind(), shown, depth),
                attribute.strategy());
    }

    private static Optional<Attribute> topLevel(Mention uri, Map<String, Attribute> attributes) {
        Optional<Attribute> found =
                AttributePaths.find(attributes, 0, uri.text()).map(path -> path.get(0));
        if (found.isEmpty()) {
            uri.warn(ErrorCode.UNKNOWN_ATTRIBUTE, AttributePaths.unknown(attributes, 0, uri.text()));
        } else if (found.get().kind() == Attribute.Kind.REFERENCE) {
            uri.warn(ErrorCode.UNSUPPORTED, "references are followed one level, so this one does not show");
        }
        return found;
    }

    private static boolean ownerIsStart(Section section, RelationType relation, List<String> owner, String target) {
        String start = relation.start().entityType();
        String end = relation.end().entityType();
        boolean fitsStart = start == null || owner.contains(start);
        boolean fitsEnd = end == null || owner.contains(end);
        if (fitsStart != fitsEnd) {
            return fitsStart;
        }
        String direction = section.text("referenceAttributeDirection");
        if (direction != null) {
            return !direction.toLowerCase(Locale.ROOT).matches("(from)?.?(end|backward|in).*|to.?start.*");
        }
        return !target.equals(start) || target.equals(end);
    }

    private static Optional<String> typeName(Section section, String key, String kind, Set<String> known) {
        if (!section.has(key)) {
            section.missing(ErrorCode.INVALID_CONFIGURATION, key, "a reference attribute needs its " + kind);
        }
        return section.mention(key).flatMap(uri -> {
            String name = Uris.name(uri.text());
            if (known.contains(name)) {
                return Optional.of(name);
            }
            uri.missing(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown(kind, name, known));
            return Optional.empty();
        });
    }
}
