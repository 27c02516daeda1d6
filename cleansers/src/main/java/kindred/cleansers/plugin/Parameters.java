package kindred.cleansers.plugin;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A class's parameters: names, matched ignoring case, with text, lists or nested parameters as values. Immutable.
 * Getters are lenient about shape ({@code "0.5"} is a number, a list of one is its element) and otherwise throw {@link
 * BadParameterException}.
 */
public final class Parameters {
    public static final Parameters NONE = of(Map.of());

    private static final int LONGEST_NUMBER = 40;

    private final SortedMap<String, Object> values;

    private Parameters(SortedMap<String, Object> values) {
        this.values = values;
    }

    /** Values are text, numbers, booleans, or lists and maps of these. Nulls are left out. */
    public static Parameters of(Map<String, ?> values) {
        return from(values);
    }

    private static Parameters from(Map<?, ?> source) {
        TreeMap<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        source.forEach((name, value) -> {
            if (value != null) {
                values.put(String.valueOf(name), convert(value));
            }
        });
        return new Parameters(values);
    }

    private static Object convert(Object value) {
        if (value instanceof Map<?, ?> map) {
            return from(map);
        }
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .filter(Objects::nonNull)
                    .map(Parameters::convert)
                    .toList();
        }
        return value instanceof Parameters ? value : value.toString();
    }

    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The text as written, untrimmed. */
    public Optional<String> text(String name) {
        List<?> items = items(name);
        if (items.isEmpty()) {
            return Optional.empty();
        }
        if (items.size() == 1 && items.get(0) instanceof String text) {
            return Optional.of(text);
        }
        throw new BadParameterException(name, "must be one text, number or boolean");
    }

    /** The text trimmed; blank counts as absent. */
    public Optional<String> word(String name) {
        return text(name).map(String::strip).filter(text -> !text.isEmpty());
    }

    public boolean flag(String name, boolean otherwise) {
        return Boolean.parseBoolean(choice(name, List.of("true", "false"), Boolean.toString(otherwise)));
    }

    /** One of {@code choices}, spelt as there. */
    public String choice(String name, List<String> choices, String otherwise) {
        return word(name)
                .map(text -> choices.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new BadParameterException(name, "must be " + String.join(" or ", choices))))
                .orElse(otherwise);
    }

    public double number(String name, double min, double max, double otherwise) {
        return word(name).map(text -> parse(name, text, min, max, "a number")).orElse(otherwise);
    }

    public int integer(String name, int min, int max, int otherwise) {
        double number = word(name)
                .map(text -> parse(name, text, min, max, "a whole number"))
                .orElse((double) otherwise);
        if (number != Math.rint(number)) {
            throw outOfRange(name, min, max, "a whole number");
        }
        return (int) number;
    }

    private static double parse(String name, String text, double min, double max, String what) {
        try {
            double number = text.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(text).doubleValue();
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw outOfRange(name, min, max, what);
        }
        throw outOfRange(name, min, max, what);
    }

    private static BadParameterException outOfRange(String name, double min, double max, String what) {
        return new BadParameterException(name, "must be " + what + " from " + plain(min) + " to " + plain(max));
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** A list of texts; empty when absent. */
    public List<String> texts(String name) {
        return itemsOf(name, String.class, "must be a list of texts");
    }

    /** A list of objects; empty when absent. */
    public List<Parameters> list(String name) {
        return itemsOf(name, Parameters.class, "must be an object or a list of objects");
    }

    /** One object, also when written as several objects or as {@code {key, value}} or {@code {parameter, value}} entries. */
    public Parameters nested(String name) {
        TreeMap<String, Object> merged = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Parameters item : list(name)) {
            Optional<String> key = item.word("key").or(() -> item.word("parameter"));
            Object value = item.values.get(item.has("values") ? "values" : "value");
            if (key.isEmpty()) {
                merged.putAll(item.values);
            } else if (value != null) {
                merged.put(key.get(), value);
            }
        }
        return new Parameters(merged);
    }

    /** These parameters with those of {@code overrides} added, which win. */
    public Parameters with(Parameters overrides) {
        TreeMap<String, Object> merged = new TreeMap<>(values);
        merged.putAll(overrides.values);
        return new Parameters(merged);
    }

    public Parameters with(String name, Object value) {
        return with(of(Map.of(name, value)));
    }

    public Parameters without(Collection<String> names) {
        TreeMap<String, Object> rest = new TreeMap<>(values);
        names.forEach(rest::remove);
        return new Parameters(rest);
    }

    private <T> List<T> itemsOf(String name, Class<T> type, String fault) {
        List<?> items = items(name);
        if (!items.stream().allMatch(type::isInstance)) {
            throw new BadParameterException(name, fault);
        }
        return items.stream().map(type::cast).toList();
    }

    private List<?> items(String name) {
        Object value = values.get(name);
        if (value == null) {
            return List.of();
        }
        return value instanceof List<?> list ? list : List.of(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return List.copyOf(values.values()).hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
