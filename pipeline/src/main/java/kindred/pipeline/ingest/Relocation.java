package kindred.pipeline.ingest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.DerivedKeys;
import kindred.model.input.EntityInput;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.store.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Places an item whose source enforces a surrogate key. The derived key says where a record belongs, so a record whose
 * key changes must not take along, or give its new content to, those that share its entity.
 */
final class Relocation {
    /** The keys that one posted record derives; {@code known} is false for its first post. */
    private record Keys(
            boolean known,
            CrosswalkKey own,
            @Nullable CrosswalkKey before,
            @Nullable CrosswalkKey after) {
        boolean changes() {
            return !Objects.equals(before, after);
        }
    }

    private final Change change;
    private final Draft draft;
    private final DerivedKeys derived;
    private final Departure departure;

    Relocation(Change change, Draft draft, DerivedKeys derived) {
        this.change = change;
        this.draft = draft;
        this.derived = derived;
        this.departure = new Departure(change, draft, derived);
    }

    /** {@code edited} has the next versions of records that the caller has worked out itself. */
    Placement apply(EntityInput input, Overwrite overwrite, Map<CrosswalkKey, SourceRecord> edited) {
        Map<CrosswalkKey, SourceRecord> next = new LinkedHashMap<>(edited);
        List<Keys> all = new ArrayList<>();
        Set<CrosswalkKey> ours = new HashSet<>();
        for (CrosswalkInput posted : input.crosswalks()) {
            CrosswalkKey own = posted.key();
            SourceRecord stored = posted.dataProvider() ? draft.provider(own).orElse(null) : null;
            if (stored != null) {
                next.computeIfAbsent(own, key -> overwrite.next(stored, posted, input.attributes(), change));
            }
            if (posted.dataProvider() && derived.enforcedFor(own)) {
                Attributes values = stored == null
                        ? input.attributes()
                        : requireNonNull(next.get(own)).attributes();
                Keys keys = keys(own, stored, values, input, overwrite);
                CrosswalkKey after = keys.after;
                if (own.equals(keys.before) && after != null && keys.changes()) {
                    return apply(underNewContent(input.holding(values), own, after), overwrite, Map.of());
                }
                if (!own.equals(after)) {
                    all.add(keys);
                    Stream.of(keys.before, after, derived.of(own, input.attributes(), input.references()))
                            .forEach(key -> Optional.ofNullable(key).ifPresent(ours::add));
                }
            }
        }
        draft.reach(all.stream().flatMap(keys -> Stream.ofNullable(keys.after)).toList());
        List<CrosswalkInput> supplied = input.crosswalks().stream()
                .filter(crosswalk -> crosswalk.dataProvider() || !ours.contains(crosswalk.key()))
                .toList();
        return place(input.addressedTo(input.id(), supplied), overwrite, all, next);
    }

    private Keys keys(
            CrosswalkKey own,
            @Nullable SourceRecord stored,
            Attributes values,
            EntityInput input,
            Overwrite overwrite) {
        CrosswalkKey after = derived.of(own, values, input.references());
        if (stored == null || !derived.spansReferences(own)) {
            return new Keys(stored != null, own, stored == null ? null : derived.of(stored), after);
        }
        // The record alone does not say what its key was made of, and a partial post does not say what it is made of
        // now.
        CrosswalkKey before = draft.holder(own).orElseThrow().records().stream()
                .map(SourceRecord::key)
                .filter(key -> DerivedKeys.couldBeOf(key, own))
                .max(Comparator.comparing(key -> key.equals(after)))
                .orElse(null);
        return new Keys(true, own, before, overwrite.partial() ? before : after);
    }

    /** A record that is itself named by its content stays, and the item goes to the key of the new content. */
    private EntityInput underNewContent(EntityInput input, CrosswalkKey old, CrosswalkKey key) {
        draft.reach(List.of(key));
        return input.addressedTo(
                null,
                input.crosswalks().stream()
                        .filter(crosswalk ->
                                crosswalk.dataProvider() && !crosswalk.key().equals(key))
                        .map(crosswalk -> crosswalk.key().equals(old) ? crosswalk.under(key) : crosswalk)
                        .toList());
    }

