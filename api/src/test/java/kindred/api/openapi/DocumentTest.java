package kindred.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kindred.api.testing.Route;
import org.junit.jupiter.api.Test;

/** A new route fails here until a file in {@code src/main/resources/openapi} describes it. */
@QuarkusTest
class DocumentTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    @Test
    void everyRouteIsDescribedAndEveryDescriptionHasItsRoute() {
        List<String> described = new Catalogue()
                .section("routes")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
        List<String> served = Route.all().stream().map(Route::toString).toList();
        assertThat(served).isNotEmpty().isSubsetOf(described);
        assertThat(described).isSubsetOf(served);
    }

    @Test
    void everyRouteHasANameOfItsOwnASummaryAndATag() {
        assertThat(Route.all())
                .extracting(Route::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z][A-Za-z]+"));
        List<String> tags = Route.document().get("tags").findValuesAsText("name");
        assertThat(Route.all()).allMatch(route -> tags.contains(route.tag()), "has a declared tag");
        assertThat(Route.all()).allMatch(route -> route.operation().has("summary"), "has a summary");
    }

    @Test
    void everyRouteHasExamplesThatFitTheirSchemasAndNamesItsErrors() {
        assertThat(Route.all()).allSatisfy(route -> {
            assertThat(route.operation().get("responses").has("401")).isTrue();
            if (route.operation().has("requestBody")) {
                assertExample(route.body());
            }
            if (route.status() != 204) {
                assertExample(route.answer());
            }
        });
        assertThat(Route.document().at("/components/responses"))
                .isNotEmpty()
                .allSatisfy(error -> assertExample(error.at("/content/application~1json")));
    }

    @Test
    void everyParameterHasATypeAndAMeaningAndThoseThatAreNeededAnExample() {
        assertThat(Route.all()).allSatisfy(route -> {
            assertThat(route.parameters())
                    .filteredOn(parameter -> parameter.path("in").asText().equals("path"))
                    .extracting(parameter -> parameter.path("name").asText())
                    .containsExactlyElementsOf(PLACEHOLDER
                            .matcher(route.path())
                            .results()
                            .map(found -> found.group(1))
                            .toList());
            assertThat(route.parameters()).allSatisfy(parameter -> {
                assertThat(parameter.path("description").asText()).isNotBlank();
                assertThat(parameter.get("schema").has("type")).isTrue();
                if (parameter.path("required").asBoolean() || parameter.has("example")) {
                    assertExample(parameter);
                }
            });
        });
    }

    @Test
    void everyReferenceLeadsSomewhereAndEveryComponentIsUsed() {
        JsonNode document = Route.document();
        assertThat(document.findValuesAsText("$ref").stream().distinct())
                .containsExactlyInAnyOrderElementsOf(List.of("schemas", "parameters", "responses").stream()
                        .flatMap(kind -> document.get("components")
                                .get(kind)
                                .propertyStream()
                                .map(component -> "#/components/" + kind + "/" + component.getKey()))
                        .toList());
    }

    private static void assertExample(JsonNode described) {
        assertThat(described.has("example")).as("has an example").isTrue();
        assertThat(Shapes.violations(described.get("schema"), described.get("example")))
                .isEmpty();
    }
}
