package kindred.api.configuration;

import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LookupTest {
    private static final String LOOKUPS = """
            {"TIER":{"S":{"displayName":"Silver"},"G":{"displayName":"Gold","colour":"#fd0"},"P":{"displayName":"Bronze"}},
             "REGION":{"ON":{"displayName":"Ontario","parent":"COUNTRY.CA"},"OH":{"displayName":"Ohio","parent":"COUNTRY.US"}}}""";

    private TestTenant tenant;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create();
        ok(tenant.admin().body(LOOKUPS).post("/lookups"));
    }

    @Test
    void postReplacesPutUpdatesAndDeleteRemoves() {
        assertThat(ok(tenant.reader().get("/lookups"))).isEqualTo(json(LOOKUPS));
        ok(tenant.admin().body("{\"TIER\":{\"S\":{\"displayName\":\"Steel\"}}}").put("/lookups"));
        assertThat(ok(tenant.reader().get("/lookups"))).isEqualTo(json(LOOKUPS.replace("Silver", "Steel")));
        ok(tenant.admin().body("{\"SIZE\":{}}").post("/lookups"));
        assertThat(ok(tenant.reader().get("/lookups"))).isEqualTo(json("{\"SIZE\":{}}"));
        ok(tenant.admin().delete("/lookups"));
        assertThat(ok(tenant.reader().get("/lookups"))).isEqualTo(json("{}"));
    }

    @Test
    void aValueResolvesByCodeOrNameInItsOwnTenant() {
        JsonNode gold = json("{\"TIER\":{\"G\":{\"displayName\":\"Gold\"}}}");
        assertThat(resolve(tenant, "G")).isEqualTo(gold);
        assertThat(resolve(tenant, "gold")).isEqualTo(gold);
        assertThat(resolve(tenant, "Tin")).isEqualTo(json("{}"));
        assertThat(resolve(TestTenant.create(), "G")).isEqualTo(json("{}"));
    }

    @Test
    void listsAreFilteredSortedAndPaged() {
        assertThat(names("{'type':''}")).containsExactly("Ohio", "Ontario", "Gold", "Bronze", "Silver");
        assertThat(names("{'type':'','offset':'1','max':2}")).containsExactly("Ontario", "Gold");
        assertThat(names("{'type':'TIER','sortByDisplayName':'True','sortOrder':'DESC'}"))
                .containsExactly("Silver", "Gold", "Bronze");
        assertThat(names("{'displayNamePrefix':'on','parents':''}")).containsExactly("Ontario");
        assertThat(names("{'parents':[{'type':'COUNTRY','codeValues':['US']}]}"))
                .containsExactly("Ohio");
        assertThat(ok(tenant.reader().body("{\"type\":\"NONE\"}").post("/lookups/list")))
                .isEqualTo(json("{\"parents\":[],\"codeValues\":{}}"));
    }

    @Test
    void badInputChangesNothing() {
        refused(tenant.admin().body("{\"TIER\":[]}").put("/lookups"), ErrorCode.BAD_PARAMETER);
        refused(tenant.admin().body("[]").post("/lookups"), ErrorCode.BAD_PARAMETER);
        refused(tenant.reader().body("{}").post("/lookups/resolve"), ErrorCode.BAD_PARAMETER);
        assertThat(refused(
                                tenant.reader()
                                        .body("{\"max\":-1,\"parents\":[3]}")
                                        .post("/lookups/list"),
                                ErrorCode.BAD_PARAMETER)
                        .findValuesAsText("path"))
                .containsExactly("$.parents[0]", "$.max");
        assertThat(ok(tenant.reader().get("/lookups"))).isEqualTo(json(LOOKUPS));
    }

    private static JsonNode resolve(TestTenant tenant, String value) {
        return ok(tenant.reader()
                .body("{\"type\":\"TIER\",\"codeValue\":\"" + value + "\"}")
                .post("/lookups/resolve"));
    }

    private List<String> names(String request) {
        return ok(tenant.reader().body(request.replace('\'', '"')).post("/lookups/list"))
                .findValuesAsText("displayName");
    }
}
