package kindred.pipeline.reconcile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.config.EntityType;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.names.NameIndex;
import kindred.pipeline.names.NameIndexes;
import kindred.pipeline.names.NameWords;
import kindred.pipeline.names.Sought;
import kindred.pipeline.search.IndexReads;
import org.jspecify.annotations.Nullable;

/** One tenant as a reconciliation service, for one request. It changes nothing. Not thread-safe. */
public final class Reconciliation {
    private static final int QUERIES_AT_ONCE = 10;

    private final Transactions transactions;
    private final IndexReads index;
    private final NameIndexes names;
    private final Tenant tenant;
    private final Goldens goldens;

    /** With an {@code idSource}, an entity that has a crosswalk of that source goes by its value. */
    public Reconciliation(
            Tenants tenants, Transactions transactions, NameIndexes names, Tenant tenant, @Nullable String idSource) {
        this.transactions = transactions;
        this.index = new IndexReads(tenants, transactions);
        this.names = names;
        this.tenant = tenant;
        this.goldens = new Goldens(tenant, idSource);
    }

    public Schema schema() {
        return goldens.schema();
    }

    /** The candidates of each query, the best first. A query that cannot be answered is refused by itself. */
    public List<Item<List<Candidate>>> match(List<Item<Question>> questions) {
        List<Item<Inquiry>> inquiries = questions.stream()
                .map(item -> item.then(question -> Inquiry.of(question, schema())))
                .toList();
        index.catchUp(tenant);
        return transactions.load(tenant, loader -> {
            Shortlists shortlists = new Shortlists(names.of(tenant, loader), index.holders(loader.session()));
            Round round = new Round(goldens, loader, shortlists, transactions.now());
            List<Item<List<Candidate>>> answers = new ArrayList<>();
            for (int from = 0; from < inquiries.size(); from += QUERIES_AT_ONCE) {
                answers.addAll(
                        round.answer(inquiries.subList(from, Math.min(inquiries.size(), from + QUERIES_AT_ONCE))));
            }
            return answers;
        });
    }

    /** The entity whose id this is, and those with names that begin so; if there is none, those with like names. */
    public List<Golden> suggest(String prefix, List<EntityType> types, int offset, int max) {
        Set<String> typeNames = types.stream().map(EntityType::name).collect(Collectors.toSet());
        List<String> words = NameWords.of(prefix);
        index.catchUp(tenant);
        return transactions.load(tenant, loader -> {
            NameIndex known = names.of(tenant, loader);
            List<ObjectId> begun = known.find(new Sought(words, true, typeNames, List.of(), offset + max));
            List<ObjectId> ids = new ArrayList<>(
                    goldens.resolve(loader.session(), List.of(prefix.strip())).values());
            ids.addAll(
                    begun.isEmpty() ? known.find(new Sought(words, false, typeNames, List.of(), offset + max)) : begun);
            Map<ObjectId, Golden> loaded = goldens.load(loader, ids);
            return ids.stream()
                    .filter(loaded::containsKey)
                    .map(loaded::get)
                    .distinct()
                    .filter(golden -> typeNames.contains(golden.type().name())
                            && golden.profile()
                                    .entity()
                                    .activeAt(golden.profile().now()))
                    .skip(offset)
                    .limit(max)
                    .toList();
        });
    }

    /** The entity that holds each id now, under the id as it was given; unknown ids are absent. */
    public Map<String, Golden> entities(Collection<String> ids) {
        return transactions.load(tenant, loader -> {
            Map<String, ObjectId> contributors = goldens.resolve(loader.session(), ids);
            Map<ObjectId, Golden> loaded = goldens.load(loader, contributors.values());
            Map<String, Golden> found = new HashMap<>();
            contributors.forEach((id, contributor) ->
                    Optional.ofNullable(loaded.get(contributor)).ifPresent(golden -> found.put(id, golden)));
            return found;
        });
    }
}
