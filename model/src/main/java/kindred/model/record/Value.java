package kindred.model.record;

/** One value of an attribute, as a source supplied it. */
public sealed interface Value {
    Flag flag();

    Note note();

    /** The same content with another flag and note. */
    Value with(Flag flag, Note note);

    /** The last segment of its URI. Clients keep it, so its spelling must never change. */
    default String id() {
        String kept = note().id();
        return kept != null ? kept : Content.id(Content.hash(this));
    }

    /** The same value under that id. */
    default Value identified(String id) {
        String kept = id.equals(Content.id(Content.hash(this))) ? null : id;
        return with(flag(), new Note(kept, note().updated(), note().stewarded()));
    }

    /** The same value, last written at that time. */
    default Value dated(long time) {
        return with(flag(), new Note(note().id(), time, note().stewarded()));
    }

    /** The same value with a flag that a steward has chosen. */
    default Value flagged(Flag flag) {
        return with(flag, new Note(note().id(), note().updated(), true));
    }

    /** The number of values inside this one, at any depth. */
    default int subValues() {
        return this instanceof Nested nested ? nested.attributes().size() : 0;
    }

    /** Text in the one spelling that its data type has; never empty. */
    record Simple(String text, Flag flag, Note note) implements Value {
        public Simple(String text, Flag flag) {
            this(text, flag, Note.NONE);
        }

        @Override
        public Simple with(Flag flag, Note note) {
            return new Simple(text, flag, note);
        }
    }

    /** Sub-attributes that belong together; never empty. */
    record Nested(Attributes attributes, Flag flag, Note note) implements Value {
        public Nested(Attributes attributes, Flag flag) {
            this(attributes, flag, Note.NONE);
        }

        @Override
        public Nested with(Flag flag, Note note) {
            return new Nested(attributes, flag, note);
        }

        public Nested holding(Attributes others) {
            return new Nested(others, flag, note);
        }
    }
}
