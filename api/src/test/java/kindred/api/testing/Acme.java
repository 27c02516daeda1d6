package kindred.api.testing;

import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * The tenant that the OpenAPI document's examples are about. Ines has two records, which have merged; Inez is her
 * potential match by a rule, and Tomas, who lives with her, by a mark; Rui is marked as not a match of hers.
 */
public final class Acme {
    public static final String PERSON = "configuration/entityTypes/Person";

    private static final String INES = "entities/4kQz81aB";
    private static final String LOSER = "entities/7pLm20cX";
    private static final String INEZ = "entities/9aTc55mQ";
    private static final String TOMAS = "entities/3hRw62dN";
    private static final String RUI = "entities/5nVe18kZ";
    private static final String PLACE = "entities/2bXw09eF";
    private static final String RELATION = "relations/8rTn44cD";

    public final TestTenant tenant;

    private final Map<String, String> ids = new HashMap<>();
    private long lastEvent;

    public Acme() {
        this(TestTenant.create());
    }

    public Acme(TestTenant tenant) {
        this.tenant = tenant;
        configure();
        stock();
    }

    /** Waits until something that the server does in the background has come about. */
    public static void eventually(Callable<Boolean> condition) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(2))
                .until(condition);
    }

    /** A record of a person without an address, from CRM. */
    public static ObjectNode person(String key, String firstName, String lastName) {
        ObjectNode json = Clinic.doctor(key, "FirstName=" + firstName, "LastName=" + lastName);
        return json.put("type", PERSON);
    }

    /** The text with the examples' ids replaced by this tenant's. */
    public String real(String text) {
        String real = text;
        for (Map.Entry<String, String> id : ids.entrySet()) {
            real = real.replace(id.getKey(), id.getValue());
        }
        return real;
    }

    /** Lets an id of the examples stand for a real one. Either may be given as a URI. */
    public void name(String example, String real) {
        ids.put(example.substring(example.lastIndexOf('/') + 1), real.substring(real.lastIndexOf('/') + 1));
    }

    public String ines() {
        return real(INES);
    }

    public String loser() {
        return real(LOSER);
    }

    public String inez() {
        return real(INEZ);
    }

    public String tomas() {
        return real(TOMAS);
    }

    public String rui() {
        return real(RUI);
    }

    public String place() {
        return real(PLACE);
    }

    public JsonNode get(String path) {
        return ok(tenant.admin().get("/" + path));
    }

    public JsonNode tasks(String path) {
        return ok(Direct.call(tenant.token("admin"), "GET", "/jobs/" + tenant.id() + "/tasks" + path));
    }

    /** Waits for tasks, matching, and whatever follows the events. */
    public void settle() {
        eventually(() -> tasks("/_total").path("total").asInt() == 0);
        eventually(() -> {
            JsonNode status = ok(Direct.call(Api.operatorToken(), "GET", "/reltio/status/tenant/" + tenant.id()));
            return status.path("matchingQueueSize").asInt() == 0;
        });
    }

    /** Puts the settings, the configuration and the lists back. */
    public void configure() {
        ok(tenant.admin().basePath("").body("{\"tenantName\":\"Acme\"}").post(tenant.url()));
        tenant.configure(example("saveConfiguration").toString());
        ok(tenant.admin().delete("/" + PERSON + "/_skipMatchGroups/SameEmail"));
        ok(tenant.admin().body(example("replaceLookups").toString()).post("/lookups"));
        String streets = example("saveDictionary").asText();
        ok(tenant.admin().body(streets).put("/configuration/dictionaries/streets"));
        ok(tenant.admin()
                .body(streets)
                .queryParam("url", "https://files.example/streets.txt")
                .put("/configuration/dictionaries"));
    }

    /** Puts the people back, under new ids, if anything has happened to them. */
    public void restock() {
        settle();
        if (lastEvent() != lastEvent) {
            call("GET", "entities?activeness=all&select=uri&max=1000")
                    .forEach(entity -> call("DELETE", entity.get("uri").asText()));
            stock();
        }
    }

    private void stock() {
        ObjectNode ines = (ObjectNode) example("saveEntities").get(0);
        ObjectNode billed = person("b-204", "Ines", "Duarte");
        billed.withObjectProperty("attributes").set("Email", ines.at("/attributes/Email"));
        billed.withObject("/crosswalks/0").put("type", "Billing");
        ObjectNode inez = person("p-31", "Inez", "Duarte");
        inez.withObjectProperty("attributes").set("Born", ines.at("/attributes/Born"));
        ObjectNode tomas = person("p-18", "Tomas", "Duarte");
        tomas.withObjectProperty("attributes")
                .set(
                        "Address",
                        Api.json(ines.at("/attributes/Address").toString().replace("p-17", "p-18")));
        JsonNode items = ok(tenant.admin()
                .body(Clinic.array(ines, billed, inez, tomas, person("p-40", "Rui", "Matos")))
                .post("/entities"));
        assertThat(items).allMatch(item -> item.path("successful").asBoolean());
        List<String> people = List.of(INES, LOSER, INEZ, TOMAS, RUI);
        people.forEach(
                uri -> name(uri, items.get(people.indexOf(uri)).get("uri").asText()));

        JsonNode stored = items.at("/0/object");
        name(PLACE, stored.at("/attributes/Address/0/refEntity/objectURI").asText());
        name(RELATION, stored.at("/attributes/Address/0/refRelation/objectURI").asText());
        name("1x9kq0c7ab2de", stored.at("/attributes/FirstName/0/uri").asText());
        name("3c8k2m4p6r1tv", stored.at("/crosswalks/0/uri").asText());
        name(
                "2r5d7f9h4j6ln",
                call("GET", real(RELATION)).at("/crosswalks/0/uri").asText());
        settle();
        call("POST", ines() + "/_notMatch?uri=" + rui());
        call("POST", ines() + "/_setAMatch?uri=" + tomas());
        settle();
        lastEvent = lastEvent();
    }

    private long lastEvent() {
        JsonNode page = call("GET", "_events?max=10000&after=" + lastEvent);
        return page.path("next").asLong();
    }

    private JsonNode call(String verb, String target) {
        return ok(Direct.call(tenant.token("admin"), verb, "/reltio/api/" + tenant.id() + "/" + target));
    }

    private static JsonNode example(String operationId) {
        return Route.named(operationId).body().get("example").deepCopy();
    }
}