    private Placement place(
            EntityInput input, Overwrite overwrite, List<Keys> all, Map<CrosswalkKey, SourceRecord> next) {
        List<Keys> moving =
                all.stream().filter(keys -> keys.known && keys.changes()).toList();
        Entity home = moving.isEmpty() ? null : draft.holder(moving.get(0).own).orElseThrow();
        if (home == null || !home.type().equals(input.type())) {
            return settle(input, overwrite, all, next, List.of());
        }
        List<CrosswalkKey> old = moving.stream()
                .flatMap(keys -> Stream.ofNullable(keys.before))
                .distinct()
                .toList();
        boolean stays = moving.stream()
                .allMatch(keys -> keys.after == null
                        ? requireNonNull(next.get(keys.own)).attributes().isEmpty()
                        : isHeldBy(keys.after, home));
        if (stays || !departure.isShared(home, next.keySet(), old)) {
            return settle(input, overwrite, all, next, departure.unused(home, next.keySet(), old));
        }
        EntityInput leaving = input.addressedTo(
                null,
                input.crosswalks().stream()
                        .filter(crosswalk -> crosswalk.dataProvider() || !isHeldBy(crosswalk.key(), home))
                        .toList());
        return departure.move(home, next.keySet(), old, () -> settle(leaving, overwrite, all, next, List.of()));
    }

    /** A derived key joins entities only when it is new to the record, and only while there is room. */
    private Placement settle(
            EntityInput input,
            Overwrite overwrite,
            List<Keys> all,
            Map<CrosswalkKey, SourceRecord> next,
            List<CrosswalkKey> released) {
        EntityUpsert upsert = new EntityUpsert(change, draft);
        boolean homeless = upsert.known(input).isEmpty();
        Set<CrosswalkKey> added = new LinkedHashSet<>();
        Set<CrosswalkKey> toJoin = new LinkedHashSet<>();
        for (Keys keys : all) {
            CrosswalkKey key = keys.after;
            if (key != null) {
                Entity holder = draft.holder(key).orElse(null);
                if (holder == null || (homeless && hasRoom(holder, input, overwrite, next))) {
                    added.add(key);
                    homeless &= holder == null;
                } else if (keys.changes()) {
                    toJoin.add(key);
                }
            }
        }
        List<CrosswalkInput> crosswalks = new ArrayList<>(input.crosswalks());
        added.stream()
                .filter(key -> crosswalks.stream()
                        .noneMatch(crosswalk -> crosswalk.key().equals(key)))
                .map(CrosswalkInput::identifying)
                .toList()
                .forEach(crosswalks::add);
        Placement placed = upsert.place(
                input.addressedTo(input.id(), crosswalks), overwrite, new EntityUpsert.Prepared(next, added, released));
        for (CrosswalkKey key : toJoin) {
            draft.holder(key)
                    .ifPresent(other -> join(draft.entity(placed.contributor()).orElseThrow(), other));
        }
        return new Placement(
                draft.entity(placed.contributor()).orElseThrow(),
                placed.contributor(),
                placed.providers(),
                placed.changed());
    }

    private boolean hasRoom(
            Entity holder, EntityInput input, Overwrite overwrite, Map<CrosswalkKey, SourceRecord> next) {
        List<SourceRecord> records = new ArrayList<>(holder.records());
        for (CrosswalkInput crosswalk : input.crosswalks()) {
            SourceRecord moved = next.get(crosswalk.key());
            records.add(moved != null ? moved : overwrite.first(crosswalk, input.attributes(), change));
        }
        return holder.type().equals(input.type())
                && change.tenant().limits().excess(records).isEmpty();
    }

    private void join(Entity one, Entity other) {
        if (one.id().equals(other.id())
                || !one.type().equals(other.type())
                || change.tenant().limits().excess(one, other).isPresent()) {
            return;
        }
        change.locks().merging(List.of(one.type()));
        if (change.session().marks().of(one.contributorIds()).stream()
                .noneMatch(mark -> mark.kind() == Mark.Kind.NOT_A_MATCH
                        && other.contributorIds().contains(mark.other()))) {
            new EntityUpsert(change, draft).merge(List.of(one, other));
        }
    }

    private boolean isHeldBy(CrosswalkKey key, Entity entity) {
        return draft.contributor(key).filter(entity.contributorIds()::contains).isPresent();
    }
}
