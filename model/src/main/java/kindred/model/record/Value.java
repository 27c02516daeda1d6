package kindred.model.record;

import java.util.List;

/** One value of an attribute, as a source supplied it. */
public sealed interface Value {
    Flag flag();

    /** The number of values inside this one, at any depth. */
    default int subValues() {
        int count = 0;
        if (this instanceof Nested nested) {
            for (List<Value> values : nested.attributes().byName().values()) {
                for (Value value : values) {
                    count += 1 + value.subValues();
                }
            }
        }
        return count;
    }

    /** Text in the one spelling that its data type has; never empty. */
    record Simple(String text, Flag flag) implements Value {}

    /** Sub-attributes that belong together; never empty. */
    record Nested(Attributes attributes, Flag flag) implements Value {}
}
