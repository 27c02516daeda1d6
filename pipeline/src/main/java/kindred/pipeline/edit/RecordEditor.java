package kindred.pipeline.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.Flag;
import kindred.model.record.Note;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.pipeline.edit.Place.Step;

/** Changes what one record supplies of the values of a profile. One instance serves one record through one request. */
final class RecordEditor {
    /** New values, and for each one that was written the chain of values from the top level down to it. */
    record Result(Attributes attributes, List<List<Value>> written) {}

    private final long now;
    /** What this record has made of nested values that it shared, so that later changes under their URIs find it. */
    private final Map<List<String>, Content> successors = new HashMap<>();

    RecordEditor(long now) {
        this.now = now;
    }

    Result insert(Attributes values, Place outer, String name, List<Value> added) {
        List<Value> dated = added.stream().map(this::dated).toList();
        List<Value> chain = new ArrayList<>();
        Attributes next = descend(values, outer, 0, outer.steps().size(), name, chain, stored -> added(stored, dated));
        return new Result(
                next, dated.stream().map(value -> append(chain, value)).toList());
    }

    /** The value keeps its id and flag, unless other records supply it too: then they keep it, and this one gets a new one. */
    Result update(SourceRecord record, Place place, Value posted) {
        ProfileValue old = place.last().value();
        boolean sole =
                old.suppliers().stream().allMatch(supplier -> supplier.key().equals(record.key()));
        List<Value> chain = new ArrayList<>();
        Attributes next = descend(
                record.attributes(),
                place,
                0,
                place.steps().size() - 1,
                place.last().name(),
                chain,
                stored -> {
                    Value before =
                            stored.stream().filter(old::pools).findFirst().orElse(null);
                    Value value = dated(posted);
                    if (before != null && (sole || new Content(before).equals(new Content(value)))) {
                        value = succeeding(before, value).identified(sole ? old.id() : before.id());
                    }
                    List<Value> rest = new ArrayList<>(stored);
                    rest.removeIf(old::pools);
                    return added(rest, List.of(value));
                });
        return new Result(next, List.of(append(chain, posted)));
    }

    Attributes delete(Attributes values, Place place) {
        ProfileValue old = place.last().value();
        return each(
                values,
                place,
                0,
                true,
                stored -> stored.stream().filter(value -> !old.pools(value)).toList());
    }

    /** Changes no date: a flag says nothing about how recent a value is. */
    Attributes flag(Attributes values, Place place, UnaryOperator<Value> flagging) {
        ProfileValue old = place.last().value();
        return each(
                values,
                place,
                0,
                false,
                stored -> stored.stream()
                        .map(value -> old.pools(value) ? flagging.apply(value) : value)
                        .toList());
    }

    /** Changes the values beside the place's own, in every part that this record has of the values around it. */
    private Attributes each(
            Attributes level, Place place, int depth, boolean dates, UnaryOperator<List<Value>> change) {
        Step step = place.steps().get(depth);
        if (depth == place.steps().size() - 1) {
            return level.with(step.name(), change.apply(level.get(step.name())));
        }
        List<Value> values = new ArrayList<>();
        for (Value value : level.get(step.name())) {
            if (value instanceof Value.Nested nested && isPart(place, depth, nested)) {
                Attributes inside = each(nested.attributes(), place, depth + 1, dates, change);
                if (!inside.isEmpty()) {
                    boolean edited = dates && !inside.equals(nested.attributes());
                    values.add(edited ? changed(place, depth, nested, inside, true) : nested.holding(inside));
                }
            } else {
                values.add(value);
            }
        }
        return level.with(step.name(), Content.distinct(values));
    }

    /** Changes one part of each value on the way down to depth {@code last}; where the record has none, it takes a copy. */
    private Attributes descend(
            Attributes level,
            Place place,
            int depth,
            int last,
            String name,
            List<Value> chain,
            UnaryOperator<List<Value>> change) {
        if (depth == last) {
            return level.with(name, change.apply(level.get(name)));
        }
        Step step = place.steps().get(depth);
        if (!(step.value() instanceof ProfileValue.Nested shown)) {
            throw new Refusal(ErrorCode.BAD_ATTRIBUTE, "The stored value of " + step.name() + " has no sub-attributes");
        }
        Comparator<Value.Nested> nearest = Comparator.comparing(part -> !leadsOn(part, place, depth + 1));
        List<Value> values = new ArrayList<>(level.get(step.name()));
        Optional<Value.Nested> own = values.stream()
                .filter(value -> value instanceof Value.Nested && isPart(place, depth, value))
                .map(Value.Nested.class::cast)
                .min(nearest);
        Value.Nested before = own.orElseGet(() -> (Value.Nested) copy(Collections.min(shown.parts(), nearest)));
        Value after = changed(
                place,
                depth,
                before,
                descend(before.attributes(), place, depth + 1, last, name, chain, change),
                own.isPresent());
        chain.add(0, after);
        if (own.isPresent()) {
            values.set(values.indexOf(before), after);
        } else {
            values.add(after);
        }
        return level.with(step.name(), Content.distinct(values));
    }

