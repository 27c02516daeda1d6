package kindred.pipeline.names;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.config.LabelPattern;
import kindred.model.filter.ObjectSubject;

/** The simple attributes that make up an entity's name, each as its path from the top level. */
public final class NameParts {
    private NameParts() {}

    /** Those of the label pattern, in its order; without one, those whose own names end in "Name". */
    public static List<List<Attribute>> of(EntityType type) {
        List<List<Attribute>> labelled =
                within(List.of(), type.label(), type.attributes()).distinct().toList();
        return labelled.isEmpty()
                ? type.attributes().values().stream()
                        .filter(attribute -> attribute.kind() == Attribute.Kind.SIMPLE
                                && !attribute.hidden()
                                && attribute.name().toLowerCase(Locale.ROOT).endsWith("name"))
                        .map(List::of)
                        .toList()
                : labelled;
    }

    /** What filters and the search index call the attribute at a path. */
    public static String property(List<Attribute> path) {
        return path.stream().map(Attribute::name).collect(Collectors.joining(".", ObjectSubject.ATTRIBUTES + ".", ""));
    }

    private static Stream<List<Attribute>> within(
            List<Attribute> above, LabelPattern pattern, Map<String, Attribute> declared) {
        return pattern.placeholders().stream().flatMap(names -> reached(above, names, declared));
    }

    private static Stream<List<Attribute>> reached(
            List<Attribute> above, List<String> names, Map<String, Attribute> declared) {
        Attribute attribute = declared.get(names.get(0));
        if (attribute == null) {
            return Stream.empty();
        }
        List<Attribute> path =
                Stream.concat(above.stream(), Stream.of(attribute)).toList();
        if (names.size() > 1) {
            return reached(path, names.subList(1, names.size()), attribute.attributes());
        }
        if (attribute.kind() == Attribute.Kind.SIMPLE) {
            return Stream.of(path);
        }
        // A reference without a pattern shows the label of its entity, which may be made of any of its attributes.
        return attribute.kind() == Attribute.Kind.REFERENCE && attribute.label().isEmpty()
                ? attribute.attributes().keySet().stream()
                        .flatMap(name -> reached(path, List.of(name), attribute.attributes()))
                : within(path, attribute.label(), attribute.attributes());
    }
}
