package kindred.pipeline.ingest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.DerivedKeys;
import kindred.model.input.EntityInput;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.Merging;
import kindred.pipeline.Missing;

/** Writes one posted entity's own values: to a new entity, or to the one that its crosswalks point at. */
final class EntityUpsert {
    /**
     * What has been settled before an item is placed.
     *
     * @param records the next versions of stored records, which may have left their entity since
     * @param derived the posted keys that are surrogates
     * @param released the keys that the entity gives up
     */
    record Prepared(Map<CrosswalkKey, SourceRecord> records, Set<CrosswalkKey> derived, List<CrosswalkKey> released) {
        static final Prepared NOTHING = new Prepared(Map.of(), Set.of(), List.of());
    }

    private final Change change;
    private final Draft draft;

    EntityUpsert(Change change, Draft draft) {
        this.change = change;
        this.draft = draft;
    }

    /** The contributors that the item names and that exist, those of its data providers first. */
    List<ObjectId> known(EntityInput input) {
        List<ObjectId> known = new ArrayList<>();
        int providers = 0;
        for (CrosswalkInput crosswalk : input.crosswalks()) {
            Optional<ObjectId> contributor = draft.contributor(crosswalk.key());
            if (contributor.isPresent()) {
                known.add(crosswalk.dataProvider() ? providers++ : known.size(), contributor.get());
            }
        }
        ObjectId id = input.id();
        if (id != null && draft.entity(id).isPresent()) {
            known.add(id);
        } else if (id != null && input.crosswalks().isEmpty()) {
            throw Missing.entity(id);
        }
        return known;
    }

    Placement apply(EntityInput input, Overwrite overwrite) {
        DerivedKeys derived = new DerivedKeys(change.tenant().configuration().entityType(input.type()));
        for (CrosswalkInput crosswalk : input.crosswalks()) {
            if (crosswalk.dataProvider() && derived.enforcedFor(crosswalk.key())) {
                return new Relocation(change, draft, derived).apply(input, overwrite, Map.of());
            }
        }
        return place(input, overwrite, Prepared.NOTHING);
    }

    /** Merges entities that share a crosswalk into the oldest of them. */
    Entity merge(List<Entity> entities) {
        List<Entity> holders = entities.stream().sorted(Entity.OLDEST_FIRST).toList();
        Entity entity = holders.get(0);
        for (Entity loser : holders.subList(1, holders.size())) {
            change.locks().merging(List.of(entity.type()));
            entity = Merging.merge(change, entity, loser, MergeReason.BY_CROSSWALKS);
            draft.put(entity);
        }
        return entity;
    }

    Placement place(EntityInput input, Overwrite overwrite, Prepared prepared) {
        Function<CrosswalkInput, SourceRecord> newRecord = crosswalk -> {
            SourceRecord moved = prepared.records.get(crosswalk.key());
            if (moved == null) {
                return overwrite.first(crosswalk, input.attributes(), change);
            }
            long revision = change.session().ids().newRevision();
            return new SourceRecord(revision, revision, moved.crosswalk(), moved.attributes());
        };
        List<ObjectId> known = known(input);
        if (known.isEmpty()) {
            return create(input, newRecord);
        }
        List<Entity> holders = known.stream()
                .map(contributor -> draft.entity(contributor).orElseThrow())
                .collect(Collectors.toMap(Entity::id, entity -> entity, (first, second) -> first))
                .values()
                .stream()
                .sorted(Entity.OLDEST_FIRST)
                .toList();

        for (Entity holder : holders) {
            if (!holder.type().equals(input.type())) {
                throw new Refusal(
                        ErrorCode.TYPES_DIFFER,
                        "The item is of type " + input.type() + ", but it names "
                                + holder.id().entityUri() + " of type " + holder.type());
            }
        }
        refuseSharedValues(input);
        return update(Records.without(merge(holders), prepared.released), input, overwrite, prepared, newRecord);
    }

    private Placement create(EntityInput input, Function<CrosswalkInput, SourceRecord> newRecord) {
        ObjectId id = change.session().ids().newObject();
        List<CrosswalkInput> crosswalks = crosswalksOrDefault(input, id);
        List<CrosswalkInput> separate = new ArrayList<>();
        List<SourceRecord> own = new ArrayList<>();
        int contributorProviders = 0;
        for (CrosswalkInput crosswalk : crosswalks) {
            if (crosswalk.contributorProvider() && contributorProviders++ > 0) {
                separate.add(crosswalk);
            } else {
                own.add(newRecord.apply(crosswalk));
            }
        }
        Entity entity = newEntity(id, input, List.copyOf(own));
        for (CrosswalkInput crosswalk : separate) {
            entity = join(entity, input, List.of(newRecord.apply(crosswalk)));
        }
        entity = withContent(entity, 1, entity.contributors(), input);

        change.created(entity);
        draft.put(entity);
        return new Placement(entity, id, providers(crosswalks), true);
    }

