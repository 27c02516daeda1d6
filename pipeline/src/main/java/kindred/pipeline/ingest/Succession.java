package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.Note;
import kindred.model.record.RelationEnd;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** Hands ids, dates and stewards' flags from a record's values on to those that are posted in their place. */
final class Succession {
    private Succession() {}

    /** {@code date} is given to new and changed values; null leaves them without one. */
    static Attributes of(Attributes before, Attributes posted, @Nullable Long date) {
        if (date == null && !hasNotes(before)) {
            return posted;
        }
        Map<String, List<Value>> result = new LinkedHashMap<>();
        posted.byName()
                .forEach((name, values) ->
                        result.put(name, of(before.get(name), values, RelationEnd.isFlag(name) ? null : date)));
        before.byName().forEach((name, values) -> {
            // A reference's flag stands beside its values, and lasts as long as the relation's record does.
            if (RelationEnd.isFlag(name) && values.get(0).note().stewarded()) {
                result.put(name, values);
            }
        });
        return new Attributes(result);
    }

    private static List<Value> of(List<Value> before, List<Value> posted, @Nullable Long date) {
        if (before.equals(posted)) {
            return before;
        }
        Map<Content, Value> byContent = new HashMap<>();
        before.forEach(value -> byContent.put(new Content(value), value));
        List<Value> result = new ArrayList<>(posted.size());
        for (Value value : posted) {
            Value same = byContent.get(new Content(value));
            result.add(same != null ? repeated(same, value, date) : changed(sameId(before, value), value, date));
        }
        return List.copyOf(result);
    }

    private static Value repeated(Value old, Value value, @Nullable Long date) {
        String id = value.note().id() != null ? value.note().id() : old.note().id();
        return succeed(old, value, id, old.note().updated(), date);
    }

    private static Value changed(@Nullable Value old, Value value, @Nullable Long date) {
        return succeed(old, value, value.note().id(), date, date);
    }

    private static Value succeed(
            @Nullable Value old, Value value, @Nullable String id, @Nullable Long updated, @Nullable Long date) {
        Value flagged = old != null && old.note().stewarded() ? old : value;
        Value content = value instanceof Value.Nested nested
                ? nested.holding(of(
                        old instanceof Value.Nested was ? was.attributes() : Attributes.NONE,
                        nested.attributes(),
                        date))
                : value;
        return content.with(flagged.flag(), new Note(id, updated, flagged.note().stewarded()));
    }

    private static @Nullable Value sameId(List<Value> before, Value value) {
        String id = value.note().id();
        return id == null
                ? null
                : before.stream().filter(old -> old.id().equals(id)).findFirst().orElse(null);
    }

    private static boolean hasNotes(Attributes attributes) {
        for (List<Value> values : attributes.byName().values()) {
            for (Value value : values) {
                if (!value.note().isEmpty()
                        || (value instanceof Value.Nested nested && hasNotes(nested.attributes()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
