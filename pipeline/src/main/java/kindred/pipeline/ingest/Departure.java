package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.input.DerivedKeys;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;

/** Takes records out of an entity that others share, with the relations that were made through them. */
final class Departure {
    private final Change change;
    private final Draft draft;
    private final DerivedKeys derived;

    Departure(Change change, Draft draft, DerivedKeys derived) {
        this.change = change;
        this.draft = draft;
        this.derived = derived;
    }

    /** Whether anything but these records relies on the entity's content: another record, or a link by a derived key. */
    boolean isShared(Entity home, Set<CrosswalkKey> records, List<CrosswalkKey> oldKeys) {
        return others(home, records).findAny().isPresent() || oldKeys.stream().anyMatch(this::isFollowed);
    }

    /** Those of the derived keys that nothing needs once these records no longer have them. */
    List<CrosswalkKey> unused(Entity home, Set<CrosswalkKey> records, List<CrosswalkKey> oldKeys) {
        return identifying(home, oldKeys)
                .filter(key -> others(home, records).noneMatch(other -> derives(other, key)))
                .filter(key -> !isFollowed(key))
                .toList();
    }

    /** Frees the records' keys, lets {@code arrival} put them elsewhere, and sends their relations after them. */
    Placement move(Entity home, Set<CrosswalkKey> posted, List<CrosswalkKey> oldKeys, Supplier<Placement> arrival) {
        Map<CrosswalkKey, ObjectId> leaving = new LinkedHashMap<>();
        for (Contributor contributor : home.contributors()) {
            contributor.records().stream()
                    .filter(record -> posted.contains(record.key()))
                    .forEach(record -> leaving.put(record.key(), contributor.id()));
        }
        List<CrosswalkKey> released = new ArrayList<>(leaving.keySet());
        released.addAll(unused(home, posted, oldKeys));
        Entity rest = others(home, posted).findAny().isPresent() ? home : keepingContent(home, posted, oldKeys);
        draft.change(Records.without(rest, released).touched(change.stamp()), released);
        Placement placed = arrival.get();
        for (Relation relation : draft.touching(Set.copyOf(leaving.values()))) {
            follow(relation, leaving, home);
        }
        return placed;
    }

    /** Only links by content are left, so the derived keys take over the values that those were made to. */
    private Entity keepingContent(Entity home, Set<CrosswalkKey> leaving, List<CrosswalkKey> oldKeys) {
        Entity kept = home;
        for (CrosswalkKey key : identifying(home, oldKeys).toList()) {
            for (SourceRecord giver : home.records()) {
                if (leaving.contains(giver.key()) && derives(giver, key)) {
                    SourceRecord heir = draft.record(key).orElseThrow();
                    kept = Records.with(
                            kept,
                            new SourceRecord(
                                    heir.id(),
                                    change.session().ids().newRevision(),
                                    giver.crosswalk().under(key),
                                    giver.attributes()));
                }
            }
        }
        return kept;
    }

    private void follow(Relation relation, Map<CrosswalkKey, ObjectId> left, Entity home) {
        List<CrosswalkKey> gone =
                relation.suppliers().stream().filter(left::containsKey).toList();
        boolean allGone = !gone.isEmpty() && gone.size() == relation.suppliers().size();
        UnaryOperator<ObjectId> destination = end -> left.entrySet().stream()
                .filter(record -> allGone
                        ? gone.contains(record.getKey())
                                && home.contributorIds().contains(end)
                        : record.getValue().equals(end) && Route.THROUGH.names(relation, record.getKey()))
                .findFirst()
                .flatMap(record -> draft.contributor(record.getKey()))
                .orElse(end);
        ObjectId start = destination.apply(relation.start());
        ObjectId end = destination.apply(relation.end());
        RelationUpsert relations = new RelationUpsert(change, draft);
        if (!start.equals(relation.start()) || !end.equals(relation.end())) {
            relations.move(relation, start, end);
        } else if (!gone.isEmpty()) {
            relations.withdraw(relation, gone);
        }
    }

    private boolean derives(SourceRecord record, CrosswalkKey key) {
        return derived.spansReferences(record.key())
                ? DerivedKeys.couldBeOf(key, record.key())
                : key.equals(derived.of(record));
    }

    private boolean isFollowed(CrosswalkKey key) {
        return draft.contributor(key).stream()
                .flatMap(contributor -> draft.touching(Set.of(contributor)).stream())
                .anyMatch(relation -> Route.THROUGH.names(relation, key));
    }

    private static Stream<SourceRecord> others(Entity home, Set<CrosswalkKey> records) {
        return home.records().stream()
                .filter(record -> record.crosswalk().dataProvider() && !records.contains(record.key()));
    }

    private static Stream<CrosswalkKey> identifying(Entity home, List<CrosswalkKey> keys) {
        return home.records().stream()
                .filter(record -> !record.crosswalk().dataProvider())
                .map(SourceRecord::key)
                .filter(keys::contains);
    }
}
