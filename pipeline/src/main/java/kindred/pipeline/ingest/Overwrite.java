package kindred.pipeline.ingest;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kindred.model.config.Attribute;
import kindred.model.config.ObjectType;
import kindred.model.input.CrosswalkInput;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.Crosswalk;
import kindred.model.record.Flag;
import kindred.model.record.RelationEnd;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;

/**
 * How posted values and dates take the place of those that a crosswalk supplied before.
 *
 * @param kept which of the attributes that the post does not name stay
 */
record Overwrite(IngestOptions options, NestedOverride nested, Set<String> named, Predicate<String> kept) {
    static Overwrite of(Tenant tenant, IngestOptions options, ObjectType type, Set<String> named) {
        return new Overwrite(
                options, new NestedOverride(type, tenant.settings().nestedPartialOverride()), named, name -> {
                    Attribute attribute = type.attributes().get(name);
                    return options.partialOverride()
                            || (options.preserveHidden() && attribute != null && attribute.hidden());
                });
    }

    Overwrite alsoKeeping(Predicate<String> more) {
        return new Overwrite(options, nested, named, kept.or(more));
    }

    boolean partial() {
        return options.partialOverride();
    }

    SourceRecord first(CrosswalkInput posted, Attributes values, Change change) {
        long revision = change.session().ids().newRevision();
        Crosswalk crosswalk = posted.loadedAt(change.stamp().time());
        Attributes own = posted.dataProvider() ? values : Attributes.NONE;
        return new SourceRecord(
                revision,
                revision,
                crosswalk,
                options.updateAttributeUpdateDates()
                        ? Succession.of(Attributes.NONE, own, crosswalk.updateDate())
                        : own);
    }

    /** The record's next version, or the record itself if the post changes no value, flag or supplied date. */
    SourceRecord next(SourceRecord stored, CrosswalkInput posted, Attributes values, Change change) {
        Crosswalk before = stored.crosswalk();
        if (before.dataProvider() && !posted.dataProvider()) {
            // It only says which object is meant.
            return stored;
        }
        long now = change.stamp().time();
        Long date = partial() || options.updateAttributeUpdateDates()
                ? Objects.requireNonNullElse(posted.updateDate(), now)
                : null;
        Attributes attributes = posted.dataProvider()
                ? Succession.of(stored.attributes(), over(stored.attributes(), values), date)
                : Attributes.NONE;
        if (after(before, posted, before.updateDate(), before.loadDate()).equals(before)
                && same(attributes, stored.attributes())) {
            return stored;
        }
        return new SourceRecord(
                stored.id(),
                change.session().ids().newRevision(),
                after(before, posted, partial() ? before.updateDate() : now, now),
                attributes);
    }

    /** The values that a record has after the post. */
    Attributes over(Attributes stored, Attributes posted) {
        Map<String, List<Value>> all = new LinkedHashMap<>(stored.byName());
        all.keySet().removeIf(name -> named.contains(name) || !kept.test(name));
        if (all.isEmpty() && !partial()) {
            return posted;
        }
        posted.byName()
                .forEach((name, values) ->
                        all.put(name, partial() ? nested.over(name, stored.get(name), values) : values));
        return new Attributes(all);
    }

    /** Whether one of the records has just these values, whatever their order, flags and notes. */
    static boolean holds(List<SourceRecord> records, Attributes values) {
        Content wanted = content(values);
        return records.stream().anyMatch(record -> content(record.attributes()).equals(wanted));
    }

    private static Content content(Attributes attributes) {
        Map<String, List<Value>> values = new HashMap<>(attributes.byName());
        values.keySet().removeIf(RelationEnd::isFlag);
        return new Content(new Value.Nested(new Attributes(values), Flag.NEUTRAL));
    }

    private static boolean same(Attributes one, Attributes other) {
        return one.equals(other) || unordered(one).equals(unordered(other));
    }

    private Crosswalk after(Crosswalk before, CrosswalkInput posted, long updateDate, long loadDate) {
        return new Crosswalk(
                before.key(),
                posted.url() == null ? before.url() : posted.url(),
                posted.dataProvider(),
                Objects.requireNonNullElse(posted.createDate(), before.createDate()),
                Objects.requireNonNullElse(posted.updateDate(), updateDate),
                loadDate,
                posted.publishDate() == null ? before.publishDate() : posted.publishDate(),
                posted.deleteDate() == null && partial() ? before.deleteDate() : posted.deleteDate());
    }

    private static Map<String, Set<Object>> unordered(Attributes attributes) {
        Map<String, Set<Object>> sets = new HashMap<>();
        attributes
                .byName()
                .forEach((name, values) -> sets.put(
                        name,
                        values.stream()
                                .map(value -> value instanceof Value.Nested compound
                                        ? List.of(value.flag(), value.note(), unordered(compound.attributes()))
                                        : value)
                                .collect(Collectors.toSet())));
        return sets;
    }
}
