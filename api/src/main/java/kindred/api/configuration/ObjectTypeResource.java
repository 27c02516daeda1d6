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

/** The arrays at the configuration's root: {@code sources}, {@code entityTypes} and the like. */
@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class ObjectTypeResource {
    private static final String ALL = "configuration/{objectType}";
    private static final String ONE = ALL + "/{name}";

    private final Definitions definitions;

    ObjectTypeResource(Definitions definitions) {
        this.definitions = definitions;
    }

    @GET
    @Path(ALL)
    @Needs(Role.READER)
    @Operation(summary = "List the sources, or the types of one kind")
    public Response list(String tenant, String objectType) {
        return definitions.read(tenant, Shelf.of(objectType)::all);
    }

    @GET
    @Path(ONE)
    @Needs(Role.READER)
    @Operation(summary = "Read one source or type")
    public Response read(String tenant, String objectType, String name) {
        return definitions.read(tenant, document -> Shelf.of(objectType).get(document, name));
    }

    @POST
    @Path(ALL)
    @Operation(summary = "Add one or several sources or types")
    public Response add(String tenant, String objectType, byte[] body) {
        return definitions.add(tenant, Shelf.of(objectType), null, body);
    }

    @POST
    @Path(ONE)
    @Operation(summary = "Add one source or type")
    public Response addNamed(String tenant, String objectType, String name, byte[] body) {
        return definitions.add(tenant, Shelf.of(objectType), name, body);
    }

    @PUT
    @Path(ONE)
    @Operation(summary = "Replace one source or type")
    public Response replace(String tenant, String objectType, String name, byte[] body) {
        return definitions.replace(tenant, Shelf.of(objectType), name, body);
    }

    @DELETE
    @Path(ONE)
    @Operation(summary = "Remove one source or type")
    public Response remove(String tenant, String objectType, String name) {
        return definitions.remove(tenant, Shelf.of(objectType), name);
    }
}
