package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.config.dictionary.Upload;
import kindred.config.dictionary.UploadedDictionaries;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** A dictionary is named in the path or, since URLs fit badly into paths, by the parameter {@code url}. */
@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class DictionaryResource {
    private static final String ALL = "configuration/dictionaries";
    private static final String ONE = ALL + "/{name}";

    private final UploadedDictionaries dictionaries;
    private final Caller caller;
    private final Query query;

    DictionaryResource(UploadedDictionaries dictionaries, Caller caller, Query query) {
        this.dictionaries = dictionaries;
        this.caller = caller;
        this.query = query;
    }

    @GET
    @Path(ALL)
    @Needs(Role.READER)
    @Operation(summary = "List the tenant's dictionaries, or read the one stored under ?url=")
    public Object list(String tenant) {
        Optional<String> url = query.text("url");
        return url.isPresent() ? read(tenant, url.get()) : dictionaries.list(tenant);
    }

    @GET
    @Path(ONE)
    @Needs(Role.READER)
    @Operation(summary = "Read a dictionary as it was uploaded")
    public JsonNode read(String tenant, String name) {
        return Json.object().put("name", name).put("text", dictionaries.text(tenant, name));
    }

    @PUT
    @Path(ONE)
    @Operation(summary = "Upload a dictionary, as UTF-8 text")
    @RequestBody(content = @Content(mediaType = "text/plain"))
    public Upload save(String tenant, String name, byte[] body) {
        return dictionaries.save(tenant, name, body, caller.name());
    }

    @PUT
    @Path(ALL)
    @Operation(summary = "Upload the dictionary that the configuration names by ?url=")
    @RequestBody(content = @Content(mediaType = "text/plain"))
    public Upload saveUnderUrl(String tenant, byte[] body) {
        return save(tenant, query.required("url"), body);
    }

    @DELETE
    @Path(ONE)
    @Operation(summary = "Delete a dictionary")
    public JsonNode delete(String tenant, String name) {
        dictionaries.delete(tenant, name);
        return Routes.success();
    }

    @DELETE
    @Path(ALL)
    @Operation(summary = "Delete the dictionary stored under ?url=")
    public JsonNode deleteUnderUrl(String tenant) {
        return delete(tenant, query.required("url"));
    }

    @GET
    @Path("configuration/noiseDictionaries/{name}")
    @Needs(Role.READER)
    @Operation(summary = "List the entries of a built-in or uploaded dictionary")
    public List<String> entries(String tenant, String name) {
        return dictionaries.entries(tenant, name);
    }
}
