package kindred.pipeline.search;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import kindred.model.filter.Filter;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.IdSet;
import kindred.store.Session;

/** The search index, for those who rank entities in a way of their own. */
public final class IndexReads {
    private final Searches searches;

    public IndexReads(Tenants tenants, Transactions transactions) {
        this.searches = Searches.usual(tenants, transactions);
    }

    /** Brings the index as far up to date as a search would. */
    public void catchUp(Tenant tenant) {
        searches.caughtUp(tenant, session -> true);
    }

    /**
     * Finds the entities that may pass a filter, without loading any. The filter must name values, and not only exclude
     * some. All calls together may take as long as one search; later ones are refused.
     */
    public Function<Filter, IdSet> holders(Session session) {
        Plan plan = new Plan(new Catalog(session, false, false, new Deadline(searches.limit())), Integer.MAX_VALUE);
        Map<Filter, IdSet> found = new HashMap<>();
        return filter -> found.computeIfAbsent(
                filter,
                absent -> plan.of(new SearchQuery(filter, false, Activeness.ALL))
                        .possible()
                        .listed());
    }
}
