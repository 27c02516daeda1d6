package kindred.pipeline.search;

import java.util.List;
import java.util.function.Function;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.RelationReads.Linked;

/** Finds and sorts relations, as {@link EntitySearch} does entities. */
public final class RelationSearch {
    private final Searches searches;

    public RelationSearch(Tenants tenants, Transactions transactions) {
        this(Searches.usual(tenants, transactions));
    }

    private RelationSearch(Searches searches) {
        this.searches = searches;
    }

    /** For tasks: first indexes whatever has been written, however much, and may take an hour over a page. */
    public RelationSearch patient() {
        return new RelationSearch(searches.patient());
    }

    public List<Linked> page(Tenant tenant, SearchQuery query, Paging paging) {
        return run(tenant, query, search -> search.page(paging));
    }

    /** The hits above an id, in id order. Start with {@code new ObjectId(0)}; a short page is the last. */
    public List<Linked> scan(Tenant tenant, SearchQuery query, ObjectId after, int max) {
        return run(tenant, query, search -> search.inIdOrder(after, 0, max));
    }

    private List<Linked> run(Tenant tenant, SearchQuery query, Function<Search<Linked>, List<Linked>> work) {
        return searches.run(tenant, query, (session, now) -> new Corpus.OfRelations(tenant, session, now), work);
    }
}
