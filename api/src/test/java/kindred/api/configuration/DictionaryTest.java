package kindred.api.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DictionaryTest {
    private static final String ALL = "/configuration/dictionaries";
    private static final String NOISE = "/configuration/noiseDictionaries/";
    private static final String URL = "https://files.example/lists/Streets.txt?v=2&raw=1";

    private TestTenant tenant;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create();
    }

    @Test
    void aTenantUploadsListsReadsAndDeletesItsOwn() {
        ok(upload("Titles", "old".getBytes(UTF_8)));
        String text = "Dr\r\n\r\nSeñora\n";
        assertThat(ok(upload("titles", text.getBytes(UTF_8))).get("characters").asInt())
                .isEqualTo(text.length());

        assertThat(ok(tenant.reader().get(ALL)).findValuesAsText("name")).containsExactly("titles");
        assertThat(ok(tenant.reader().get(ALL + "/TITLES")).get("text").asText())
                .isEqualTo(text);
        assertThat(entries(tenant, "Titles")).containsExactly("dr", "señora");
        refused(TestTenant.create().reader().get(NOISE + "titles"), ErrorCode.NOT_FOUND);

        ok(tenant.admin().delete(ALL + "/Titles"));
        refused(tenant.reader().get(ALL + "/titles"), ErrorCode.NOT_FOUND);
        refused(tenant.admin().delete(ALL + "/titles"), ErrorCode.NOT_FOUND);
    }

    @Test
    void anUploadReplacesABuiltInListForItsTenantOnly() {
        ok(upload("phonenumber", "5550000000".getBytes(UTF_8)));
        assertThat(entries(tenant, "phoneNumber")).containsExactly("5550000000");
        assertThat(entries(TestTenant.create(), "phoneNumber")).contains("1234567890");
    }

    @Test
    void aDictionaryThatARuleNamesByUrlIsMissingUntilUploadedAndThenChecked() {
        tenant.configure(Fixtures.PEOPLE.replace("\"automatic\",\"rule\":{", Fixtures.expand("""
                "automatic","rule":{"cleanse":[{"cleanseAdapter":"com.reltio.cleanse.impl.RegexpReplaceCleanser",
                  "cleanseAdapterParams":{"dictionary":"%s"},
                  "mappings":[{"attribute":"~/attributes/Email","cleanseAttribute":"~/attributes/Email"}]}],""".formatted(URL))));
        assertThat(warnings()).contains(URL, "has not been uploaded");
        assertThat(check().at("/0/exception/errorCode").asInt()).isEqualTo(101);

        ok(tenant.admin()
                .queryParam("url", URL)
                .body("\\bstreet\\b=>st\nno arrow\n")
                .put(ALL));
        assertThat(warnings()).doesNotContain("has not been uploaded");
        JsonNode detail = check().get(0);
        assertThat(detail.get("matchGroup").asText()).endsWith("/matchGroups/ByEmail");
        assertThat(detail.get("dictionaryName").asText()).isEqualTo(URL);
        assertThat(detail.get("validationNotes")).singleElement().asString().contains("Line 2");
        assertThat(detail.at("/exception/errorCode").asInt()).isEqualTo(397);

        ok(tenant.admin().body("a=>b").put(ALL + "/{name}", URL));
        assertThat(check()).isEmpty();
        assertThat(ok(tenant.reader().queryParam("url", URL).get(ALL))
                        .get("text")
                        .asText())
                .isEqualTo("a=>b");

        ok(tenant.admin().queryParam("url", URL).delete(ALL));
        assertThat(warnings()).contains("has not been uploaded");
    }

    @Test
    void whatIsNotADictionaryIsRefused() {
        assertThat(refused(upload("latin", new byte[] {'a', (byte) 0xf1, 'o'}), ErrorCode.BAD_PARAMETER)
                        .toString())
                .contains("byte 1");
        refused(upload("wide", new byte[] {'a', 0}), ErrorCode.BAD_PARAMETER);
        refused(upload("n".repeat(2001), new byte[] {'a'}), ErrorCode.BAD_PARAMETER);
        refused(tenant.reader().get(ALL + "/{name}", "nul\0l"), ErrorCode.BAD_PARAMETER);
        refused(tenant.admin().body("a").put(ALL), ErrorCode.BAD_PARAMETER);
        assertThat(ok(tenant.reader().get(ALL))).isEmpty();
    }

    private Response upload(String name, byte[] text) {
        return tenant.admin().body(text).put(ALL + "/" + name);
    }

    private static List<String> entries(TestTenant tenant, String name) {
        return ok(tenant.reader().get(NOISE + name))
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private String warnings() {
        return ok(tenant.reader().get("/configuration/_warnings"))
                .get("warnings")
                .toString();
    }

    private JsonNode check() {
        JsonNode report = ok(tenant.reader().get("/validateRegexpDictionaries"));
        assertThat(ok(Api.operator().get("/reltio/tools/matching/" + tenant.id() + "/validateRegexpDictionaries")))
                .isEqualTo(report);
        return report.get("validationDetails");
    }
}
