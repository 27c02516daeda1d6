package kindred.api.backup;

import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Direct;
import kindred.api.testing.Route;
import kindred.api.testing.TestTenant;
import kindred.model.json.Json;
import kindred.store.Store;

/**
 * A tenant with something of everything, and what the API said about it. {@code facts} is all that a check needs, so a
 * later version can hold a fixture against what an earlier one recorded.
 */
record Story(ObjectNode facts) {
    private static final String API = "/reltio/api/{tenant}/";
    private static final String QUEUED = "n-2";

    /** Builds on {@link Acme}: merges, marks, relations, pairs, lookups and dictionaries. */
    static Story tell(String id) {
        Acme acme = new Acme(TestTenant.create(id, "{}"));
        TestTenant tenant = acme.tenant;
        ok(Api.operator().body("""
                {"tenantName":"Acme","streamingConfig":{"messaging":{"destinations":[
                  {"name":"golden","provider":"kafka","topic":"kindred.%s.golden","ovOnly":true}]}}}""".formatted(id)).put(tenant.url()));
        ObjectNode configuration = (ObjectNode) acme.get("configuration");
        tenant.configure(
                configuration.put("label", "Tab\t, back\\slash, \\. and 😀").toString());
        ObjectNode edited = Acme.person("p-40", "Rui\\.\n\\N\t", "Matós 😀");
        post(id, edited);
        String nuno = post(id, withEmail("n-1", "nuno@example.org"));
        String activity = ok(tenant.admin()
                        .body(acme.real(
                                Route.named("addActivity").body().get("example").toString()))
                        .post("/activities"))
                .get("uri")
                .asText();
        // Finished tasks are forgotten in time, and a paused one is not.
        String task = ok(tenant.admin().body("FirstName\n").post("/imports?size=100"))
                .at("/0/id")
                .asText();
        String taskPath = "/jobs/{tenant}/tasks/" + task;
        ok(Api.operator().put(taskPath + "/_pause", id));
        Acme.eventually(() -> get(id, taskPath).path("status").asText().equals("PAUSED"));

        ObjectNode facts = Json.object()
                .put("tenant", id)
                .put("winner", acme.ines())
                .put("loser", acme.loser())
                .put("twinOfQueued", nuno)
                .put(
                        "reconcile",
                        URI.create(tenant.newReconcileKey("{\"name\":\"Marketing\"}")
                                        .get("url")
                                        .asText())
                                .getPath());
        facts.set("client", tenant.newClient("steward"));
        settle(id);
        List<String> paths = new ArrayList<>(List.of(
                "/reltio/tenants/{tenant}",
                "/reltio/tenants/{tenant}/clients",
                "/reltio/tenants/{tenant}/reconcileKeys",
                taskPath));
        Stream.of(
                        "configuration",
                        "configuration/_history/1",
                        "configuration/dictionaries/streets",
                        "lookups",
                        "potentialMatches",
                        "relations",
                        "entities?filter=equals(attributes.LastName,Duarte)",
                        "entities/_byCrosswalk/b-204?type=Billing",
                        "_events?max="
                                + get(id, API + "_events?max=10000").get("next").asLong(),
                        activity,
                        acme.loser(),
                        acme.place(),
                        acme.rui(),
                        acme.rui() + "/_changes")
                .forEach(path -> paths.add(API + path));
        Stream.of(
                        "",
                        "/_changes",
                        "/_matches",
                        "/_notMatch",
                        "/_setAMatch",
                        "/_crosswalkTree",
                        "/_mergeEvidence",
                        "/_groups")
                .forEach(path -> paths.add(API + acme.ines() + path));
        paths.forEach(path -> facts.withObjectProperty("answers").set(path, get(id, path)));
        return new Story(facts);
    }

    String tenant() {
        return facts.get("tenant").asText();
    }

    /** Posts the twin of a person, and keeps the matcher from it while the work runs. */
    void withQueuedRecord(Store store, String schema, Runnable work) {
        store.write(schema, session -> {
            session.locks().merging("Person");
            ok(Api.operator()
                    .body(Clinic.array(withEmail(QUEUED, "nuno@example.org")))
                    .post(API + "entities", tenant()));
            work.run();
            assertThat(status(tenant()).get("matchingQueueSize").asInt()).isEqualTo(1);
            return true;
        });
    }

