package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kindred.model.config.Attribute;
import kindred.model.config.ObjectType;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.Flag;
import kindred.model.record.Value;

/**
 * Under a partial override, lets a posted nested value update the stored one that has its key.
 *
 * @param byDefault the tenant's {@code enableNestedPartialOverride}
 */
record NestedOverride(ObjectType type, boolean byDefault) {
    /** The attribute's values after the post: just the posted ones, unless it is overridden value by value. */
    List<Value> over(String name, List<Value> stored, List<Value> posted) {
        Attribute attribute = type.attributes().get(name);
        if (attribute == null
                || attribute.kind() != Attribute.Kind.NESTED
                || !Objects.requireNonNullElse(attribute.key().enabled(), byDefault)) {
            return posted;
        }
        List<Value> untouched = new ArrayList<>(stored);
        List<Value> result = new ArrayList<>(stored);
        for (Value value : posted) {
            Optional<Value> target = untouched.stream()
                    .filter(old -> new Content(old).equals(new Content(value)))
                    .findFirst()
                    .or(() -> untouched.stream()
                            .filter(old -> old instanceof Value.Nested nested
                                    && attribute.key().agree(nested.attributes(), ((Value.Nested) value).attributes()))
                            .findFirst());
            if (target.isPresent()) {
                untouched.remove(target.get());
                result.set(result.indexOf(target.get()), updated((Value.Nested) target.get(), (Value.Nested) value));
            } else {
                result.add(value);
            }
        }
        return Content.distinct(result);
    }

    private static Value updated(Value.Nested stored, Value.Nested posted) {
        Map<String, List<Value>> all = new LinkedHashMap<>(stored.attributes().byName());
        all.putAll(posted.attributes().byName());
        return new Value.Nested(new Attributes(all), posted.flag() == Flag.NEUTRAL ? stored.flag() : posted.flag())
                .identified(Objects.requireNonNullElse(posted.note().id(), stored.id()));
    }
}
