package kindred.model.record;

/** One value of an attribute, as a source supplied it. */
public sealed interface Value {
    Flag flag();

    /** Text in the one spelling that its data type has; never empty. */
    record Simple(String text, Flag flag) implements Value {}

    /** Sub-attributes that belong together; never empty. */
    record Nested(Attributes attributes, Flag flag) implements Value {}
}
