package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Consumer;
import java.util.function.Function;
import kindred.api.access.Caller;
import kindred.api.http.Query;
import kindred.config.Configurations;
import kindred.config.SavedConfiguration;
import kindred.config.document.Shelf;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/** Reads and writes parts of the configuration for the current request. */
@RequestScoped
class Definitions {
    private final Configurations configurations;
    private final Caller caller;
    private final Query query;
    private final HttpHeaders headers;

    Definitions(Configurations configurations, Caller caller, Query query, HttpHeaders headers) {
        this.configurations = configurations;
        this.caller = caller;
        this.query = query;
        this.headers = headers;
    }

    Response read(String tenant, Function<ObjectNode, JsonNode> part) {
        SavedConfiguration saved = configurations.current(tenant);
        return Preconditions.ok(
                saved, part.apply(query.flag("inheritance", true) ? saved.resolved() : saved.document()));
    }

    Response add(String tenant, Shelf shelf, @Nullable String name, byte[] body) {
        JsonNode json = Json.read(body);
        SavedConfiguration saved = edit(tenant, draft -> shelf.add(draft, name, json));
        return Preconditions.ok(saved, shelf.saved(saved.document(), name, json));
    }

    Response replace(String tenant, Shelf shelf, String name, byte[] body) {
        JsonNode json = Json.read(body);
        SavedConfiguration saved = edit(tenant, draft -> shelf.replace(draft, name, json));
        return Preconditions.ok(saved, shelf.saved(saved.document(), name, json));
    }

    Response remove(String tenant, Shelf shelf, String name) {
        return Preconditions.noContent(edit(tenant, draft -> shelf.remove(draft, name)));
    }

    SavedConfiguration edit(String tenant, Consumer<ObjectNode> edit) {
        return configurations.edit(tenant, caller.name(), Preconditions.of(headers), edit);
    }
}
