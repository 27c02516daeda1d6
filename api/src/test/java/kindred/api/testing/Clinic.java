package kindred.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import kindred.model.json.Json;

/** A tenant of doctors, with one automatic rule (e-mail) and two suspect ones (licence; name and city). */
public final class Clinic {
    public static final String DOCTOR = "configuration/entityTypes/Doctor";

    public final TestTenant tenant;

    public Clinic() {
        this("{}");
    }

    public Clinic(String physicalConfiguration) {
        tenant = TestTenant.create(physicalConfiguration).configure(resource("/clinic.json"));
    }

    public static String resource(String name) {
        try (InputStream text = Clinic.class.getResourceAsStream(name)) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String group(String name) {
        return DOCTOR + "/matchGroups/" + name;
    }

    /** Values are written {@code Name=text} or {@code Address.City=text}; a null key gives no crosswalk. */
    public static ObjectNode doctor(String key, String... values) {
        ObjectNode json = Json.object().put("type", DOCTOR);
        ObjectNode attributes = json.putObject("attributes");
        for (String value : values) {
            String[] parts = value.split("=", 2);
            ObjectNode level = attributes;
            if (parts[0].contains(".")) {
                ArrayNode nested = attributes.withArrayProperty(parts[0].substring(0, parts[0].indexOf('.')));
                level = (nested.isEmpty() ? nested.addObject() : (ObjectNode) nested.get(0))
                        .withObjectProperty("value");
            }
            level.withArrayProperty(parts[0].substring(parts[0].indexOf('.') + 1))
                    .addObject()
                    .put("value", parts[1]);
        }
        if (key != null) {
            json.putArray("crosswalks")
                    .addObject()
                    .put("type", "configuration/sources/CRM")
                    .put("value", key);
        }
        return json;
    }

    public static String array(JsonNode... items) {
        return Json.array().addAll(List.of(items)).toString();
    }

    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    public static List<String> texts(JsonNode array, String pointer) {
        return array.valueStream().map(item -> item.at(pointer).asText()).toList();
    }

    /** Posts records that must be accepted, waits for matching, and returns the URI of each one's entity. */
    public List<String> load(JsonNode... records) {
        JsonNode items =
                Api.ok(tenant.writer().body(array(records)).post("/entities?waitForMatch=true&returnObjects=false"));
        assertThat(items)
                .allMatch(item -> item.path("successful").asBoolean()
                        && item.path("matched").asBoolean());
        return texts(items, "/uri");
    }

    public JsonNode get(String path) {
        return Api.ok(tenant.reader().get("/" + path));
    }

    public JsonNode ask(String path, Object body) {
        return Api.ok(tenant.reader().body(body.toString()).post("/" + path));
    }

    public JsonNode status() {
        return Api.ok(Api.bearing(tenant.token("reader")).get("/reltio/status/tenant/" + tenant.id() + "?counts=true"));
    }
}
