package kindred.api.match;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.group;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import kindred.api.testing.Clinic;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ann and Bea match by both suspect rules; Bea and Cat by licence alone. */
@QuarkusTest
class ReviewTest {
    private Clinic clinic;
    private String ann;
    private String bea;
    private String cat;

    @BeforeEach
    void loadDoctors() {
        clinic = new Clinic();
        List<String> uris = clinic.load(
                doctor("ann", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds", "Licence=1"),
                doctor("bea", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds", "Licence=1", "Licence=2"),
                doctor("cat", "Licence=2"));
        ann = uris.get(0);
        bea = uris.get(1);
        cat = uris.get(2);
    }

    @Test
    void matchesAreListedUnderEachRuleWithTheStoredScore() {
        JsonNode matches = clinic.get(ann + "/_matches?deep=1");

        assertThat(matches.fieldNames()).toIterable().containsExactlyInAnyOrder(group("Licence"), group("NameAndCity"));
        assertThat(matches).allSatisfy(entries -> {
            assertThat(texts(entries, "/object/uri")).containsExactly(bea);
            assertThat(texts(entries, "/matchScore")).containsExactly("85");
        });
        assertThat(clinic.get(ann + "/_matches?deep=1&forceMatch=true").findValues("matchScore"))
                .isEqualTo(matches.findValues("matchScore"));
        assertThat(clinic.get(ann + "/_matches?type=automatic")).isEmpty();
    }

    @Test
    void matchesOfMatchesAreMixedInOrSetApart() {
        assertThat(texts(clinic.get(ann + "/_matches").path(group("Licence")), "/object/uri"))
                .containsExactly(bea, cat);
        assertThat(texts(clinic.get(ann + "/_matches?transitive=true").path("transitive"), "/object/uri"))
                .containsExactly(cat);
        assertThat(texts(clinic.get(ann + "/_matches?max=1&showObject=" + cat).path(group("Licence")), "/object/uri"))
                .containsExactly(cat);

        JsonNode transitive = clinic.get(ann + "/_transitiveMatches?sort=score&order=asc&markMatchedValues=true");
        JsonNode values = transitive.at("/1/object/attributes");
        assertThat(texts(transitive.at("/1/matchedValues").path(group("NameAndCity"))))
                .containsExactlyInAnyOrder(
                        values.at("/FirstName/0/uri").asText(),
                        values.at("/LastName/0/uri").asText(),
                        values.at("/Address/0/value/City/0/uri").asText());
        assertThat(texts(transitive, "/direct")).containsExactly("false", "true");
        assertThat(texts(transitive.at("/0/shortestTransitiveMatchPath"), "/match"))
                .containsExactly(bea, cat);
    }

    @Test
    void theQueueRunsFromTheHighestScoreDownInPages() {
        JsonNode first = clinic.get("potentialMatches?max=1&returnObjects=true");
        JsonNode second = clinic.get(
                "potentialMatches?max=1&cursor=" + first.path("cursor").asText());

        assertThat(first.path("total").asInt()).isEqualTo(2);
        assertThat(List.of(
                        first.at("/pairs/0/first").asText(),
                        first.at("/pairs/0/secondObject/uri").asText()))
                .containsExactly(ann, bea);
        assertThat(texts(second.at("/pairs/0/matchRules"))).containsExactly(group("Licence"));
        assertThat(second.at("/pairs/0/matchScore").asInt()).isEqualTo(70);
        assertThat(second.path("cursor").isNull()).isTrue();
        assertThat(clinic.get("potentialMatches?rule=" + group("NameAndCity"))
                        .path("total")
                        .asInt())
                .isEqualTo(1);
        assertThat(texts(clinic.get("potentialMatches?type=Doctor&maxScore=80").path("pairs"), "/second"))
                .containsExactly(cat);
        refused(clinic.tenant.reader().get("/potentialMatches?cursor=what"), ErrorCode.BAD_PARAMETER);
        refused(clinic.tenant.reader().queryParam("rule", "a\0").get("/potentialMatches"), ErrorCode.BAD_PARAMETER);
    }

    @Test
    void sameAsMergesIntoTheOldestAndTheQueueFollows() {
        Response merged = clinic.tenant.steward().post(bea + "/_sameAs?uri=" + ann);

        assertThat(merged.statusCode()).isEqualTo(202);
        assertThat(merged.<String>path("uri")).isEqualTo(ann);
        assertThat(merged.<List<String>>path("crosswalks.value")).containsExactlyInAnyOrder("ann", "bea");
        assertThat(clinic.get("potentialMatches").path("pairs"))
                .singleElement()
                .satisfies(pair -> assertThat(List.of(
                                pair.path("first").asText(), pair.path("second").asText()))
                        .containsExactly(ann, cat));
    }

    @Test
    void severalEntitiesMergeIntoAnExplicitWinner() {
        Response merged =
                clinic.tenant.steward().body(List.of(ann, bea, cat)).post("/entities/_same?explicitWinner=" + cat);

        assertThat(merged.<String>path("uri")).isEqualTo(cat);
        assertThat(clinic.get(ann).path("crosswalks")).hasSize(3);
        refused(clinic.tenant.steward().body(List.of(ann)).post("/entities/_same"), ErrorCode.BAD_PARAMETER);
        refused(clinic.tenant.steward().post(ann + "/_sameAs"), ErrorCode.BAD_PARAMETER);
        refused(clinic.tenant.steward().post(ann + "/_sameAs?uri=entities/00000001"), ErrorCode.NOT_FOUND);
    }

    @Test
    void notMatchKeepsAPairApartUntilItIsLifted() {
        ok(clinic.tenant.steward().post(ann + "/_notMatch?uri=" + bea));
        clinic.load(doctor("ann", "Email=n@example.com"), doctor("bea", "Email=n@example.com"));

        assertThat(clinic.get(bea).path("uri").asText()).isEqualTo(bea);
        assertThat(clinic.get(ann + "/_matches")).isEmpty();
        assertThat(texts(clinic.get(bea + "/_notMatch"), "/object/uri")).containsExactly(ann);

        ok(clinic.tenant.steward().delete(bea + "/_notMatch?uri=" + ann));

        assertThat(clinic.get(bea).path("uri").asText()).isEqualTo(ann);
    }

    @Test
    void aManualMatchIsListedUnderManual() {
        ok(clinic.tenant.steward().post(ann + "/_setAMatch?uri=" + cat));

        assertThat(texts(clinic.get(cat + "/_matches?deep=1").path("manual"), "/object/uri"))
                .containsExactly(ann);
        assertThat(texts(clinic.get(cat + "/_setAMatch?returnObjects=false"), "/uri"))
                .containsExactly(ann);

        ok(clinic.tenant.steward().delete(ann + "/_setAMatch?uri=" + cat));

        assertThat(clinic.get(cat + "/_matches").has("manual")).isFalse();
    }
}
