package kindred.model.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import kindred.model.config.Attribute;
import kindred.model.config.ValueType;
import kindred.model.lookup.Lookup;
import kindred.model.lookup.Lookups;
import kindred.model.profile.ProfileValue;
import kindred.model.value.Numbers;
import kindred.model.value.Times;

/**
 * The pooled values at one level of an object, under dotted names. Undeclared attributes, blobs and ended references
 * are not searched.
 *
 * @param ov whether every value above this level is operational
 */
record AttributeValues(
        String path,
        Map<String, List<ProfileValue>> pooled,
        Map<String, Attribute> declared,
        boolean ov,
        Lookups lookups,
        long now) {

    /** Hands over the simple values, at any depth, whose name is the property or lies below it. */
    void each(String property, BiConsumer<String, FieldValue> sink) {
        pooled.forEach((name, values) -> {
            Attribute attribute = declared.get(name);
            String full = path + '.' + name;
            boolean wanted = ObjectSubject.within(full, property);
            if (attribute == null || !(wanted || ObjectSubject.within(property, full))) {
                return;
            }
            for (ProfileValue value : values) {
                if (!(value instanceof ProfileValue.Simple simple)) {
                    inside(full, attribute, value).ifPresent(part -> part.each(property, sink));
                } else if (wanted
                        && attribute.kind() == Attribute.Kind.SIMPLE
                        && attribute.valueType() != ValueType.BLOB) {
                    spellings(attribute, simple).forEach(spelling -> sink.accept(full, spelling));
                }
            }
        });
    }

    /** The compound values with that name. */
    List<AttributeValues> parts(String property) {
        if (path.equals(property)) {
            return List.of(this);
        }
        List<AttributeValues> parts = new ArrayList<>();
        pooled.forEach((name, values) -> {
            Attribute attribute = declared.get(name);
            String full = path + '.' + name;
            if (attribute != null && ObjectSubject.within(property, full)) {
                values.forEach(
                        value -> inside(full, attribute, value).ifPresent(part -> parts.addAll(part.parts(property))));
            }
        });
        return parts;
    }

    private Optional<AttributeValues> inside(String full, Attribute attribute, ProfileValue value) {
        return value instanceof ProfileValue.Nested nested
                        && (nested.references().isEmpty()
                                || !nested.references().get(0).relation().endedAt(now))
                ? Optional.of(new AttributeValues(
                        full, nested.attributes(), attribute.attributes(), ov && value.ov(), lookups, now))
                : Optional.empty();
    }

    private List<FieldValue> spellings(Attribute attribute, ProfileValue.Simple value) {
        String text = value.text();
        boolean operational = ov && value.ov();
        Lookup lookup = attribute.lookupCode() == null
                ? null
                : lookups.resolve(attribute.lookupCode(), text).orElse(null);
        if (lookup == null) {
            return List.of(new FieldValue(kind(attribute.valueType(), text), text, operational, false));
        }
        FieldValue shown = new FieldValue(FieldValue.Kind.TEXT, lookup.displayName(), operational, false);
        return ObjectSubject.withAliases(shown, lookup.code(), text);
    }

    /** A value that was stored while its attribute had another type is text. */
    private static FieldValue.Kind kind(ValueType type, String text) {
        return switch (type) {
            case INTEGER, NUMBER -> text.equals(Numbers.decimal(text)) ? FieldValue.Kind.NUMBER : FieldValue.Kind.TEXT;
            case DATE, TIMESTAMP -> Times.millis(text) == null ? FieldValue.Kind.TEXT : FieldValue.Kind.DATE;
            case STRING, BLOB, BOOLEAN -> FieldValue.Kind.TEXT;
        };
    }
}
