package kindred.api.configuration;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.config.document.Shelf;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The arrays inside an entity type or relation type: {@code attributes}, {@code matchGroups} and the like. */
@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class TypeMemberResource {
    private static final String ALL = "configuration/{objectType}/{name}/{collection}";
    private static final String ONE = ALL + "/{member}";

    private final Definitions definitions;

    TypeMemberResource(Definitions definitions) {
        this.definitions = definitions;
    }

    @GET
    @Path(ALL)
    @Needs(Role.READER)
    @Operation(summary = "List a type's attributes, matchGroups, survivorshipGroups or surrogateCrosswalks")
    public Response list(String tenant, String objectType, String name, String collection) {
        return definitions.read(tenant, Shelf.of(objectType).inside(name, collection)::all);
    }

    @GET
    @Path(ONE)
    @Needs(Role.READER)
    @Operation(summary = "Read one member of a type")
    public Response read(String tenant, String objectType, String name, String collection, String member) {
        Shelf shelf = Shelf.of(objectType).inside(name, collection);
        return definitions.read(tenant, document -> shelf.get(document, member));
    }

    @POST
    @Path(ALL)
    @Operation(summary = "Add one or several members to a type")
    public Response add(String tenant, String objectType, String name, String collection, byte[] body) {
        return definitions.add(tenant, Shelf.of(objectType).inside(name, collection), null, body);
    }

    @POST
    @Path(ONE)
    @Operation(summary = "Add one member to a type")
    public Response addNamed(
            String tenant, String objectType, String name, String collection, String member, byte[] body) {
        return definitions.add(tenant, Shelf.of(objectType).inside(name, collection), member, body);
    }

    @PUT
    @Path(ONE)
    @Operation(summary = "Replace one member of a type")
    public Response replace(
            String tenant, String objectType, String name, String collection, String member, byte[] body) {
        return definitions.replace(tenant, Shelf.of(objectType).inside(name, collection), member, body);
    }

    @DELETE
    @Path(ONE)
    @Operation(summary = "Remove one member of a type")
    public Response remove(String tenant, String objectType, String name, String collection, String member) {
        return definitions.remove(tenant, Shelf.of(objectType).inside(name, collection), member);
    }
}
