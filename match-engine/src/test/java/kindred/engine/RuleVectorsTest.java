package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

/** The values that Reltio's pages state for whole rules. */
class RuleVectorsTest {
    private static List<JsonNode> vectors(String pseudoClass) throws IOException {
        JsonNode all = Json.read(SharedData.read("../spec/vectors.json"));
        List<JsonNode> vectors = (all.isArray() ? all : all.path("vectors"))
                .valueStream()
                .filter(vector -> vector.path("class").asText().equals(pseudoClass))
                .toList();
        assertThat(vectors).isNotEmpty();
        return vectors;
    }

    /** The story's model calls FirstName First, and so on. */
    private static String renamed(JsonNode json) {
        return json.toString().replace("Name\"", "\"");
    }

    @Test
    void phrases() throws IOException {
        for (JsonNode vector : vectors("phrase")) {
            assertThat(Story.rule(renamed(vector.get("parameters"))).phrases(renamed(vector.get("input"))))
                    .containsExactlyInAnyOrderElementsOf(vector.at("/expect/tokens")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
        }
    }

    @Test
    void relevance() throws IOException {
        for (JsonNode vector : vectors("relevance_based")) {
            Verdict verdict = Story.groups("{type:'relevance_based', rule:" + renamed(vector.get("parameters")) + "}")
                    .verdict(renamed(vector.get("first")), renamed(vector.get("second")));
            assertThat(verdict.hits().get(0).rule().relevance())
                    .isCloseTo(
                            vector.at("/expect/relevance").asDouble(),
                            within(vector.at("/expect/tolerance").asDouble(1e-9)));
            assertAction(verdict, vector);
        }
    }

    @Test
    void thresholds() throws IOException {
        for (JsonNode vector : vectors("actionThresholds")) {
            Story story = Story.groups(
                    "{type:'relevance_based', rule:{or:{exact:['Last']}, weights:{attribute:'Last', weight:%s}, actionThresholds:%s}}"
                            .formatted(vector.get("input"), vector.at("/parameters/actionThresholds")));
            assertThat(story.relevance("{Last:'Ng'}", "{Last:'Ng'}"))
                    .isEqualTo(vector.get("input").asDouble());
            assertAction(story.verdict("{Last:'Ng'}", "{Last:'Ng'}"), vector);
        }
    }

    private static void assertAction(Verdict verdict, JsonNode vector) {
        assertThat(verdict.outcome())
                .isEqualTo(Map.of("AUTO_MERGE", Outcome.MERGE, "POTENTIAL_MATCH", Outcome.REVIEW)
                        .get(vector.at("/expect/action").asText()));
    }
}
