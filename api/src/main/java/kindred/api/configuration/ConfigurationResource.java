package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.config.Configurations;
import kindred.config.SavedConfiguration;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class ConfigurationResource {
    private static final int LONGEST_HISTORY_PAGE = 100;

    private final Configurations configurations;
    private final Saves saves;
    private final Query query;

    ConfigurationResource(Configurations configurations, Saves saves, Query query) {
        this.configurations = configurations;
        this.saves = saves;
        this.query = query;
    }

    @PUT
    @Path("configuration")
    @Needs(Role.ADMIN)
    @Operation(summary = "Replace the business configuration")
    public Response replace(String tenant, @Context HttpHeaders headers, byte[] body) {
        return saves.replace(tenant, headers, Json.read(body));
    }

    @GET
    @Path("configuration")
    @Operation(summary = "Read the business configuration, with inheritance resolved")
    public Response read(String tenant) {
        SavedConfiguration saved = configurations.current(tenant);
        return Preconditions.ok(saved, selected(saved.resolved()));
    }

    @GET
    @Path("configuration/_noInheritance")
    @Operation(summary = "Read the business configuration as it was saved")
    public Response readOwn(String tenant) {
        SavedConfiguration saved = configurations.current(tenant);
        return Preconditions.ok(saved, selected(saved.document()));
    }

    @GET
    @Path("configuration/_history")
    @Operation(summary = "List versions of the configuration, newest first, with inheritance resolved")
    public JsonNode history(String tenant) {
        return versions(tenant, SavedConfiguration::resolved);
    }

    @GET
    @Path("configuration/_history/_noInheritance")
    @Operation(summary = "List versions of the configuration, newest first, as they were saved")
    public JsonNode ownHistory(String tenant) {
        return versions(tenant, SavedConfiguration::document);
    }

    private JsonNode versions(String tenant, Function<SavedConfiguration, ObjectNode> view) {
        int offset = query.integer("offset", 0, 0, Integer.MAX_VALUE);
        int max = query.integer("max", 10, 1, LONGEST_HISTORY_PAGE);
        ArrayNode history = Json.array();
        for (SavedConfiguration saved : configurations.history(tenant, offset, max)) {
            history.add(VersionResource.entry(saved, selected(view.apply(saved))));
        }
        return history;
    }

    private ObjectNode selected(ObjectNode document) {
        List<String> keys = query.list("select");
        return keys.isEmpty()
                ? document
                : document.retain(Stream.concat(Stream.of("uri"), keys.stream()).toList());
    }
}
