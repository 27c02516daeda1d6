package kindred.api.match;

import static kindred.api.testing.Clinic.array;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.group;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import kindred.api.testing.Clinic;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ScoredMatchesTest {
    private static final ObjectNode ASKED =
            doctor(null, "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds", "Licence=1");

    private Clinic clinic;
    private List<String> uris;

    @BeforeEach
    void loadDoctors() {
        clinic = new Clinic("{\"matchingConfiguration\":{\"tokenCollisionsLimit\":3}}");
        uris = clinic.load(
                doctor("licence", "Licence=1", "Note=private"),
                doctor("both", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds", "Licence=1"),
                doctor("name", "FirstName=NOOR", "LastName=Haddad", "Address.City=Leeds"),
                doctor("nobody", "Licence=9"));
    }

    private JsonNode scored(String query) {
        return clinic.ask("entities/_scoredmatches" + query, array(ASKED)).at("/0/object");
    }

    @Test
    void theScoreIsTheLargestStandalonePlusEveryIncrement() {
        JsonNode matches = scored("");

        assertThat(texts(matches, "/uri")).containsExactly(uris.get(1), uris.get(0), uris.get(2));
        assertThat(texts(matches, "/matchScore")).containsExactly("90", "75", "55");
        assertThat(texts(matches.at("/0/matchGroups"))).containsExactly(group("Licence"), group("NameAndCity"));
        assertThat(matches.at("/0/attributes/LastName/0/value").asText()).isEqualTo("Haddad");
        assertThat(clinic.status().at("/entityTypes/Doctor/entities").asInt())
                .as("nothing is stored")
                .isEqualTo(4);
    }

    @Test
    void parametersPageNarrowAndShapeTheAnswer() {
        assertThat(texts(scored("?max=1&offset=1&cleanse=true"), "/uri")).containsExactly(uris.get(0));
        assertThat(texts(scored("?rules=" + group("NameAndCity")), "/matchScore"))
                .containsExactly("55", "55");
        assertThat(scored("?rules=" + group("NameAndCity") + "&rules=" + group("Licence")))
                .hasSize(3);
        assertThat(scored("?select=uri,type").get(0).fieldNames())
                .toIterable()
                .containsExactly("uri", "type", "matchScore", "matchGroups");
        assertThat(scored("?options=nonOvOnly").at("/0/attributes")).isEmpty();
        assertThat(scored("").findValues("Note")).isEmpty();
        assertThat(scored("?options=sendHidden").findValues("Note")).hasSize(1);
        assertThat(clinic.tenant
                        .reader()
                        .body(array(ASKED))
                        .post("/entities/_scoredmatches?rules=" + group("Lisence"))
                        .<String>path("errorMessage"))
                .contains(group("Licence"));
    }

    @Test
    void eachItemHasItsOwnAnswerOrError() {
        JsonNode items = clinic.ask(
                "entities/_scoredmatches", array(doctor(null, "Licence=none"), doctor(null, "Wrong=1"), ASKED));

        assertThat(items.get(0).toString()).isEqualTo("{\"index\":0,\"successful\":true,\"object\":[]}");
        assertThat(items.at("/1/errors/errorCode").asInt()).isEqualTo(9003);
        assertThat(items.at("/2/object")).hasSize(3);
    }

    @Test
    void postMatchesListsEntitiesUnderTheirRules() {
        JsonNode item = clinic.ask("entities/_matches", array(ASKED)).get(0);

        assertThat(texts(item.path("object").path(group("Licence")), "/uri"))
                .containsExactlyInAnyOrder(uris.get(0), uris.get(1));
        assertThat(item.path("relevance")
                        .path(group("Licence"))
                        .path(uris.get(0))
                        .asDouble())
                .isEqualTo(1.0);
    }

    @Test
    void anOverCollisionedPhraseIsVisibleWhereverItMatters() {
        List<String> more = clinic.load(doctor("third", "Licence=1"), doctor("fourth", "Licence=1"));

        JsonNode item = clinic.ask("entities/_scoredmatches", array(doctor(null, "Licence=1")))
                .get(0);
        JsonNode listed = clinic.ask("entities/_matches/_searchOvercollisioned", "{\"pageSize\":10}")
                .at("/objects/0");
        ObjectNode pair = Json.object().put("first", more.get(0)).put("second", more.get(1));

        assertThat(item.path("object")).isEmpty();
        assertThat(texts(item.path("overcollisionedTokens"))).containsExactly("1");
        assertThat(List.of(
                        listed.path("token").asText(),
                        listed.path("idsCount").asText(),
                        listed.at("/matchRuleLabels/0").asText()))
                .containsExactly("1", "4", "Same licence");
        assertThat(clinic.get(more.get(0) + "/matchTokens")
                        .at("/0/generatedTokens/0/overcollisioned")
                        .asBoolean())
                .isTrue();
        assertThat(clinic.ask("entities/_verifyMatches", pair).at("/matchTokensSummary/common"))
                .isEmpty();
        assertThat(texts(clinic.ask("entities/_verifyMatches?checkOvercollisionedTokens=false", pair)
                        .at("/matchTokensSummary/common")))
                .containsExactly("1");
    }
}
