package kindred.api.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.wire.RelationWriter;
import kindred.model.work.Parallel;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.RelationReads.Linked;
import kindred.pipeline.search.RelationSearch;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class RelationSearchResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final RelationSearch search;
    private final Query query;

    RelationSearchResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.search = new RelationSearch(tenants, transactions);
        this.query = query;
    }

    @GET
    @Path("relations")
    @Operation(summary = "A page of the relations that pass a filter")
    public List<ObjectNode> list(String tenant) {
        return page(tenant, new SearchRequest(query));
    }

    @POST
    @Path("relations/_search")
    @Operation(summary = "A page of the relations that pass a filter, with the parameters in the body")
    public List<ObjectNode> search(String tenant, byte[] body) {
        return page(tenant, SearchRequest.of(query, SearchRequest.body(body)));
    }

    @POST
    @Path("relations/_scan")
    @Operation(summary = "Read all the relations that pass a filter, page by page")
    public JsonNode scan(String tenant, byte[] body) {
        Tenant active = tenants.get(tenant);
        Scan scan = Scan.of("relations", query, SearchRequest.body(body));
        List<Linked> found = search.scan(active, scan.request().query(), scan.after(), scan.max());
        return scan.answer(
                found.stream().map(linked -> linked.relation().id()).toList(), write(active, scan.request(), found));
    }

    private List<ObjectNode> page(String tenant, SearchRequest request) {
        Tenant active = tenants.get(tenant);
        return write(active, request, search.page(active, request.query(), request.paging()));
    }

    private List<ObjectNode> write(Tenant tenant, SearchRequest request, List<Linked> relations) {
        RelationWriter writer = new RelationWriter(tenant.configuration(), tenant.lookups());
        Set<String> selected = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        request.parameters().list("select").forEach(field -> selected.add(field.split("\\.", 2)[0]));
        long now = transactions.now();
        return Parallel.map(relations, linked -> {
            ObjectNode json = writer.write(linked.relation(), linked.start(), linked.end(), now);
            json.properties()
                    .removeIf(field -> !selected.isEmpty()
                            && !selected.contains(field.getKey())
                            && !field.getKey().equals("uri"));
            return json;
        });
    }
}
