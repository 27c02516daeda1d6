package kindred.api.match;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import kindred.api.testing.Clinic;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StewardshipTest {
    private Clinic clinic;
    private String ann;
    private String bea;

    @BeforeEach
    void loadTwoWhoMayMatch() {
        clinic = new Clinic();
        List<String> uris =
                clinic.load(doctor("ann", "FirstName=Ann", "Licence=1"), doctor("bea", "FirstName=Bea", "Licence=1"));
        ann = uris.get(0);
        bea = uris.get(1);
    }

    private String versionsOnScreen() {
        JsonNode pair = clinic.get("potentialMatches?source=CRM").at("/pairs/0");
        return "&expectedVersions=" + pair.path("firstVersion") + "," + pair.path("secondVersion");
    }

    private void mergeByRule() {
        clinic.load(doctor("ann", "FirstName=Ann", "Email=x"), doctor("bea", "FirstName=Bea", "Email=x"));
    }

    @Test
    void aDecisionOnEntitiesThatHaveChangedGetsTheirCurrentState() {
        String seen = versionsOnScreen();
        clinic.load(doctor("bea", "FirstName=Beatrix", "Licence=1"));

        JsonNode conflict =
                refused(clinic.tenant.steward().post(ann + "/_sameAs?uri=" + bea + seen), ErrorCode.MOVED_ON);
        refused(clinic.tenant.steward().post(ann + "/_notMatch?uri=" + bea + seen), ErrorCode.MOVED_ON);

        assertThat(texts(conflict.path("current"), "/version")).containsExactly("1", "2");
        assertThat(conflict.at("/current/1/attributes/FirstName/0/value").asText())
                .isEqualTo("Beatrix");
        assertThat(clinic.get(bea + "?select=version").path("version").asInt()).isEqualTo(2);
        assertThat(clinic.tenant
                        .steward()
                        .post(ann + "/_sameAs?uri=" + bea + versionsOnScreen())
                        .statusCode())
                .isEqualTo(202);
        refused(
                clinic.tenant.steward().post(ann + "/_notMatch?uri=" + bea + "&expectedVersions=1"),
                ErrorCode.BAD_PARAMETER);
    }

    @Test
    void aMergeDoesNotOverrideARejectionThatItsStewardHasNotSeen() {
        String seen = versionsOnScreen();
        ok(clinic.tenant.steward().post(ann + "/_notMatch?uri=" + bea + seen));

        refused(clinic.tenant.steward().post(ann + "/_sameAs?uri=" + bea + seen), ErrorCode.MOVED_ON);

        assertThat(clinic.tenant
                        .steward()
                        .post(ann + "/_sameAs?overrideNotMatch=true&uri=" + bea + seen)
                        .statusCode())
                .isEqualTo(202);
    }

    @Test
    void theQueueIsFilteredBySource() {
        assertThat(clinic.get("potentialMatches?source=CRM").path("total").asInt())
                .isEqualTo(1);
        assertThat(clinic.get("potentialMatches?source=CLM").path("total").asInt())
                .isZero();
    }

    @Test
    void theTreeAndTheEvidenceSayWhyTwoAreOne() {
        mergeByRule();

        JsonNode tree = clinic.get(bea + "/_crosswalkTree");

        assertThat(tree.path("uri").asText()).isEqualTo(ann);
        assertThat(tree.at("/merges/0/mergeReason").asText()).isEqualTo("Merges found by background merge process");
        assertThat(tree.at("/merges/0/mergeRules").asText()).isEqualTo("Same e-mail address");
        assertThat(tree.at("/merges/0/losers/0/uri").asText()).isEqualTo(bea);
        assertThat(tree.findValues("crosswalks").stream()
                        .map(own -> own.at("/0/uri").asText()))
                .containsExactlyElementsOf(texts(clinic.get(ann).path("crosswalks"), "/uri"));
        assertThat(clinic.get(ann + "/_mergeEvidence?contributorURI=" + bea)
                        .at("/0/loser/attributes/FirstName/0/value")
                        .asText())
                .isEqualTo("Bea");
    }

    @Test
    void eachKindOfUnmergeAnswersWithBothSides() {
        mergeByRule();
        for (String call : List.of("_unmerge", "_treeUnmerge")) {
            JsonNode sides = ok(clinic.tenant.steward().post(ann + "/" + call + "?contributorURI=" + bea));

            assertThat(List.of(sides.at("/a/uri").asText(), sides.at("/b/uri").asText()))
                    .containsExactly(ann, bea);
            refused(
                    clinic.tenant.steward().post(ann + "/" + call + "?contributorURI=" + bea),
                    ErrorCode.NOT_A_CONTRIBUTOR);
            clinic.tenant.steward().post(ann + "/_sameAs?uri=" + bea);
        }

        assertThat(texts(ok(clinic.tenant.steward().post(bea + "/_unmergeAllContributors"))))
                .containsExactly(ann, bea);
    }

    @Test
    void verifyUnmergeShowsWhatWouldLeave() {
        mergeByRule();
        ObjectNode request = Json.object().put("entityUri", ann).put("show", "full");
        assertThat(clinic.ask("entities/_verifyUnmerge", request)
                        .path("unmerge")
                        .asBoolean(true))
                .isFalse();
        clinic.load(doctor("bea", "FirstName=Bea", "Email=y"));

        JsonNode answer = clinic.ask("entities/_verifyUnmerge", request);

        assertThat(texts(answer.path("contributors"))).containsExactly(bea);
        assertThat(answer.at("/second/attributes/FirstName/0/value").asText()).isEqualTo("Bea");
        assertThat(texts(answer.at("/details/contributors"), "/unmerge")).containsExactly("false", "true");
    }
}