    /** A nested value with other sub-values. It keeps its id unless another record goes on supplying what it was. */
    private Value changed(Place place, int depth, Value.Nested before, Attributes inside, boolean own) {
        Content content = new Content(before);
        ProfileValue.Nested shown =
                (ProfileValue.Nested) place.steps().get(depth).value();
        long suppliers = shown.parts().stream()
                .filter(part -> new Content(part).equals(content))
                .count();
        Value after = own && suppliers <= 1
                ? before.holding(inside)
                        .identified(suppliers == 1 && shown.parts().size() == 1 ? shown.id() : before.id())
                : new Value.Nested(inside, Flag.NEUTRAL);
        successors.put(ids(place, depth), new Content(after));
        return after.dated(now);
    }

    private boolean isPart(Place place, int depth, Value value) {
        return place.steps().get(depth).value().pools(value)
                || new Content(value).equals(successors.get(ids(place, depth)));
    }

    private static boolean leadsOn(Value.Nested part, Place place, int depth) {
        return depth < place.steps().size()
                && part.attributes().get(place.steps().get(depth).name()).stream()
                        .anyMatch(place.steps().get(depth).value()::pools);
    }

    private static List<String> ids(Place place, int depth) {
        return place.steps().subList(0, depth + 1).stream()
                .flatMap(step -> Stream.of(step.name(), step.value().id()))
                .toList();
    }

    /** A value that the record already has is only dated anew. */
    private static List<Value> added(List<Value> stored, List<Value> values) {
        Map<Content, Value> all = new LinkedHashMap<>();
        stored.forEach(value -> all.put(new Content(value), value));
        values.forEach(value -> all.merge(
                new Content(value), value, (old, next) -> succeeding(old, next).identified(old.id())));
        return List.copyOf(all.values());
    }

    /** The new value with the old one's flag, unless it brings its own, and with the flags and ids of sub-values that stay. */
    private static Value succeeding(Value old, Value next) {
        Value content = next;
        if (old instanceof Value.Nested was && next instanceof Value.Nested nested) {
            Map<String, List<Value>> inside = new LinkedHashMap<>();
            nested.attributes().byName().forEach((name, values) -> {
                Set<Content> staying = values.stream().map(Content::new).collect(Collectors.toSet());
                inside.put(
                        name,
                        added(
                                was.attributes().get(name).stream()
                                        .filter(value -> staying.contains(new Content(value)))
                                        .toList(),
                                values));
            });
            content = nested.holding(new Attributes(inside));
        }
        Value flagged = next.flag() == Flag.NEUTRAL ? old : next;
        return content.with(
                flagged.flag(),
                new Note(null, next.note().updated(), flagged.note().stewarded()));
    }

    /** A flag that comes with an edit is a steward's. */
    private Value dated(Value value) {
        Value dated = mapped(value, this::dated).dated(now);
        return value.flag() == Flag.NEUTRAL ? dated : dated.flagged(value.flag());
    }

    private static Value copy(Value value) {
        return mapped(value, RecordEditor::copy)
                .with(value.flag(), new Note(value.note().id(), null, false));
    }

    private static Value mapped(Value value, UnaryOperator<Value> ofSubValue) {
        if (!(value instanceof Value.Nested nested)) {
            return value;
        }
        Map<String, List<Value>> inside = new LinkedHashMap<>();
        nested.attributes()
                .byName()
                .forEach((name, values) ->
                        inside.put(name, values.stream().map(ofSubValue).toList()));
        return nested.holding(new Attributes(inside));
    }

    private static List<Value> append(List<Value> chain, Value value) {
        return Stream.concat(chain.stream(), Stream.of(value)).toList();
    }
}
