package kindred.model.rule;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A value given to a comparator, token class or cleanser. Numbers and booleans are text, as Reltio takes both forms. */
public sealed interface Parameter {
    /** The value as nested {@code String}, {@code List} and {@code Map}. */
    Object plain();

    record Text(String text) implements Parameter {
        @Override
        public String plain() {
            return text;
        }
    }

    record Items(List<Parameter> items) implements Parameter {
        @Override
        public List<Object> plain() {
            return items.stream().map(Parameter::plain).toList();
        }
    }

    record Fields(Map<String, Parameter> fields) implements Parameter {
        public static final Fields NONE = new Fields(Map.of());

        @Override
        public Map<String, Object> plain() {
            Map<String, Object> plain = new TreeMap<>();
            fields.forEach((name, value) -> plain.put(name, value.plain()));
            return plain;
        }
    }
}
