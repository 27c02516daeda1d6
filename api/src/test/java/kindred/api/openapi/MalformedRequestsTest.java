package kindred.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.api.testing.Route;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

/**
 * Spoils each route's example in one place, and expects no internal error. It calls as an admin, who cannot remove the
 * tenant, and the only client id that it knows is a spare one. {@code -Dkindred.test.malformed=1000} tries more.
 */
@QuarkusTest
class MalformedRequestsTest {
    private static final int TRIES_PER_ROUTE = Integer.getInteger("kindred.test.malformed", 10);
    private static final long SEED = 20_250_305;
    private static final List<String> TEXTS = List.of(
            "\0",
            "a\0b",
            " ",
            "-1",
            "0",
            "2147483647",
            "9223372036854775807",
            "-9223372036854775808",
            "1e99",
            "zzzzzzzz",
            "entities/zzzzzzzz",
            "((",
            "',",
            "😀",
            "x".repeat(9000));
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "-1",
            "0.5",
            "9223372036854775807",
            "1e999999999",
            "\"\"",
            "\"a\\u0000b\"",
            "\"\\ud800\"",
            "\"entities/zzzzzzzz\"",
            '"' + "x".repeat(9000) + '"',
            "[]",
            "[null]",
            "[[1]]",
            "{}",
            "{\"\\u0000\":[{\"value\":{}}]}");

    private record Spoilt(String how, Supplier<Call> call) {}

    @Test
    void noMalformedRequestIsAnInternalError() throws IOException {
        Stage stage = new Stage();
        List<String> faults = new ArrayList<>();
        int refused = 0;
        for (Route route : Stage.routes()) {
            List<Spoilt> ways = ways(route);
            Collections.shuffle(ways, new Random(SEED + route.id().hashCode()));
            stage.prepareFor(route);
            boolean accepted = false;
            for (Spoilt spoilt : ways.subList(0, Math.min(ways.size(), TRIES_PER_ROUTE))) {
                HttpResponse<byte[]> answer = stage.sendAsAdmin(spoilt.call().get());
                String body = new String(answer.body(), UTF_8);
                boolean explained =
                        answer.statusCode() < 400 || body.contains("\"errorCode\"") || body.contains("\"error\"");
                if (answer.statusCode() >= 500 || body.contains("\"errorCode\":2001") || !explained) {
                    faults.add(
                            "%s with %.150s: %d %.200s".formatted(route.id(), spoilt.how(), answer.statusCode(), body));
                }
                refused += answer.statusCode() == 400 ? 1 : 0;
                accepted |= answer.statusCode() < 400;
            }
            if (accepted) {
                stage.tidyAfter(route);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused)
                .as("calls that got as far as a check of their input")
                .isGreaterThan(Route.all().size());
        // A task may fail on a bad file, but not with a stack frame or a database's complaint as its reason.
        assertThat(stage.failedTasks())
                .extracting(task -> task.path("error").asText())
                .noneMatch(reason -> reason.contains(" at kindred.") || reason.contains("SQL state"));
    }

    private static List<Spoilt> ways(Route route) {
        Call example = Call.example(route);
        List<Spoilt> ways = new ArrayList<>();
        route.parameters().stream()
                .map(parameter -> parameter.get("name").asText())
                .filter(name -> !name.equals("tenant"))
                .forEach(name -> TEXTS.forEach(text ->
                        ways.add(new Spoilt(name + "=" + text.replace("\0", "\\0"), () -> example.with(name, text)))));
        if (route.operation().has("requestBody")) {
            Stream.concat(Stream.of("", "{", "\0"), VALUES.stream())
                    .forEach(text -> ways.add(new Spoilt(
                            "the body " + text.replace("\0", "\\0"),
                            () -> new Call(route, example.parameters(), text))));
        }
        if (route.bodyType().equals("application/json")) {
            JsonNode body = route.body().get("example");
            places(JsonPointer.empty(), body)
                    .forEach(place -> VALUES.forEach(value -> ways.add(
                            new Spoilt(place + "=" + value, () -> example.withBody(replace(body, place, value))))));
        }
        return ways;
    }

    /** Everything inside the node. */
    private static List<JsonPointer> places(JsonPointer at, JsonNode node) {
        List<JsonPointer> children = new ArrayList<>();
        node.fieldNames().forEachRemaining(name -> children.add(at.appendProperty(name)));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            children.add(at.appendIndex(i));
        }
        return children.stream()
                .flatMap(child -> Stream.concat(Stream.of(child), places(child, node.at(child.last())).stream()))
                .toList();
    }

    private static JsonNode replace(JsonNode body, JsonPointer place, String json) {
        JsonNode copy = body.deepCopy();
        JsonNode value = Json.object().rawValueNode(new RawValue(json));
        if (copy.at(place.head()) instanceof ArrayNode array) {
            array.set(place.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) copy.at(place.head())).set(place.last().getMatchingProperty(), value);
        }
        return copy;
    }
}
