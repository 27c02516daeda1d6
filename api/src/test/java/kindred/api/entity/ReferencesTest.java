package kindred.api.entity;

import static kindred.api.testing.Acme.PERSON;
import static kindred.api.testing.Acme.person;
import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.array;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kindred.api.testing.Acme;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;

/** People who share an address: references, relations, households, and what an erasure leaves of them. */
@QuarkusTest
class ReferencesTest {
    @Test
    void aRelationShowsAsAReferenceAndMakesAHouseholdUntilItIsDeleted() {
        Acme acme = new Acme();
        assertThat(household(acme, acme.ines())).containsExactly(acme.ines(), acme.tomas());
        assertThat(acme.get(acme.inez() + "/_groups")).isEmpty();

        String uri = ok(acme.tenant
                        .writer()
                        .body("""
                [{"type":"LivesAt","attributes":{"Use":[{"value":"Lodging"}]},
                  "startObject":{"objectURI":"%s"},"endObject":{"objectURI":"%s"}}]""".formatted(acme.inez(), acme.place()))
                        .post("/relations"))
                .at("/0/uri")
                .asText();
        acme.settle();
        JsonNode relation = acme.get(uri);
        assertThat(relation.at("/startObject/objectURI").asText()).isEqualTo(acme.inez());
        assertThat(relation.at("/endObject/label").asText()).isEqualTo("12 Rua Nova, Porto");
        JsonNode address = acme.get(acme.inez()).at("/attributes/Address/0");
        assertThat(address.at("/refRelation/objectURI").asText()).isEqualTo(uri);
        assertThat(address.at("/value/Street/0/value").asText()).isEqualTo("12 Rua Nova");
        assertThat(address.at("/value/Use/0/value").asText()).isEqualTo("Lodging");
        assertThat(household(acme, acme.inez())).containsExactly(acme.ines(), acme.inez(), acme.tomas());
        assertThat(acme.get("groupings?rule=" + PERSON + "/matchGroups/Household")
                        .get("groups"))
                .singleElement()
                .satisfies(group -> {
                    assertThat(group.get("type").asText()).isEqualTo("configuration/groupingTypes/Household");
                    assertThat(group.get("members")).hasSize(3);
                });

        ok(acme.tenant.writer().delete("/" + uri));
        acme.settle();
        refused(acme.tenant.reader().get("/" + uri), ErrorCode.NOT_FOUND);
        assertThat(acme.get(acme.inez()).get("attributes").has("Address")).isFalse();
        assertThat(household(acme, acme.ines())).containsExactly(acme.ines(), acme.tomas());
    }

    @Test
    void afterAnErasureNoRouteShowsAValue() {
        Acme acme = new Acme();
        List<String> values = List.of("Ines", "ines@example.org", "p-17", "b-204");
        ok(acme.tenant
                .reader()
                .body("{\"description\":\"Ines rang\",\"items\":[{\"objectUri\":\"" + acme.loser() + "\"}]}")
                .post("/activities"));
        String byEmail = "entities?activeness=all&filter=equals(attributes.Email,'ines@example.org')";
        assertThat(acme.get(byEmail)).hasSize(1);
        assertThat(acme.get("_events?max=10000").toString()).contains(values);
        assertThat(acme.get("activities").toString()).contains("Ines rang");

        JsonNode receipt = ok(acme.tenant.admin().post("/" + acme.ines() + "/_erase"));
        assertThat(texts(receipt.get("contributors"))).containsExactly(acme.ines(), acme.loser());
        assertThat(receipt.get("erased")).hasSize(3).allMatch(count -> count.asInt() > 0);
        assertThat(texts(receipt.get("notReached"), "/place"))
                .containsExactly("kafka", "backups", "exports", "referencedEntities", "unlinkedText");
        assertThat(texts(receipt.at("/notReached/3/uris"))).containsExactly(acme.place());

        acme.settle();
        assertThat(acme.get(byEmail)).isEmpty();
        for (String gone : List.of(acme.ines(), acme.loser(), acme.ines() + "/_changes", acme.loser() + "/_changes")) {
            refused(acme.tenant.reader().get("/" + gone), ErrorCode.NOT_FOUND);
        }
        for (String path : List.of(
                "_events?max=10000",
                "activities",
                "entities?activeness=all",
                "relations?activeness=all",
                "potentialMatches?returnObjects=true",
                "entities/_facets?facet=attributes.FirstName,attributes.Email,crosswalks.value",
                acme.tomas() + "/_groups",
                acme.rui() + "/_notMatch")) {
            assertThat(acme.get(path).toString()).as(path).doesNotContainIgnoringCase(values.toArray(String[]::new));
        }
        assertThat(acme.get("_events?max=10000").findValues("body")).anySatisfy(event -> {
            assertThat(event.get("type").asText()).isEqualTo("ENTITY_REMOVED");
            assertThat(event.path("erased").asBoolean()).isTrue();
            assertThat(texts(event.path("uris"))).containsExactly(acme.ines(), acme.loser());
        });
        assertThat(acme.get(acme.tomas())
                        .at("/attributes/Address/0/value/City/0/value")
                        .asText())
                .isEqualTo("Porto");
    }

