package kindred.model.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kindred.model.error.Problems;
import kindred.model.json.Json;
import kindred.model.rule.MatchGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealConfigurationsTest {
    @ParameterizedTest
    @ValueSource(strings = {"account360", "b2b", "b2c", "healthcare", "identity360"})
    void parsesWithoutErrorAndKeepsEveryMatchGroup(String name) throws IOException {
        ObjectNode document = document(name);
        ObjectNode before = document.deepCopy();
        Problems problems = new Problems();

        BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);

        assertThat(problems.errors()).isEmpty();
        assertThat(document).isEqualTo(before);
        assertThat(configuration.incomplete()).isEqualTo(name.equals("account360"));
        for (JsonNode type : document.path("entityTypes")) {
            assertThat(configuration.entityType(type.path("uri").asText()).matchGroups())
                    .extracting(MatchGroup::uri)
                    .containsAll(type.path("matchGroups")
                            .valueStream()
                            .map(group -> group.path("uri").asText())
                            .toList());
        }
        ObjectNode resolved = Inheritance.resolve(document);
        assertThat(Inheritance.resolve(resolved)).isEqualTo(resolved);
    }

    @Test
    void findsWhichEndOfTheRelationOwnsAReference() throws IOException {
        BusinessConfiguration b2b = ConfigurationParser.parse(document("b2b"), new Problems());

        assertThat(b2b.entityType("Individual")
                        .reference("Address")
                        .orElseThrow()
                        .ownerIsStart())
                .isTrue();
        assertThat(b2b.entityType("Material")
                        .reference("Supplier")
                        .orElseThrow()
                        .ownerIsStart())
                .isFalse();
    }

    private static ObjectNode document(String name) throws IOException {
        String data = System.getenv()
                .getOrDefault("KINDRED_TEST_DATA", System.getProperty("kindred.root") + "/../shared/data");
        Path file = Path.of(data, "configs", name + ".json");
        assumeTrue(Files.exists(file), "KINDRED_TEST_DATA has no " + name);
        return (ObjectNode) Json.read(Files.readAllBytes(file));
    }
}
