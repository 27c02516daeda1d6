package kindred.pipeline.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kindred.model.entity.ObjectId;
import kindred.model.filter.MatchFacts;
import kindred.model.profile.Profile;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.IdSet;

/** Finds, counts and sorts entities. A search that takes too long is refused. */
public final class EntitySearch {
    private final Searches searches;

    public EntitySearch(Tenants tenants, Transactions transactions) {
        this(Searches.usual(tenants, transactions));
    }

    EntitySearch(Searches searches) {
        this.searches = searches;
    }

    /** For tasks: first indexes whatever has been written, however much, and may take an hour over a page. */
    public EntitySearch patient() {
        return new EntitySearch(searches.patient());
    }

    public List<Profile> page(Tenant tenant, SearchQuery query, Paging paging) {
        return run(tenant, query, search -> search.page(paging));
    }

    /** The hits above an id, in id order. Start with {@code new ObjectId(0)}; a short page is the last. */
    public List<Profile> scan(Tenant tenant, SearchQuery query, ObjectId after, int max) {
        return run(tenant, query, search -> search.inIdOrder(after, 0, max));
    }

    public long total(Tenant tenant, SearchQuery query) {
        return run(tenant, query, search -> search.hits().size());
    }

    /** For each facet's property, the counts by value. */
    public Map<String, Map<String, Long>> facets(Tenant tenant, SearchQuery query, List<Facet> facets) {
        return run(tenant, query, search -> {
            IdSet hits = search.hits();
            Map<String, Map<String, Long>> answer = new LinkedHashMap<>();
            for (Facet facet : facets) {
                FacetCounts counts = new FacetCounts(facet);
                search.values(facet.property(), hits, false, counts);
                answer.put(facet.property(), counts.page());
            }
            return answer;
        });
    }

    /** How many hits have a match score from each edge up to the next; only the last bar includes its end. */
    public long[] matchScores(Tenant tenant, SearchQuery query, double[] edges) {
        return run(tenant, query, search -> {
            long[] counts = new long[edges.length - 1];
            search.values(MatchFacts.SCORE, search.hits(), false, (value, holders, inOrder) -> {
                double score = value.magnitude().doubleValue();
                if (score >= edges[0] && score <= edges[counts.length]) {
                    int found = Arrays.binarySearch(edges, score);
                    counts[Math.min(counts.length - 1, found < 0 ? -found - 2 : found)] += holders.size();
                }
                return true;
            });
            return counts;
        });
    }

    /** The match properties of these entities, by id. */
    public Map<ObjectId, MatchFacts> matchFacts(Tenant tenant, List<Profile> profiles) {
        return searches.transactions()
                .read(
                        tenant,
                        session -> MatchTotals.of(
                                session, profiles.stream().map(Profile::entity).toList()));
    }

    private <R> R run(Tenant tenant, SearchQuery query, Function<Search<Profile>, R> work) {
        return searches.run(tenant, query, (session, now) -> new Corpus.OfEntities(tenant, session, now), work);
    }
}
