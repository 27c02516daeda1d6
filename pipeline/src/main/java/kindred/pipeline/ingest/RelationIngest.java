package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.RelationType;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.DerivedKeys;
import kindred.model.input.RelationInput;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.pipeline.Change;
import kindred.pipeline.Item;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import org.jspecify.annotations.Nullable;

/** Stores and deletes relations that are posted by themselves. */
public final class RelationIngest {
    private final Transactions transactions;

    public RelationIngest(Transactions transactions) {
        this.transactions = transactions;
    }

    public List<Item<Relation>> post(
            Tenant tenant, String user, List<Item<RelationInput>> items, IngestOptions options) {
        return transactions.write(tenant, user, change -> post(change, items, options));
    }

    /** The same, as part of the caller's transaction. */
    public static List<Item<Relation>> post(Change change, List<Item<RelationInput>> items, IngestOptions options) {
        List<RelationInput> inputs = Item.accepted(items);
        List<RelationInput.End> ends = inputs.stream()
                .flatMap(input -> Stream.of(input.start(), input.end()))
                .toList();
        Draft draft = new Draft(change);
        draft.findEntityKeys(
                ends.stream().flatMap(end -> end.crosswalks().stream()).collect(Collectors.toSet()));
        draft.lockEntities(
                ends.stream().flatMap(end -> Stream.ofNullable(end.id())).toList());
        draft.loadRelations(Ingest.keys(inputs.stream().flatMap(input -> input.crosswalks().stream())));
        change.session().ids().expect(2 * inputs.size());
        List<Item<Relation>> saved = new ArrayList<>(items.size());
        for (Item<RelationInput> item : items) {
            saved.add(item.then(input -> change.journal().atomically(() -> apply(change, draft, input, options))));
        }
        return saved;
    }

    public void delete(Tenant tenant, String user, ObjectId id) {
        transactions.write(tenant, user, change -> {
            Relation relation = change.session().relations().load(List.of(id)).stream()
                    .findFirst()
                    .orElseThrow(() -> Missing.object(id.relationUri()));
            change.removed(relation);
            return relation;
        });
    }

    private static Relation apply(Change change, Draft draft, RelationInput input, IngestOptions options) {
        RelationType type = change.tenant().configuration().relationType(input.type());
        RelationUpsert upsert = new RelationUpsert(change, draft);
        Optional<Relation> stored = upsert.find(input.type(), input.crosswalks());
        ObjectId start = contributor(change.tenant(), draft, input.start(), type.start(), "startObject");
        ObjectId end = contributor(change.tenant(), draft, input.end(), type.end(), "endObject");
        Attributes values =
                Route.THROUGH.add(input.attributes(), through(change.tenant(), draft, input.start(), start));
        return upsert.apply(
                stored.orElse(null),
                new RelationUpsert.Posted(
                        input.type(),
                        start,
                        end,
                        input.crosswalks(),
                        Route.THROUGH.add(values, through(change.tenant(), draft, input.end(), end)),
                        stored.map(Relation::suppliers).orElse(List.of()),
                        input.period()),
                Overwrite.of(change.tenant(), options, type, Route.alsoNamed(input.named())));
    }

    /** The crosswalk that named the end, if its record can ever move. */
    private static @Nullable CrosswalkKey through(
            Tenant tenant, Draft draft, RelationInput.End end, ObjectId contributor) {
        DerivedKeys derived = new DerivedKeys(tenant.configuration()
                .entityType(draft.entity(contributor).orElseThrow().type()));
        return end.crosswalks().stream()
                .filter(key -> end.id() == null
                        && derived.enforcedFor(key)
                        && draft.contributor(key).equals(Optional.of(contributor)))
                .findFirst()
                .orElse(null);
    }

    private static ObjectId contributor(
            Tenant tenant, Draft draft, RelationInput.End end, RelationType.End allowed, String name) {
        ObjectId contributor = Optional.ofNullable(end.id())
                .flatMap(draft::entity)
                .map(Entity::id)
                .or(() -> end.crosswalks().stream()
                        .flatMap(key -> draft.contributor(key).stream())
                        .findFirst())
                .orElseThrow(
                        () -> new Refusal(ErrorCode.NOT_FOUND, "The entity that " + name + " names was not found"));
        Entity entity = draft.entity(contributor).orElseThrow();
        if (tenant.configuration()
                .findEntityType(entity.type())
                .filter(allowed::accepts)
                .isEmpty()) {
            throw new Refusal(
                    ErrorCode.TYPES_DIFFER,
                    name + " must be of type " + allowed.entityType() + ", but "
                            + entity.id().entityUri() + " is of type " + entity.type());
        }
        return contributor;
    }
}
