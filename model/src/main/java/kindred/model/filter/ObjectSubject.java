package kindred.model.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of an entity or a relation, or of one value inside it. Made by {@link Subjects}. */
public final class ObjectSubject implements Subject {
    public static final String ATTRIBUTES = "attributes";
    static final String CROSSWALKS = "crosswalks";

    private static final Map<String, String> SYNONYMS = Map.of(
            "timestamp", "createdTime",
            "activity_start", "activeness.startDate",
            "activity_end", "activeness.endDate",
            "sourceSystems", "crosswalks.type",
            "potentialMatches.matchScore", MatchFacts.SCORE);

    private final Map<String, Supplier<List<FieldValue>>> fields;
    private final List<Map<String, Supplier<List<FieldValue>>>> crosswalks;
    private final @Nullable AttributeValues attributes;
    private final @Nullable MatchFacts matches;
    private final boolean ovOnly;

    ObjectSubject(
            Map<String, Supplier<List<FieldValue>>> fields,
            List<Map<String, Supplier<List<FieldValue>>>> crosswalks,
            @Nullable AttributeValues attributes,
            @Nullable MatchFacts matches,
            boolean ovOnly) {
        this.fields = fields;
        this.crosswalks = crosswalks;
        this.attributes = attributes;
        this.matches = matches;
        this.ovOnly = ovOnly;
    }

    /** The one name of a property that has several. */
    public static String canonical(String property) {
        return SYNONYMS.getOrDefault(property, property);
    }

    /** Whether a name is the property's own, or that of something inside it. */
    public static boolean within(String name, String property) {
        return name.startsWith(property)
                && (name.length() == property.length() || name.charAt(property.length()) == '.');
    }

    /** If {@code wanted}, the same object with its operational values only. */
    public ObjectSubject ovOnly(boolean wanted) {
        return new ObjectSubject(fields, crosswalks, attributes, matches, wanted);
    }

    /** Without this, the match properties do not exist. */
    public ObjectSubject withMatches(MatchFacts facts) {
        return new ObjectSubject(fields, crosswalks, attributes, facts, ovOnly);
    }

    @Override
    public List<FieldValue> values(String property) {
        List<FieldValue> values = new ArrayList<>();
        each(canonical(property), (name, value) -> values.add(value));
        return values;
    }

    /** Hands over the values of a canonical property, and those of the attributes inside it, each with its name. */
    public void each(String property, BiConsumer<String, FieldValue> sink) {
        if (within(property, ATTRIBUTES)) {
            if (attributes != null) {
                attributes.each(property, (name, value) -> {
                    if (value.ov() || !ovOnly) {
                        sink.accept(name, value);
                    }
                });
            }
        } else if (matches != null && MatchFacts.covers(property)) {
            matches.values(property).forEach(value -> sink.accept(property, value));
        } else {
            hand(property, fields.get(property), sink);
            crosswalks.forEach(crosswalk -> hand(property, crosswalk.get(property), sink));
        }
    }

    /** Hands over the values of all wanted properties, apart from the match properties. */
    public void each(Predicate<String> wanted, BiConsumer<String, FieldValue> sink) {
        Stream.concat(Stream.of(fields), crosswalks.stream())
                .forEach(group -> group.forEach((name, values) -> hand(name, wanted.test(name) ? values : null, sink)));
        if (wanted.test(ATTRIBUTES)) {
            each(ATTRIBUTES, sink);
        }
    }

    @Override
    public List<Subject> parts(String property) {
        if (property.equals(CROSSWALKS)) {
            return crosswalks.stream()
                    .<Subject>map(crosswalk -> new ObjectSubject(Map.of(), List.of(crosswalk), null, null, ovOnly))
                    .toList();
        }
        if (attributes != null && within(property, ATTRIBUTES)) {
            return attributes.parts(property).stream()
                    .filter(part -> part.ov() || !ovOnly)
                    .<Subject>map(part -> new ObjectSubject(Map.of(), List.of(), part, null, ovOnly))
                    .toList();
        }
        return matches == null ? List.of() : matches.parts(property);
    }

    static List<FieldValue> withAliases(FieldValue value, @Nullable String first, @Nullable String second) {
        List<FieldValue> values = new ArrayList<>(3);
        values.add(value);
        if (first != null && !first.equals(value.text())) {
            values.add(value.spelt(first));
        }
        if (second != null && !second.equals(value.text()) && !second.equals(first)) {
            values.add(value.spelt(second));
        }
        return values;
    }

    private static void hand(
            String name, @Nullable Supplier<List<FieldValue>> values, BiConsumer<String, FieldValue> sink) {
        if (values != null) {
            for (FieldValue value : values.get()) {
                if (!value.text().isEmpty()) {
                    sink.accept(name, value);
                }
            }
        }
    }
}
