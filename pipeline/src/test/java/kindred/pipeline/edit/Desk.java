package kindred.pipeline.edit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.EditParser;
import kindred.model.json.Json;
import kindred.model.tenant.TenantSettings;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;

/** A bench whose persons also have phones, read and edited as JSON in single quotes. */
final class Desk {
    final Bench bench;

    Desk() {
        this(new Model(), TenantSettings.DEFAULTS, "");
    }

    /** {@code phoneKeys} are more keys of the nested attribute Line, each followed by a comma. */
    Desk(Model model, TenantSettings settings, String phoneKeys) {
        bench = new Bench(
                model.automatic("SameEmail", "{'exact':[@Email]}")
                        .withAttribute(
                                ("{'uri':'@','type':'Nested',%s'attributes':[{'uri':'@/attributes/Kind','type':'String'},"
                                                + "{'uri':'@/attributes/Number','type':'String'},{'uri':'@/attributes/Hours','type':'String'}]}")
                                        .formatted(phoneKeys)
                                        .replace("@", Model.PERSON + "/attributes/Line")),
                settings);
    }

    static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'));
    }

    /** A person last updated in that year. */
    static Post person(String key, int year, String attributes) {
        return Post.unkeyed()
                .crosswalk(key, year == 0 ? "" : "'updateDate':'" + year + "-01-01T00:00:00Z'")
                .edit(json -> json.set("attributes", json("{" + attributes + "}")));
    }

    JsonNode read(String key) {
        return bench.tenant().writer().write(bench.find(key).orElseThrow(), EntityView.FULL);
    }

    /** The values of an attribute, as in {@code *Ann! Anne-}: operational, pinned, ignored. */
    String show(String key, String name) {
        return show(read(key).path("attributes").path(name));
    }

    String uri(String key, String pointer) {
        return read(key).at("/attributes/" + pointer + "/uri").asText();
    }

    void update(String key, String... changes) {
        update(bench.id(key), changes);
    }

    void update(ObjectId id, String... changes) {
        Tenant tenant = bench.tenant();
        String type = new EntityReads(bench.transactions).typeOf(tenant, id);
        EditParser parser = new EditParser(
                tenant.configuration(), tenant.lookups(), tenant.settings().limits(), type);
        new Edits(bench.transactions)
                .all(tenant, "steward", id, parser.changes(json("[" + String.join(",", changes) + "]"), false));
    }

    static String change(String type, String uri, String value, String crosswalk) {
        return "{'type':'%s_ATTRIBUTE','uri':'%s','newValue':%s,'crosswalk':%s}"
                .formatted(type, uri, value, crosswalk == null ? "null" : "{'type':'CRM','value':'" + crosswalk + "'}");
    }

    static ErrorCode refusal(Runnable action) {
        return org.assertj.core.api.Assertions.catchThrowableOfType(Refusal.class, action::run)
                .code();
    }

    private static String show(JsonNode values) {
        return values.valueStream()
                .map(value -> (value.path("ov").asBoolean() ? "*" : "")
                        + (value.path("value").isObject()
                                ? value.path("value")
                                        .valueStream()
                                        .map(Desk::show)
                                        .map(text -> text.replace("*", ""))
                                        .collect(Collectors.joining(",", "(", ")"))
                                : value.path("value").asText())
                        + (value.has("pin") ? "!" : value.has("ignored") ? "-" : ""))
                .collect(Collectors.joining(" "));
    }
}
