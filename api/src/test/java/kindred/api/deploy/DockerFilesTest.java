package kindred.api.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What can be checked without a container engine. */
class DockerFilesTest {
    private static final Path DOCKER = Manual.ROOT.resolve("docker");

    @Test
    void theImageRunsWhatItsBuildStagesAsTheUserThatTheChartNames() throws IOException {
        String dockerfile = Files.readString(DOCKER.resolve("Dockerfile"));
        JsonNode user = Rendered.YAML
                .readTree(Rendered.CHART.resolve("values.yaml").toFile())
                .get("podSecurityContext");

        assertThat(DOCKER.resolve("stage")).isExecutable();
        assertThat(dockerfile)
                .contains(
                        "docker/stage /opt/kindred",
                        "ENTRYPOINT [\"/opt/kindred/kindred\"]",
                        "\nUSER " + user.get("runAsUser") + ":" + user.get("runAsGroup") + "\n");
        assertThat(Manual.unlistedSettings(dockerfile)).isEmpty();
    }

    @Test
    void composeHasNoDefaultSecretAndOpensOnlyKindredOnLoopback() throws IOException {
        String text = Files.readString(DOCKER.resolve("compose.yaml"));
        JsonNode services = Rendered.YAML.readTree(text).get("services");
        JsonNode kindred = services.get("kindred");

        assertThat(Manual.unlistedSettings(text)).isEmpty();
        assertThat(DOCKER.resolve(kindred.at("/build/context").asText())
                        .resolve(kindred.at("/build/dockerfile").asText()))
                .isRegularFile();
        assertThat(kindred.at("/environment/KINDRED_ADMIN_TOKEN").asText()).startsWith("${KINDRED_ADMIN_TOKEN:?");
        String password = services.at("/postgres/environment/POSTGRES_PASSWORD").asText();
        assertThat(password).startsWith("${POSTGRES_PASSWORD:?");
        assertThat(kindred.at("/environment/KINDRED_DATABASE_URL").asText())
                .contains(":" + password + "@postgres:5432/");
        assertThat(services.at("/kafka/environment/KAFKA_ADVERTISED_LISTENERS").asText())
                .isEqualTo("PLAINTEXT://"
                        + kindred.at("/environment/KINDRED_KAFKA_BOOTSTRAP_SERVERS")
                                .asText());
        assertThat(services.findValues("ports").toString()).isEqualTo("[[\"127.0.0.1:8080:8080\"]]");
    }
}
