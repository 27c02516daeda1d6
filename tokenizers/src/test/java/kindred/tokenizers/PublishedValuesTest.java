package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.TextNormalizer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the classes to the values that Reltio publishes, and to what real configurations ask of them. */
class PublishedValuesTest {
    private static final Path DATA = Optional.ofNullable(System.getenv("KINDRED_TEST_DATA"))
            .map(Path::of)
            .orElse(Manual.ROOT.resolve("../shared/data"));
    private static final Set<String> ABOUT_RULES = Set.of("phrase", "relevance_based", "actionThresholds");

    @TestFactory
    Stream<DynamicTest> everyVectorHolds() throws IOException {
        return elements(read(DATA.resolve("../spec/vectors.json")))
                .filter(vector -> !ABOUT_RULES.contains(vector.path("class").asText()))
                .map(vector ->
                        dynamicTest(vector.path("class").asText() + " " + vector.path("expect"), () -> check(vector)));
    }

    @Test
    void everyClassInTheRealConfigurationsIsBuiltWithoutComplaint() throws IOException {
        List<JsonNode> uses = new ArrayList<>();
        for (String name : List.of("account360", "b2b", "b2c", "healthcare", "identity360")) {
            JsonNode configuration = read(DATA.resolve("configs/" + name + ".json"));
            uses.addAll(configuration.findParents("class"));
            uses.addAll(configuration.findParents("cleanseAdapter"));
        }
        Classes classes = Classes.fuzzy();
        assertThat(uses).isNotEmpty().allSatisfy(use -> {
            MatchClass<?> declared = classes.context()
                    .classes()
                    .find(use.path(use.has("class") ? "class" : "cleanseAdapter")
                            .asText())
                    .orElseThrow();
            Parameters settings = Classes.parameters(use);
            Parameters given = settings.nested("parameters").with(settings.nested("cleanseAdapterParams"));
            assertThat(declared.unknownParameters(given)).isEmpty();
            assertThat(declared.create(given, classes.context())).isNotNull();
        });
        assertThat(classes.reports).isEmpty();
    }

    private static void check(JsonNode vector) {
        String name = vector.path("class").asText();
        Parameters given = Classes.parameters(vector.path("parameters"));
        Parameters parameters = given.has("dictionaryLines") ? given.with("dictionary", "lines") : given;
        Classes classes = new Classes(
                MatchClasses.builtIn(),
                Map.of("lines", String.join("\n", given.texts("dictionaryLines"))),
                vector.path("operator").asText().equals("fuzzy"));
        if (vector.path("kind").asText().equals("comparator")) {
            checkComparison(vector, classes.comparator(name, parameters));
        } else if (vector.path("kind").asText().equals("token")) {
            checkOutput(vector, classes.tokenizer(name, parameters));
        } else if (name.equals("stripDiacritics")) {
            checkOutput(vector, value -> List.of(TextNormalizer.STRIP_DIACRITICS.normalize(value)));
        } else {
            checkOutput(vector, classes.cleanser(name, parameters));
        }
    }

    private static void checkComparison(JsonNode vector, Comparison comparison) {
        String first = text(vector.path("first"));
        String second = text(vector.path("second"));
        vector.path("expect").properties().forEach(expected -> {
            switch (expected.getKey()) {
                case "equals" ->
                    assertThat(comparison.matches(first, second))
                            .isEqualTo(expected.getValue().asBoolean());
                case "relevance" ->
                    assertThat(comparison.relevance(first, second))
                            .isCloseTo(expected.getValue().asDouble(), within(1e-9));
                default -> throw new AssertionError("unknown expectation " + expected.getKey());
            }
        });
    }

    private static void checkOutput(JsonNode vector, Function<String, ? extends Collection<String>> output) {
        boolean ignoreCase = vector.at("/expect/ignoreCase").asBoolean();
        Function<String, List<String>> of = key -> List.copyOf(output.apply(text(vector.path(key))));
        vector.path("expect").properties().forEach(expected -> {
            List<String> values = elements(expected.getValue())
                    .map(value -> ignoreCase ? value.asText().toLowerCase(Locale.ROOT) : value.asText())
                    .toList();
            switch (expected.getKey()) {
                case "tokens", "values" -> assertThat(of.apply("input")).containsExactlyInAnyOrderElementsOf(values);
                case "contains" -> assertThat(of.apply("input")).containsAll(values);
                case "shareToken", "shareValue" ->
                    assertThat(!Collections.disjoint(of.apply("first"), of.apply("second")))
                            .isEqualTo(expected.getValue().asBoolean());
                default -> assertThat(expected.getKey()).isEqualTo("ignoreCase");
            }
        });
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? elements(value).map(member -> member.asText("∅")).collect(Collectors.joining(" / "))
                : value.asText();
    }

    private static Stream<JsonNode> elements(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static JsonNode read(Path file) throws IOException {
        assumeTrue(Files.exists(file), "KINDRED_TEST_DATA does not lead to " + file.getFileName());
        return new ObjectMapper().readTree(file.toFile());
    }
}
