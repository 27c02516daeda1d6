package kindred.learning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kindred.cleansers.text.Words;
import kindred.engine.RuleBook;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.record.Attributes;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** Which column supplies which attribute of one entity type. Columns under one nested attribute make one value of it. */
public final class ColumnMapping {
    private final String type;
    private final List<Target> targets;

    /** A simple attribute with its column, or a nested one with the targets inside it. */
    private record Target(Attribute attribute, int column, List<Target> inside) {
        /** A value that its type cannot read, such as an impossible date, is still evidence. */
        @Nullable
        String text(@Nullable String[] cells) {
            String text = Table.value(cells, column);
            return text == null
                    ? null
                    : Objects.requireNonNullElse(attribute.valueType().spelling(text), text);
        }

        int columns() {
            return inside.isEmpty() ? 1 : count(inside);
        }
    }

    private ColumnMapping(List<String> columns, EntityType type, Map<String, String> labels, Set<String> read) {
        this.type = type.name();
        this.targets = targets(columns, type.attributes(), "", labels).stream()
                .filter(target -> read.contains(target.attribute().name()))
                .toList();
    }

    static ColumnMapping choose(List<String> columns, ObjectNode document, RuleBook book, @Nullable String typeName) {
        Map<String, String> labels = labels(document);
        Collection<EntityType> types = typeName == null
                ? book.configuration().entityTypes().values()
                : List.of(book.configuration().entityType(typeName));
        Set<String> wanted = new TreeSet<>();
        ColumnMapping best = null;
        for (EntityType type : types) {
            Set<String> read = book.forType(type.name()).attributeNames();
            wanted.addAll(read);
            ColumnMapping mapping = new ColumnMapping(columns, type, labels, read);
            if (count(mapping.targets) > (best == null ? 0 : count(best.targets))) {
                best = mapping;
            }
        }
        if (best == null) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_ATTRIBUTE,
                    wanted.isEmpty()
                            ? "The configuration has no active match group"
                            : "No column is named like an attribute that the rules read: " + String.join(", ", wanted));
        }
        return best;
    }

    /** The path, such as {@code Phone.Number}, of the attribute that each column is named after, by column number. */
    public static Map<Integer, String> paths(List<String> columns, ObjectNode document, EntityType type) {
        Map<Integer, String> paths = new HashMap<>();
        collectPaths(targets(columns, type.attributes(), "", labels(document)), "", paths);
        return paths;
    }

    String type() {
        return type;
    }

    boolean supplies(String name) {
        return targets.stream().anyMatch(target -> target.attribute().name().equals(name));
    }

    Attributes attributes(Table table, int row) {
        return attributes(targets, table.rows().get(row));
    }

    IntFunction<@Nullable String[]> reader(Table table, List<String> names) {
        @Nullable Target[] wanted = new Target[names.size()];
        targets.forEach(target -> wanted[names.indexOf(target.attribute().name())] = target);
        return row -> {
            @Nullable String[] cells = table.rows().get(row);
            @Nullable String[] texts = new String[wanted.length];
            for (int i = 0; i < texts.length; i++) {
                Target target = wanted[i];
                texts[i] = target == null ? null : target.text(cells);
            }
            return texts;
        };
    }

    private static Attributes attributes(List<Target> targets, @Nullable String[] cells) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        for (Target target : targets) {
            Attribute attribute = target.attribute();
            String text = target.inside().isEmpty() ? target.text(cells) : null;
            if (text != null) {
                values.put(attribute.name(), List.of(new Value.Simple(text, Flag.NEUTRAL)));
            } else if (!target.inside().isEmpty()) {
                Attributes inside = attributes(target.inside(), cells);
                if (!inside.isEmpty()) {
                    values.put(attribute.name(), List.of(new Value.Nested(inside, Flag.NEUTRAL)));
                }
            }
        }
        return new Attributes(values);
    }

    private static List<Target> targets(
            List<String> columns, Map<String, Attribute> attributes, String parent, Map<String, String> labels) {
        List<Target> targets = new ArrayList<>();
        for (Attribute attribute : attributes.values()) {
            String path = parent + attribute.name();
            if (attribute.kind() == Attribute.Kind.SIMPLE) {
                int column = column(columns, path, parent + labels.getOrDefault(attribute.uri(), attribute.name()));
                if (column >= 0) {
                    targets.add(new Target(attribute, column, List.of()));
                }
            } else {
                List<Target> inside = targets(columns, attribute.attributes(), path + ".", labels);
                if (!inside.isEmpty()) {
                    targets.add(new Target(attribute, -1, inside));
                }
            }
        }
        return targets;
    }

    private static int column(List<String> columns, String path, String label) {
        List<String> folded = columns.stream().map(ColumnMapping::fold).toList();
        return IntStream.of(
                        columns.indexOf(label) == columns.lastIndexOf(label) ? columns.indexOf(label) : -1,
                        AttributeNaming.of(columns).indexOf(path),
                        folded.indexOf(fold(path)),
                        fold(label).isEmpty() ? -1 : folded.indexOf(fold(label)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static void collectPaths(List<Target> targets, String parent, Map<Integer, String> paths) {
        for (Target target : targets) {
            if (target.inside().isEmpty()) {
                paths.putIfAbsent(target.column(), parent + target.attribute().name());
            }
            collectPaths(target.inside(), parent + target.attribute().name() + ".", paths);
        }
    }

    private static Map<String, String> labels(ObjectNode document) {
        Map<String, String> labels = new HashMap<>();
        for (JsonNode holder : document.findParents("attributes")) {
            collectLabels(holder, labels);
        }
        return labels;
    }

    private static void collectLabels(JsonNode holder, Map<String, String> labels) {
        for (JsonNode attribute : holder.path("attributes")) {
            if (attribute.path("label").isTextual()) {
                labels.put(
                        attribute.path("uri").asText(), attribute.path("label").asText());
            }
            collectLabels(attribute, labels);
        }
    }

    private static String fold(String name) {
        return Words.lettersAndDigits(name.toLowerCase(Locale.ROOT));
    }

    private static int count(List<Target> targets) {
        return targets.stream().mapToInt(Target::columns).sum();
    }
}