    private Placement update(
            Entity stored,
            EntityInput input,
            Overwrite overwrite,
            Prepared prepared,
            Function<CrosswalkInput, SourceRecord> newRecord) {
        List<CrosswalkInput> crosswalks = crosswalksOrDefault(input, stored.id());
        Map<CrosswalkKey, CrosswalkInput> unplaced = new LinkedHashMap<>();
        crosswalks.forEach(crosswalk -> unplaced.put(crosswalk.key(), crosswalk));
        List<Contributor> contributors = new ArrayList<>();
        for (Contributor contributor : stored.contributors()) {
            List<SourceRecord> records = new ArrayList<>();
            for (SourceRecord record : contributor.records()) {
                CrosswalkInput posted = unplaced.remove(record.key());
                SourceRecord next = posted == null ? record : prepared.records.get(record.key());
                records.add(
                        next != null
                                ? next
                                : overwrite.next(record, requireNonNull(posted), input.attributes(), change));
            }
            contributors.add(contributor.withRecords(records));
        }
        Optional<ObjectId> host = host(stored, input, unplaced.keySet(), prepared.derived);
        if (host.isPresent()) {
            List<SourceRecord> added = unplaced.values().stream().map(newRecord).toList();
            contributors.replaceAll(contributor -> contributor.id().equals(host.get())
                    ? contributor.withRecords(Stream.concat(contributor.records().stream(), added.stream())
                            .toList())
                    : contributor);
            unplaced.clear();
        }

        Entity entity = withContent(stored, stored.version(), contributors, input);
        boolean changed = !unplaced.isEmpty() || !prepared.released.isEmpty() || !entity.equals(stored);
        if (changed) {
            entity = unplaced.isEmpty()
                    ? entity.touched(change.stamp())
                    : join(
                            entity,
                            input,
                            unplaced.values().stream().map(newRecord).toList());
            change.tenant().limits().require(entity.records());
            draft.change(entity, prepared.released);
        }
        List<CrosswalkKey> providers = providers(crosswalks);
        return new Placement(
                entity,
                providers.stream().findFirst().flatMap(draft::contributor).orElse(entity.id()),
                providers,
                changed);
    }

    /** The existing contributor that takes the new crosswalks, if they do not form one of their own. */
    private Optional<ObjectId> host(
            Entity stored, EntityInput input, Set<CrosswalkKey> fresh, Set<CrosswalkKey> derived) {
        boolean onlyDerived = !fresh.isEmpty() && derived.containsAll(fresh);
        return input.crosswalks().stream()
                .filter(crosswalk -> onlyDerived ? crosswalk.dataProvider() : crosswalk.contributorProvider())
                .flatMap(crosswalk -> draft.contributor(crosswalk.key()).stream())
                .findFirst()
                .or(() -> Optional.of(stored.id()).filter(id -> fresh.equals(Set.of(defaultKey(id)))));
    }

    /** Adds a contributor that never was an entity by itself. */
    private Entity join(Entity entity, EntityInput input, List<SourceRecord> records) {
        Entity phantom = newEntity(change.session().ids().newObject(), input, records);
        Entity joined = entity.absorb(
                phantom,
                change.stamp(),
                MergeReason.BY_CROSSWALKS,
                List.of(),
                change.tenant().configurationVersion());
        change.lost(phantom, joined);
        return joined;
    }

    private Entity newEntity(ObjectId id, EntityInput input, List<SourceRecord> records) {
        Stamp stamp = change.stamp();
        Contributor own = new Contributor(id, stamp, records, null);
        return new Entity(input.type(), 0, stamp, List.of(own), List.of(), List.of(), Period.ALWAYS);
    }

    /**
     * One item's values must not overwrite the records of several contributors. Those that came in with one item are
     * the exception, or that item could not be posted a second time.
     */
    private void refuseSharedValues(EntityInput input) {
        Set<ObjectId> origins = new HashSet<>();
        for (CrosswalkKey key : providers(input.crosswalks())) {
            draft.contributor(key).ifPresent(contributor -> origins.add(origin(contributor)));
        }
        if (origins.size() > 1) {
            throw new Refusal(
                    ErrorCode.CROSSWALKS_OF_SEVERAL_CONTRIBUTORS,
                    "The item's data-provider crosswalks belong to different contributors; post each by itself, or mark all but one with \"dataProvider\":false");
        }
    }

    private ObjectId origin(ObjectId id) {
        return draft.entity(id).orElseThrow().contributors().stream()
                .filter(contributor -> contributor.id().equals(id))
                .flatMap(contributor -> Stream.ofNullable(contributor.merge()))
                .filter(merge -> merge.reason() == MergeReason.BY_CROSSWALKS && merge.loserVersion() == 0)
                .map(Merge::into)
                .findFirst()
                .orElse(id);
    }

    private static Entity withContent(Entity entity, long version, List<Contributor> contributors, EntityInput input) {
        return new Entity(
                entity.type(),
                version,
                entity.updated(),
                List.copyOf(contributors),
                Objects.requireNonNullElse(input.roles(), entity.roles()),
                Objects.requireNonNullElse(input.tags(), entity.tags()),
                input.period().equals(Period.ALWAYS) ? entity.period() : input.period());
    }

    private static List<CrosswalkInput> crosswalksOrDefault(EntityInput input, ObjectId id) {
        return input.crosswalks().isEmpty() ? List.of(CrosswalkInput.of(defaultKey(id))) : input.crosswalks();
    }

    static CrosswalkKey defaultKey(ObjectId id) {
        return new CrosswalkKey(CrosswalkKey.DEFAULT_SOURCE, "", id.toString());
    }

    private static List<CrosswalkKey> providers(List<CrosswalkInput> crosswalks) {
        List<CrosswalkKey> providers = new ArrayList<>(crosswalks.size());
        for (CrosswalkInput crosswalk : crosswalks) {
            if (crosswalk.dataProvider()) {
                providers.add(crosswalk.key());
            }
        }
        return providers;
    }
}