    @Test
    void underARealConfigurationTwoPeopleAtOneAddressMerge() throws IOException {
        String data = System.getenv()
                .getOrDefault("KINDRED_TEST_DATA", System.getProperty("kindred.root") + "/../shared/data");
        Path file = Path.of(data, "configs", "b2c.json");
        assumeTrue(Files.exists(file), "KINDRED_TEST_DATA has no real configurations");
        TestTenant tenant = TestTenant.create().configure(Files.readString(file));

        JsonNode items = ok(tenant.writer()
                .body(array(
                        resident("s-1", "Robert", "4 Elm Street"),
                        resident("s-2", "Bob", "4 Elm Street"),
                        resident("s-3", "Robert", "90 Canal Road")))
                .post("/entities?waitForMatch=true"));
        assertThat(items).allMatch(item -> item.path("matched").asBoolean());
        List<String> uris = texts(items, "/uri");
        assertThat(uris.get(1)).isEqualTo(uris.get(0)).isNotEqualTo(uris.get(2));
        JsonNode merged = ok(tenant.reader().get("/" + uris.get(0)));
        assertThat(texts(merged.get("crosswalks"), "/value")).containsExactly("s-1", "s-2");
        assertThat(texts(merged.at("/attributes/FirstName"), "/value")).containsExactlyInAnyOrder("Robert", "Bob");
        assertThat(texts(merged.at("/attributes/Address"), "/value/AddressLine1/0/value"))
                .containsOnly("4 Elm Street");
        assertThat(ok(tenant.reader().get("/entities/_total?filter=equals(type,'Location')"))
                        .get("total")
                        .asInt())
                .isEqualTo(2);
        assertThat(texts(ok(tenant.reader().get("/" + uris.get(0) + "/_crosswalkTree"))
                        .at("/merges/0/mergeRulesUris")))
                .containsExactly("configuration/entityTypes/Individual/matchGroups/BaseRule01");
    }

    private static List<String> household(Acme acme, String member) {
        return texts(acme.get(member + "/_groups").at("/0/members"), "/uri");
    }

    private static ObjectNode resident(String key, String firstName, String street) {
        ObjectNode json = person(key, firstName, "Okonkwo").put("type", "configuration/entityTypes/Individual");
        json.withObject("/crosswalks/0").put("type", "configuration/sources/Salesforce");
        json.withObjectProperty("attributes").put("DoB", "1971-06-02").set("Address", json("""
                [{"value":{"AddressLine1":[{"value":"%s"}],"City":[{"value":"Dayton"}],"AddressType":[{"value":"Home"}]},
                  "refEntity":{"crosswalks":[{"type":"configuration/sources/Salesforce","value":"Surrogate"}]},
                  "refRelation":{"crosswalks":[{"type":"configuration/sources/Salesforce","value":"%s/home"}]}}]""".formatted(street, key)));
        return json;
    }
}
