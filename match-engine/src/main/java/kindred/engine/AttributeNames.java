package kindred.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.error.Spelling;

/** Reads the spellings of an entity type's attributes as paths of names. */
public final class AttributeNames {
    private static final String TYPES = "configuration/entityTypes/";
    private static final String STEP = "/attributes/";

    private final EntityType type;

    public AttributeNames(EntityType type) {
        this.type = type;
    }

    /**
     * Takes a URI, {@code Address/City} or {@code Address.City}. A URI in another type stands for the sub-attribute of the
     * one reference attribute that shows it. The path need not lead to an attribute.
     */
    public List<String> path(String spelling) {
        if (spelling.startsWith(TYPES) && spelling.contains(STEP)) {
            List<String> parts = List.of(spelling.substring(TYPES.length()).split(STEP, -1));
            if (parts.size() > 1
                    && (parts.get(0).equals(type.name()) || type.lineage().contains(parts.get(0)))) {
                return parts.subList(1, parts.size());
            }
        }
        if (spelling.startsWith("configuration/")) {
            List<List<String>> shown = new ArrayList<>();
            if (spelling.contains(STEP)) {
                walk(List.of(), type.attributes(), (path, attribute) -> {
                    if (attribute.uri().equals(spelling)) {
                        shown.add(path);
                    }
                });
            }
            return shown.size() == 1 ? shown.get(0) : List.of(spelling);
        }
        if (type.attributes().containsKey(spelling)) {
            return List.of(spelling);
        }
        String relative = spelling.startsWith("attributes/") ? spelling.substring("attributes/".length()) : spelling;
        return List.of(relative.replace(STEP, "/").split(relative.contains("/") ? "/" : "\\.", -1));
    }

    public Optional<Attribute> find(List<String> path) {
        return Optional.ofNullable(type.attributes().get(path.get(0)))
                .flatMap(top -> top.at(path.subList(1, path.size())));
    }

    /** The full URI of a path; {@code configuration/sources} stays as it is. */
    public String uri(List<String> path) {
        return path.get(0).startsWith("configuration/") ? path.get(0) : type.uri() + STEP + String.join(STEP, path);
    }

    /** Says that the type has no such attribute, and which one may have been meant. */
    public String unknown(List<String> path, Collection<List<String>> alsoKnown) {
        List<String> known =
                new ArrayList<>(alsoKnown.stream().map(Field::label).toList());
        walk(List.of(), type.attributes(), (found, attribute) -> known.add(Field.label(found)));
        String name = Field.label(path);
        String inType = name.contains(STEP) ? name.substring(name.indexOf(STEP) + STEP.length()) : name;
        return "the entity type '" + type.name() + "' has no attribute '" + name + "'"
                + Spelling.nearest(inType.replace(STEP, "."), known);
    }

    private static void walk(
            List<String> above, Map<String, Attribute> attributes, BiConsumer<List<String>, Attribute> visitor) {
        attributes.forEach((name, attribute) -> {
            List<String> path = Stream.concat(above.stream(), Stream.of(name)).toList();
            visitor.accept(path, attribute);
            walk(path, attribute.attributes(), visitor);
        });
    }
}
