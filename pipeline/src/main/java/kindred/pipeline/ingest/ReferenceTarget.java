package kindred.pipeline.ingest;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.DerivedKeys;
import kindred.model.input.EntityInput;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.store.Relations.Side;
import org.jspecify.annotations.Nullable;

/** Finds, or writes, the entity that one posted reference value refers to. */
final class ReferenceTarget {
    /**
     * The contributor to link to.
     *
     * @param keys the crosswalks that led to it, the one that counts first
     * @param insteadOf the posted crosswalk, where the link goes by content and leaves that record alone
     */
    record Link(
            ObjectId contributor,
            List<CrosswalkKey> keys,
            @Nullable CrosswalkKey insteadOf) {}

    private final Change change;
    private final Draft draft;
    private final IngestOptions options;
    private final ReferenceAttribute attribute;
    private final boolean immutable;
    private final Side far;
    private final EntityUpsert entities;

    ReferenceTarget(Change change, Draft draft, IngestOptions options, ReferenceAttribute attribute, Placement owner) {
        this.change = change;
        this.draft = draft;
        this.options = options;
        this.attribute = attribute;
        this.immutable = owner.providers().stream().anyMatch(key -> attribute.immutableFor(key.source()));
        this.far = References.ownerSide(attribute).opposite();
        this.entities = new EntityUpsert(change, draft);
    }

    /** {@code previous} is the relation that the value updates; {@code supplied} are those that it might repeat. */
    Link find(EntityInput posted, Optional<Relation> previous, Supplier<List<Relation>> supplied) {
        EntityInput target = previous.filter(relation -> options.partialOverride())
                .map(relation -> completed(posted, relation))
                .orElse(posted);
        List<ObjectId> known = entities.known(target);
        if (target.crosswalks().isEmpty() && known.isEmpty()) {
            // Nothing identifies it. Posting the same value again must not make a second entity.
            Optional<ObjectId> same = Stream.concat(previous.stream(), supplied.get().stream())
                    .map(far::of)
                    .filter(id -> draft.referenced(id)
                            .filter(entity -> Overwrite.holds(entity.records(), target.attributes()))
                            .isPresent())
                    .findFirst();
            if (same.isPresent()) {
                return new Link(same.get(), List.of(), null);
            }
        }
        if (known.isEmpty() || !(immutable || target.attributes().isEmpty())) {
            return write(target, null);
        }
        List<CrosswalkKey> keys = target.crosswalks().stream()
                .sorted(Comparator.comparing(crosswalk -> !crosswalk.dataProvider()))
                .map(CrosswalkInput::key)
                .toList();
        List<CrosswalkKey> found =
                keys.stream().filter(key -> draft.contributor(key).isPresent()).toList();
        boolean byContent = !found.isEmpty() && !found.get(0).equals(keys.get(0));
        Link link = checked(new Link(known.get(0), found, byContent ? keys.get(0) : null));
        return target.attributes().isEmpty() || found.isEmpty()
                ? link
                : relinked(target, found.get(0)).orElse(link);
    }

    /** An immutable reference cannot move the record that it names, so it goes to where its new content is. */
    private Optional<Link> relinked(EntityInput target, CrosswalkKey named) {
        DerivedKeys derived = derived(target);
        SourceRecord stored = derived.enforcedFor(named) ? draft.provider(named).orElse(null) : null;
        CrosswalkKey before = stored == null || derived.spansReferences(named) ? null : derived.of(stored);
        if (stored == null || before == null) {
            return Optional.empty();
        }
        Attributes values = overwrite(target)
                .alsoKeeping(name -> !attribute.targetAttributes().contains(name))
                .over(stored.attributes(), target.attributes());
        CrosswalkKey after = derived.of(named, values, List.of());
        if (after == null || after.equals(before)) {
            return Optional.empty();
        }
        draft.reach(List.of(after));
        return Optional.of(draft.contributor(after)
                .map(contributor -> checked(new Link(contributor, List.of(after), named)))
                .orElseGet(() ->
                        write(target.holding(values).addressedTo(null, List.of(CrosswalkInput.of(after))), named)));
    }

    /** A partial value that has no record of its own to update is laid over what its relation leads to. */
    private EntityInput completed(EntityInput target, Relation relation) {
        DerivedKeys derived = derived(target);
        Predicate<CrosswalkKey> ofContent = key -> key.equals(derived.of(key, target.attributes(), List.of()));
        boolean withoutRecord = target.id() == null
                && target.crosswalks().stream()
                        .map(CrosswalkInput::key)
                        .allMatch(key -> ofContent.test(key) || Route.INSTEAD_OF.names(relation, key));
        Optional<SourceRecord> base = draft.referenced(far.of(relation)).stream()
                .flatMap(entity -> entity.contributors().stream())
                .sorted(Comparator.comparing(contributor -> !contributor.id().equals(far.of(relation))))
                .flatMap(contributor -> contributor.records().stream())
                .filter(record -> record.crosswalk().dataProvider())
                .findFirst();
        if (!withoutRecord || base.isEmpty()) {
            return target;
        }
        Attributes values = overwrite(target).over(base.get().attributes(), target.attributes());
        List<CrosswalkInput> crosswalks = target.crosswalks().stream()
                .map(crosswalk -> ofContent.test(crosswalk.key())
                        ? crosswalk.under(Objects.requireNonNullElse(
                                derived.of(crosswalk.key(), values, List.of()), crosswalk.key()))
                        : crosswalk)
                .toList();
        draft.reach(Ingest.keys(crosswalks.stream()));
        return target.holding(values).addressedTo(null, crosswalks);
    }

    private Link write(EntityInput target, @Nullable CrosswalkKey insteadOf) {
        Placement placed = entities.apply(target, overwrite(target));
        List<CrosswalkKey> keys = Stream.concat(
                        placed.providers().stream(),
                        target.crosswalks().stream().map(CrosswalkInput::key))
                .distinct()
                .toList();
        return new Link(placed.contributor(), keys, insteadOf);
    }

    private Link checked(Link link) {
        Entity found = draft.entity(link.contributor).orElseThrow();
        if (!change.tenant().isA(found.type(), attribute.targetType())) {
            throw new Refusal(
                    ErrorCode.TYPES_DIFFER,
                    attribute.name() + " refers to " + attribute.targetType() + ", but "
                            + found.id().entityUri() + " is of type " + found.type());
        }
        return link;
    }

    private Overwrite overwrite(EntityInput target) {
        return Overwrite.of(change.tenant(), options, derived(target).type(), target.named())
                .alsoKeeping(name -> options.partialOverrideForReference()
                        && !attribute.targetAttributes().contains(name));
    }

    private DerivedKeys derived(EntityInput target) {
        return new DerivedKeys(change.tenant().configuration().entityType(target.type()));
    }
}
