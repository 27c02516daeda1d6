package kindred.pipeline.tuning;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.Uris;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ProfilingTest {
    private static final Model MODEL = new Model()
            .suspect("Last", "{'exact':[@Last]}")
            .suspect("Name", "{'exact':[@First,@Last]}")
            .suspect("Email", "{'exact':[@Email]}")
            .automatic("Tax", "{'exact':[@TaxId]}")
            .suspect("Town", "{'exact':[@Town],'notExactSame':[@Last]}");

    private static Trial trial;

    @BeforeAll
    static void load() {
        trial = new Trial(
                new Bench(new Model(), Bench.limits(3, 200))
                        .load(
                                person("a", "First=Ann", "Last=Lee", "Email=x", "Email=y", "Town=Oslo"),
                                person("b", "First=Ann", "Last=Lee", "Email=x", "Town=Oslo"),
                                person("c", "First=Bob", "Last=Lee", "Town=Oslo"),
                                person("d", "Last=Kim", "Town=Oslo")),
                10);
    }

    @AfterAll
    static void close() {
        trial.close();
    }

    @Test
    void measuresEachGroupAndJudgesThem() {
        JsonNode type = profile("{}");

        assertThat(type.get("objectsProcessed").asInt()).isEqualTo(4);
        assertThat(figure(type, "matchToken", 2, "total")).isEqualTo("3");
        assertThat(figure(type, "matchToken", 7, "max")).isEqualTo("5");
        assertThat(figure(type, "matchTokenIntersections", 0, "mostFrequent"))
                .isEqualTo("[{'value':1,'count':1},{'value':3,'count':1}]");
        assertThat(figure(type, "matchTokenIntersections", 7, "correlation")).startsWith("[[1,0.3333333333333333,");
        assertThat(figure(type, "matchGroupsPerMatchDocument", 7, "min")).isEqualTo("2");
        assertThat(figure(type, "matchDocumentsPerMatchGroup", 1, "frequencies"))
                .endsWith("Name':3}");
        // Direct comparison finds what the over-collisioned town hides.
        assertThat(figure(type, "matchDocumentMatches", 4, "total")).isEqualTo("6");
        assertThat(type.get("inspectionResults").valueStream().map(ProfilingTest::brief))
                .containsExactly(
                        "documentsWithOmittedTokens INFO",
                        "highAverageNumberOfTokens INFO",
                        "tooManyTokens INFO",
                        "overcollisionedTokens ERROR Town",
                        "highlyCorrelatedMatchTokens WARNING Name Last",
                        "highlyCorrelatedMatchTokens WARNING Name Email",
                        "highlyCorrelatedMatchTokens WARNING Email Last",
                        "highlyCorrelatedMatchTokens WARNING Email Name",
                        "uselessMatchGroups WARNING Tax",
                        "redundantMatchGroups ERROR Name Email");
        assertThat(type.at("/inspectionResults/3/examples/0/token").asText()).isEqualTo("oslo");
    }

    @Test
    void keepsToWhatWasAskedFor() {
        JsonNode type = profile("""
                {'maxObjectsPerType':2,'inspections':{'enabled':false},
                 'samplingAlgorithm':{'name':'SEARCH','parameters':[{'name':'query','value':'missing(attributes.Email)'}]},
                 'analysisTypes':[{'analysisType':'matchToken','perMatchGroup':false,'splitByMatchGroupType':false,
                   'statistics':[{'name':'countFrequency','parameters':{'lower':3}}]}]}""");

        assertThat(type.at("/matchToken/projections")).hasSize(1);
        assertThat(figure(type, "matchToken", 0, "countFrequency")).isEqualTo("1");
        assertThat(type.get("objectsCompared").asInt()).isZero();
        assertThat(type.get("inspectionResults")).isEmpty();
        assertThat(type.has("matchDocumentMatches")).isFalse();
    }

    @Test
    void namesEveryFaultOfARequest() {
        assertThatThrownBy(() -> profile(
                        "{'timeout':'soon','scopes':['INTERN'],'analysisTypes':[{'analysisType':'matchTokn'}]}"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.detail())
                                .contains(
                                        "$.profiling.timeout",
                                        "'INTERNAL'",
                                        "$.profiling.analysisTypes[0].analysisType"));
    }

    @Test
    void statisticsHaveTheirTextbookValues() {
        int[] sorted = {2, 4, 4, 4, 5, 5, 7, 9};
        Map<String, String> values = new HashMap<>();
        Statistic.KNOWN.forEach(each -> each.of(sorted).ifPresent(value -> values.put(each.name(), plain(value))));

        assertThat(values)
                .containsEntry("range", "8")
                .containsEntry("mean", "5")
                .containsEntry("std", "2")
                .containsEntry("median", "4.5")
                .containsEntry("upperBoundOutliers", "{'bound':7.75,'count':1}")
                .containsEntry("lowerBoundOutliers", "{'bound':1.75,'count':0}");
        assertThat(plain(new Statistic("histogram", Map.of("bins", 2.0))
                        .of(sorted)
                        .orElseThrow()))
                .isEqualTo("[{'from':2,'to':5,'count':6},{'from':6,'to':9,'count':2}]");
    }

    private static JsonNode profile(String request) {
        UUID id = trial.kit.start(
                Profiling.TYPE,
                Map.of(EntityWalk.TYPE, "Person"),
                Profiling.inputs(Json.read(request.replace('\'', '"')), MODEL.json()));
        trial.kit.complete(id);
        return Json.read(trial.kit.download(id, Studies.RESULT)).at("/entityTypes/0");
    }

    private static String figure(JsonNode type, String analysis, int projection, String name) {
        return type.at("/" + analysis + "/projections/" + projection + "/statistics")
                .valueStream()
                .filter(statistic -> statistic.get("name").asText().equals(name))
                .map(statistic -> plain(statistic.get("value")))
                .findFirst()
                .orElseThrow();
    }

    private static String plain(JsonNode value) {
        return value.toString().replace('"', '\'').replaceAll("\\.0\\b", "");
    }

    private static String brief(JsonNode finding) {
        return Stream.concat(
                        Stream.of(
                                finding.get("id").asText(),
                                finding.get("severity").asText()),
                        finding.path("matchGroups").valueStream().map(uri -> Uris.name(uri.asText())))
                .collect(Collectors.joining(" "));
    }
}
