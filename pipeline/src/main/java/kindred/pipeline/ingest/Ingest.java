package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.entity.Entity;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.EntityInput;
import kindred.model.input.ReferenceInput;
import kindred.model.record.CrosswalkKey;
import kindred.pipeline.Change;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;

/** Stores posted entities. A batch is one transaction, in which a refused item fails alone. */
public final class Ingest {
    private final Transactions transactions;

    public Ingest(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Applies the items in order, and gives for each the entity that holds it when the batch has committed. */
    public List<Item<Entity>> post(Tenant tenant, String user, List<Item<EntityInput>> items, IngestOptions options) {
        return transactions.write(tenant, user, change -> post(change, items, options));
    }

    /** The same, as part of the caller's transaction. */
    public static List<Item<Entity>> post(Change change, List<Item<EntityInput>> items, IngestOptions options) {
        Draft draft = load(change, Item.accepted(items));
        List<Item<Entity>> placed = new ArrayList<>(items.size());
        for (Item<EntityInput> item : items) {
            placed.add(item.then(input -> change.journal().atomically(() -> apply(change, draft, input, options))));
        }
        new Handover(change).toMatching(draft::before);
        return placed.stream().map(item -> item.then(change::current)).toList();
    }

    private static Draft load(Change change, List<EntityInput> inputs) {
        List<EntityInput> all = inputs.stream()
                .flatMap(input -> Stream.concat(
                        Stream.of(input), input.references().stream().map(ReferenceInput::target)))
                .toList();
        Draft draft = new Draft(change);
        Set<CrosswalkKey> unknown =
                draft.findEntityKeys(keys(all.stream().flatMap(input -> input.crosswalks().stream())));
        change.locks()
                .merging(all.stream()
                        .filter(input ->
                                input.crosswalks().stream().allMatch(crosswalk -> unknown.contains(crosswalk.key())))
                        .map(EntityInput::type)
                        .distinct()
                        .filter(change.tenant()::mergesOnTheFly)
                        .toList());
        draft.lockEntities(
                all.stream().flatMap(input -> Stream.ofNullable(input.id())).toList());
        draft.loadRelations(keys(inputs.stream()
                .flatMap(input -> input.references().stream())
                .flatMap(reference -> reference.relationCrosswalks().stream())));
        change.session().ids().expect(2 * (2 * all.size() - inputs.size()));
        return draft;
    }

    private static Entity apply(Change change, Draft draft, EntityInput input, IngestOptions options) {
        EntityType type = change.tenant().configuration().entityType(input.type());
        Placement owner = new EntityUpsert(change, draft)
                .apply(input, Overwrite.of(change.tenant(), options, type, input.named()));
        if (!type.references().isEmpty()
                && new ReferenceUpsert(change, draft, options, type, owner).apply(input)
                && !owner.changed()) {
            draft.change(draft.entity(owner.contributor()).orElseThrow().touched(change.stamp()), List.of());
        }
        return draft.entity(owner.contributor()).orElseThrow();
    }

    static Set<CrosswalkKey> keys(Stream<CrosswalkInput> crosswalks) {
        return crosswalks.map(CrosswalkInput::key).collect(Collectors.toSet());
    }
}