    /** The tenant with this id reads as recorded, matches what was queued, admits its clients, and takes new work. */
    void assertLivesOnAs(String id) {
        settle(id);
        List<String> differences = new ArrayList<>();
        assertThat(facts.get("answers")).hasSizeGreaterThan(20);
        facts.get("answers")
                .forEachEntry((path, recorded) -> compare(
                        path, Json.read(recorded.toString().replace(tenant(), id)), get(id, path), differences));
        assertThat(differences).isEmpty();
        assertThat(get(id, API + "entities/_byCrosswalk/" + QUEUED + "?type=CRM")
                        .at("/0/object/uri")
                        .asText())
                .isEqualTo(text("twinOfQueued"));
        ok(Api.anonymous().get(text("reconcile").replace(tenant(), id)));

        String newcomer = post(id, Acme.person("x-1", "Vera", "Lima"));
        assertThat(facts.toString()).doesNotContain(newcomer);
        assertThat(post(id, withEmail("x-2", "ines@example.org"))).isEqualTo(text("winner"));
        long pairs = get(id, API + "potentialMatches").get("total").asLong();
        ok(Api.operator().post(API + newcomer + "/_setAMatch?uri=" + text("twinOfQueued"), id));
        settle(id);
        assertThat(get(id, API + "potentialMatches").get("total").asLong()).isEqualTo(pairs + 1);
        assertThat(get(id, API + "entities?filter=equals(attributes.LastName,Lima)")
                        .findValuesAsText("uri"))
                .contains(newcomer);
        JsonNode split = ok(Api.bearing(TestTenant.login(facts.get("client")))
                .post(API + text("winner") + "/_unmerge?contributorURI=" + text("loser"), id));
        assertThat(split.at("/b/uri").asText()).isEqualTo(text("loser"));
        List<Long> sequences = get(id, API + "_events?max=10000")
                .get("events")
                .valueStream()
                .map(event -> event.get("sequence").asLong())
                .toList();
        assertThat(sequences)
                .isEqualTo(LongStream.rangeClosed(1, sequences.size()).boxed().toList());
    }

    /** Posts a record, and answers the URI of its entity after matching. */
    static String post(String id, JsonNode record) {
        JsonNode item = ok(Api.operator().body(Clinic.array(record)).post(API + "entities?waitForMatch=true", id))
                .get(0);
        assertThat(item.path("matched").asBoolean()).as(item::toString).isTrue();
        return item.get("uri").asText();
    }

    static JsonNode get(String id, String path) {
        return ok(Direct.call(Api.operatorToken(), "GET", path.replace("{tenant}", id)));
    }

    static void settle(String id) {
        Acme.eventually(() -> {
            JsonNode status = status(id);
            return status.get("matchingQueueSize").asInt()
                            + status.get("eventsQueueSize").asInt()
                    == 0;
        });
    }

    private static JsonNode status(String id) {
        return get(id, "/reltio/status/tenant/{tenant}");
    }

    private static ObjectNode withEmail(String key, String email) {
        return Clinic.doctor(key, "FirstName=Nuno", "Email=" + email).put("type", Acme.PERSON);
    }

    private String text(String fact) {
        return facts.get(fact).asText();
    }

    /** A later version may add keys to an object, and change nothing else. */
    private static void compare(String place, JsonNode recorded, JsonNode found, List<String> differences) {
        if (recorded.isObject() && found.isObject()) {
            recorded.forEachEntry((key, value) -> compare(place + " " + key, value, found.path(key), differences));
        } else if (recorded.isArray() && found.isArray() && recorded.size() == found.size()) {
            for (int i = 0; i < recorded.size(); i++) {
                compare(place + " " + i, recorded.get(i), found.get(i), differences);
            }
        } else if (!recorded.equals(found)) {
            differences.add(place + ": was " + recorded + ", is " + found);
        }
    }
}
