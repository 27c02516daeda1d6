package kindred.api.match;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the console needs besides the decisions: who is calling, a merge's result beforehand, and statistics. */
@QuarkusTest
class OverviewTest {
    private static final String RULES = "configuration/entityTypes/P/matchGroups/";
    private static final String CONFIGURATION = """
            {"uri":"configuration","sources":[{"uri":"configuration/sources/CRM"}],
             "entityTypes":[{"uri":"configuration/entityTypes/Q"},{"uri":"configuration/entityTypes/P",
               "attributes":[{"uri":"configuration/entityTypes/P/attributes/Name","name":"Name","type":"String"},
                             {"uri":"configuration/entityTypes/P/attributes/Mail","name":"Mail","type":"String"}],
               "matchGroups":[
                 {"uri":"configuration/entityTypes/P/matchGroups/Mail","type":"automatic","rule":{"exact":["Mail"]}},
                 {"uri":"configuration/entityTypes/P/matchGroups/Name","type":"relevance_based","scoreStandalone":65,
                  "rule":{"exact":["Name"],"actionThresholds":[{"type":"potential_match","threshold":"0.5-1"}]}}]}]}""";

    private TestTenant tenant;

    @BeforeEach
    void configure() {
        tenant = TestTenant.create().configure(CONFIGURATION);
    }

    @Test
    void aCallerLearnsTheRolesThatItsOwnImply() {
        JsonNode client = tenant.newClient("steward");

        assertThat(Api.ok(Api.bearing(TestTenant.login(client)).get("/reltio/me")))
                .isEqualTo(Api.json("""
                        {"user":%s,"operator":false,"tenants":[{"id":"%s","roles":["reader","steward"]}]}""".formatted(client.get("clientId"), tenant.id())));
        JsonNode operator = Api.ok(Api.operator().get("/reltio/me"));
        assertThat(operator.get("operator").asBoolean()).isTrue();
        assertThat(operator.get("tenants")).contains(Api.json("""
                {"id":"%s","roles":["reader","writer","steward","admin"]}""".formatted(tenant.id())));
    }

    @Test
    void aPreviewIsWhatTheMergeThenGivesAndStoresNothing() {
        List<String> uris = post(List.of(person(1, "Ann", "a@x"), person(2, "Ann", "b@x")));
        String call = "/" + uris.get(1) + "/%s?select=uri,attributes,crosswalks&uri=" + uris.get(0);

        JsonNode preview = Api.ok(tenant.reader().get(call.formatted("_mergePreview")));

        assertThat(preview.at("/attributes/Mail")).hasSize(2);
        assertThat(statistics("").get("merges").asInt()).isZero();
        assertThat(Api.json(tenant.steward().post(call.formatted("_sameAs")).asString()))
                .isEqualTo(preview);
        assertThat(Api.ok(tenant.reader().get(call.formatted("_mergePreview")))).isEqualTo(preview);
    }

    @Test
    void aPreviewIsRefusedWhereTheMergeWouldBe() {
        List<String> uris = post(List.of(person(1, "Ann", "a@x"), "{\"type\":\"Q\"}"));

        Api.refused(
                tenant.reader().get("/" + uris.get(0) + "/_mergePreview?uri=" + uris.get(1)), ErrorCode.TYPES_DIFFER);
    }

    @Test
    void countsEachRulesMergesAndPairsAndScalesASampleUp() {
        List<String> uris = post(IntStream.range(0, 40)
                .mapToObj(i -> List.of(
                        person(3 * i, "n" + i, i + "@x"),
                        person(3 * i + 1, "other" + i, i + "@x"),
                        person(3 * i + 2, "n" + i, i + "@y")))
                .flatMap(List::stream)
                .toList());
        JsonNode sampled = statistics("?sample=15");
        assertThat(sampled.get("estimated").asBoolean()).isTrue();
        assertThat(sampled.get("rules")).isEqualTo(statistics("").get("rules"));
        tenant.steward()
                .post("/" + uris.get(0) + "/_sameAs?uri=" + uris.get(2))
                .then()
                .statusCode(202);

        JsonNode all = statistics("?entityType=P");

        assertThat(all.get("estimated").asBoolean()).isFalse();
        assertThat(all.get("rules")).isEqualTo(Api.json("""
                [{"uri":"%sMail","merges":40,"potentialMatches":0},{"uri":"%<sName","merges":0,"potentialMatches":39},
                 {"uri":"manual","merges":1,"potentialMatches":0}]""".formatted(RULES)));
        assertThat(all.get("scores").findValuesAsText("count")).containsExactly("0 0 0 0 0 0 39 0 0 0".split(" ", -1));
        assertThat(all.at("/relevances/9/count").asInt()).isEqualTo(39);
        assertThat(statistics("?entityType=Q").get("rules")).isEmpty();
    }

    private JsonNode statistics(String query) {
        return Api.ok(tenant.reader().get("/matchStatistics" + query));
    }

    private List<String> post(List<String> entities) {
        return Api.ok(tenant.writer().body(entities.toString()).post("/entities?waitForMatch=true&returnObjects=false"))
                .findValuesAsText("uri");
    }

    private static String person(int key, String name, String mail) {
        return """
                {"type":"P","attributes":{"Name":[{"value":"%s"}],"Mail":[{"value":"%s"}]},
                 "crosswalks":[{"type":"CRM","value":"%d"}]}""".formatted(name, mail, key);
    }
}
