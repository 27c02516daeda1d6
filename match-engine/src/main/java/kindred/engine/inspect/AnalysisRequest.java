package kindred.engine.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;

/** The {@code staticAnalysis} object of a request. */
record AnalysisRequest(Set<Check> checks, boolean hideEmpty, double percentIgnored) {
    private static final String PERCENT = "percentOfAttributesToIgnoreInToken";
    private static final String ROOT = "$.staticAnalysis";

    /** Refuses with every fault at once. A missing or null node asks for all inspections. */
    static AnalysisRequest parse(JsonNode json) {
        Problems problems = new Problems();
        JsonNode listed = json.path("inspections");
        JsonNode hide = json.path("hideEmptyResults");
        expect(absent(json) || json.isObject(), ROOT, "must be an object", problems);
        expect(absent(listed) || listed.isArray(), ROOT + ".inspections", "must be an array", problems);
        expect(
                absent(hide) || hide.asText().matches("true|false"),
                ROOT + ".hideEmptyResults",
                "must be true or false",
                problems);
        Map<String, Check> known =
                Stream.of(Check.values()).collect(Collectors.toMap(check -> check.id, check -> check));
        Set<Check> checks = listed.isEmpty() ? EnumSet.allOf(Check.class) : EnumSet.noneOf(Check.class);
        double percent = 50;
        for (int i = 0; listed.isArray() && i < listed.size(); i++) {
            String path = ROOT + ".inspections[" + i + "]";
            String id = listed.get(i).path("inspectionId").asText();
            Check check = known.get(id);
            if (check == null) {
                problems.error(
                        ErrorCode.BAD_PARAMETER,
                        path + ".inspectionId",
                        Spelling.unknown("inspection", id, known.keySet()));
                continue;
            }
            checks.add(check);
            JsonNode given = percent(listed.get(i).path("parameters"));
            if (check == Check.SIMILAR_TOKENS && !absent(given)) {
                percent = given.isBoolean() ? -1 : given.asDouble(-1);
                expect(
                        percent >= 0 && percent <= 100,
                        path + ".parameters",
                        PERCENT + " must be from 0 to 100",
                        problems);
            }
        }
        problems.refuseOnError("The request");
        return new AnalysisRequest(checks, hide.asBoolean(), percent);
    }

    /** Parameters come as an object, or as an array of names and values. */
    private static JsonNode percent(JsonNode parameters) {
        for (JsonNode entry : parameters) {
            if (Stream.of("id", "name", "parameter")
                    .anyMatch(key -> entry.path(key).asText().equals(PERCENT))) {
                return entry.path("value");
            }
        }
        return parameters.path(PERCENT);
    }

    private static boolean absent(JsonNode node) {
        return node.isMissingNode() || node.isNull();
    }

    private static void expect(boolean holds, String path, String message, Problems problems) {
        if (!holds) {
            problems.error(ErrorCode.BAD_PARAMETER, path, message);
        }
    }
}
