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
import kindred.model.record.Crosswalk;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.pipeline.Change;

/** How posted values and dates take the place of those that a crosswalk supplied before. */
record Overwrite(boolean partial, Set<String> named, Predicate<String> kept) {
    static Overwrite of(IngestOptions options, ObjectType type, Set<String> named) {
        return new Overwrite(options.partialOverride(), named, name -> {
            Attribute attribute = type.attributes().get(name);
            return options.partialOverride() || (options.preserveHidden() && attribute != null && attribute.hidden());
        });
    }

    Overwrite alsoKeeping(Predicate<String> more) {
        return new Overwrite(partial, named, kept.or(more));
    }

    static SourceRecord first(CrosswalkInput posted, Attributes values, Change change) {
        long now = change.stamp().time();
        long revision = change.session().ids().newRevision();
        Crosswalk crosswalk = new Crosswalk(
                posted.key(),
                posted.url(),
                posted.dataProvider(),
                Objects.requireNonNullElse(posted.createDate(), now),
                Objects.requireNonNullElse(posted.updateDate(), now),
                now,
                posted.publishDate(),
                posted.deleteDate());
        return new SourceRecord(revision, revision, crosswalk, posted.dataProvider() ? values : Attributes.NONE);
    }

    /** The record's next version, or the record itself if the post changes no value, flag or supplied date. */
    SourceRecord next(SourceRecord stored, CrosswalkInput posted, Attributes values, Change change) {
        Crosswalk before = stored.crosswalk();
        if (before.dataProvider() && !posted.dataProvider()) {
            // It only says which object is meant.
            return stored;
        }
        Attributes attributes = posted.dataProvider() ? over(stored.attributes(), values) : Attributes.NONE;
        if (after(before, posted, before.updateDate(), before.loadDate()).equals(before)
                && same(attributes, stored.attributes())) {
            return stored;
        }
        long now = change.stamp().time();
        return new SourceRecord(
                stored.id(),
                change.session().ids().newRevision(),
                after(before, posted, partial ? before.updateDate() : now, now),
                attributes);
    }

    /** Whether both hold the same values, in whatever order. */
    static boolean same(Attributes one, Attributes other) {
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
                posted.deleteDate() == null && partial ? before.deleteDate() : posted.deleteDate());
    }

    private Attributes over(Attributes stored, Attributes posted) {
        Map<String, List<Value>> all = new LinkedHashMap<>(stored.byName());
        all.keySet().removeIf(name -> named.contains(name) || !kept.test(name));
        if (all.isEmpty()) {
            return posted;
        }
        all.putAll(posted.byName());
        return new Attributes(all);
    }

    private static Map<String, Set<Object>> unordered(Attributes attributes) {
        Map<String, Set<Object>> sets = new HashMap<>();
        attributes
                .byName()
                .forEach((name, values) -> sets.put(
                        name,
                        values.stream()
                                .map(value -> value instanceof Value.Nested nested
                                        ? Map.entry(nested.flag(), unordered(nested.attributes()))
                                        : value)
                                .collect(Collectors.toSet())));
        return sets;
    }
}
