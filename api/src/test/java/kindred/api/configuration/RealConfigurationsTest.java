package kindred.api.configuration;

import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kindred.api.testing.TestTenant;
import kindred.model.json.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RealConfigurationsTest {
    @ParameterizedTest
    @ValueSource(strings = {"identity360", "account360", "b2c", "healthcare", "b2b"})
    void loadsAndComesBackWithNothingLost(String name) throws IOException {
        String data = System.getenv()
                .getOrDefault("KINDRED_TEST_DATA", System.getProperty("kindred.root") + "/../shared/data");
        Path file = Path.of(data, "configs", name + ".json");
        assumeTrue(Files.exists(file), "KINDRED_TEST_DATA has no real configurations");
        byte[] sent = Files.readAllBytes(file);
        TestTenant tenant = TestTenant.create();

        Response saved = tenant.admin().body(sent).put("/configuration");
        ok(saved);
        System.out.printf("%s.json (%d kB) was saved in %d ms%n", name, sent.length / 1000, saved.time());

        JsonNode own = ok(tenant.reader().get("/configuration/_noInheritance"));
        JsonNode resolved = ok(tenant.reader().get("/configuration"));
        Fixtures.assertNothingLost(Json.read(sent), own, "$");
        Fixtures.assertNothingLost(Json.read(sent), resolved, "$");
        assertThat(resolved.findValuesAsText("id")).isNotEmpty().doesNotHaveDuplicates();
        assertThat(ok(tenant.reader().get("/configuration/_warnings")).get("errors"))
                .isEmpty();

        JsonNode again = ok(tenant.admin().body(Json.write(resolved)).put("/configuration"));
        Fixtures.assertNothingLost(resolved, again, "$");
        assertThat(ok(tenant.reader().get("/configuration/_compare")).get("changedRules"))
                .as("resolving inheritance changes what no rule means")
                .isEmpty();
    }
}
