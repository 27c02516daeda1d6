package kindred.api.reconcile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kindred.model.json.Json;
import kindred.model.record.Content;
import kindred.pipeline.reconcile.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a service says of itself.
 *
 * @param key null for a caller who came with a bearer token
 */
record Manifest(
        String tenant, @Nullable String key, @Nullable String idSource, Schema schema, Addresses addresses) {
    private static final String NO_KEY = "-";

    ObjectNode stable() {
        String base = addresses.service(tenant, key == null ? NO_KEY : key, Addresses.STABLE);
        ObjectNode json = common("{{id}}", "0.1", Addresses.STABLE)
                .put("identifierSpace", addresses.identifierSpace(tenant, idSource))
                .put("schemaSpace", addresses.schemaSpace(tenant));
        json.withObjectProperty("preview").put("url", base + "/preview?id={{id}}");
        ObjectNode suggest = json.putObject("suggest");
        for (String kind : List.of("entity", "type", "property")) {
            suggest.putObject(kind).put("service_url", base).put("service_path", "/suggest/" + kind);
        }
        suggest.withObjectProperty("entity").put("flyout_service_path", "/flyout/entity?id=${id}");
        ObjectNode extend = json.putObject("extend");
        extend.putObject("propose_properties").put("service_url", base).put("service_path", "/extend/propose");
        extend.set("property_settings", settings("name", "label", "help_text"));
        return json;
    }

    ObjectNode draft() {
        ObjectNode json = common("{id}", Addresses.DRAFT).put("standardizedScore", true);
        json.putObject("suggest").put("entity", true).put("type", true).put("property", true);
        json.putObject("extend")
                .put("proposeProperties", true)
                .set("propertySettings", settings("id", "name", "helpText"));
        return json;
    }

    /** 304 if the client has this very manifest. */
    static Response answer(ObjectNode manifest, HttpHeaders headers) {
        String tag = Long.toHexString(Content.hash(manifest.toString()));
        String known = Objects.requireNonNullElse(headers.getHeaderString(HttpHeaders.IF_NONE_MATCH), "");
        boolean unchanged = known.strip().equals("*") || known.contains('"' + tag + '"');
        return (unchanged ? Response.notModified() : Response.ok(manifest, MediaType.APPLICATION_JSON_TYPE))
                .tag(new EntityTag(tag))
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .build();
    }

    private ObjectNode common(String placeholder, String... versions) {
        ObjectNode json = Json.object();
        Stream.of(versions).forEach(json.putArray("versions")::add);
        json.put("name", "Kindred (" + tenant + ")").put("batchSize", Questions.BATCH_SIZE);
        if (key == null) {
            json.putObject("authentication")
                    .put("type", "apiKey")
                    .put("name", HttpHeaders.AUTHORIZATION)
                    .put("in", "header");
        }
        json.putArray("defaultTypes")
                .addAll(schema.holding(List.of()).stream().map(Answers::type).toList());
        json.putObject("view").put("url", addresses.view(tenant, idSource, placeholder));
        json.putObject("preview").put("width", Preview.WIDTH).put("height", Preview.HEIGHT);
        return json;
    }

    /** The two versions differ in what they call a setting's keys. */
    private static ArrayNode settings(String id, String label, String help) {
        ArrayNode settings = Json.array();
        settings.addObject()
                .put(id, Extension.LIMIT)
                .put(label, "Limit")
                .put("type", "number")
                .put("default", 0)
                .put(help, "The most values to return for each row; 0 returns all");
        ArrayNode choices = settings.addObject()
                .put(id, Extension.VALUES)
                .put(label, "Values")
                .put("type", "select")
                .put("default", Extension.OPERATIONAL)
                .put(help, "Whether to add the values that lost survivorship")
                .putArray("choices");
        choices.addObject().put("value", Extension.OPERATIONAL).put("name", "Those of the golden record");
        choices.addObject().put("value", Extension.ALL).put("name", "Those of all sources");
        return settings;
    }
}
