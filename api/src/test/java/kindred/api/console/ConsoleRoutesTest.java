package kindred.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.regex.Pattern;
import kindred.api.testing.Api;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConsoleRoutesTest {
    @Test
    void everyViewGetsThePageUnderAPolicyWithANonceOfItsOwn() {
        Response page = Api.anonymous().get("/console/acme/entities/4kQz81aB?tab=history");
        String policy = page.header("Content-Security-Policy");

        assertThat(page.contentType()).startsWith("text/html");
        assertThat(page.header("Cache-Control")).isEqualTo("no-store");
        assertThat(policy)
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "http", "*");
        assertThat(page.asString()).contains("nonce=\"" + find(policy, "'nonce-(\\w{32})'") + "\"");
        assertThat(Api.anonymous().get("/console/").header("Content-Security-Policy"))
                .isNotNull()
                .isNotEqualTo(policy);
    }

    @Test
    void filesAreCompressedAndKeptForGood() {
        String script = find(Api.anonymous().get("/console/").asString(), "src=\"(/console/_/[^\"]+\\.js)\"");
        Response file = Api.anonymous().get(script);

        assertThat(file.contentType()).startsWith("text/javascript");
        assertThat(file.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(file.header("Cache-Control")).contains("immutable");
        assertThat(file.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(Api.anonymous().get("/console/licenses.txt").asString()).contains("react", "Open Font License");
    }

    @Test
    void aMissingFileIsNotAnsweredWithThePage() {
        Api.refused(Api.anonymous().get("/console/_/gone-12345678.js"), ErrorCode.NOT_FOUND);
        Api.refused(Api.anonymous().get("/console/_/"), ErrorCode.NOT_FOUND);
    }

    @Test
    void theRootLeadsToTheConsole() {
        for (String path : List.of("/", "/console")) {
            assertThat(Api.anonymous().redirects().follow(false).get(path).header("Location"))
                    .isEqualTo("/console/");
        }
    }

    private static String find(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
