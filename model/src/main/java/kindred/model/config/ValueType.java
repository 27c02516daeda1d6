package kindred.model.config;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import kindred.model.value.Numbers;
import kindred.model.value.Times;
import org.jspecify.annotations.Nullable;

/** The data type of a simple attribute. Each has one stored spelling. */
public enum ValueType {
    STRING,
    /** Text that is not searched. */
    BLOB,
    /** A whole number of 64 bits. */
    INTEGER,
    /** An exact decimal number. */
    NUMBER,
    BOOLEAN,
    /** Stored as {@code 2015-04-29}. */
    DATE,
    /** Stored as {@code 2015-04-29T10:15:00.500+0000}, always in UTC. */
    TIMESTAMP;

    private static final Map<String, ValueType> BY_NAME = byName();

    public boolean isNumeric() {
        return this == INTEGER || this == NUMBER;
    }

    /** The text in the stored spelling: empty if it holds no value, null if it is not of this type. */
    public @Nullable String spelling(String text) {
        String bare = this == STRING || this == BLOB ? text : text.strip();
        if (bare.isEmpty()) {
            return bare;
        }
        return switch (this) {
            case STRING, BLOB -> bare;
            case INTEGER -> Numbers.whole(bare);
            case NUMBER -> Numbers.decimal(bare);
            case BOOLEAN -> bare.equalsIgnoreCase("true") ? "true" : bare.equalsIgnoreCase("false") ? "false" : null;
            case DATE -> Times.date(bare);
            case TIMESTAMP -> Times.timestamp(bare);
        };
    }

    /** The type that a configuration calls so, in any case. */
    static Optional<ValueType> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    private static Map<String, ValueType> byName() {
        Map<String, ValueType> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map.of(
                        STRING, List.of("String", "Text", "URL", "Blog URL", "Image URL", "Enumerated"),
                        BLOB, List.of("Blob"),
                        INTEGER, List.of("Int", "Integer", "Long", "Dollar"),
                        NUMBER, List.of("Number", "Float", "Double", "Decimal"),
                        BOOLEAN, List.of("Boolean"),
                        DATE, List.of("Date"),
                        TIMESTAMP, List.of("Time", "Timestamp"))
                .forEach((type, names) -> names.forEach(name -> types.put(name, type)));
        return Collections.unmodifiableMap(types);
    }
}
