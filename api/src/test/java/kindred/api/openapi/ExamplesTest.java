package kindred.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import kindred.api.testing.Api;
import kindred.api.testing.Direct;
import kindred.api.testing.Route;
import kindred.api.testing.TestTenant;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

/** Sends every request example to the tenant that the examples are about, and holds the answer against the document. */
@QuarkusTest
class ExamplesTest {
    @Test
    void everyExampleIsTrue() throws IOException {
        Stage stage = new Stage();
        stage.acme.name("acme", stage.acme.tenant.id());
        List<String> faults = new ArrayList<>();
        for (Route route : Stage.routes()) {
            stage.prepareFor(route);
            Call call = Call.example(route);
            HttpResponse<byte[]> answer =
                    route.role().equals("operator") ? sendAsOperator(stage, call) : stage.sendAsAdmin(call);
            faults(stage, route, answer).forEach(fault -> faults.add(route.id() + ": " + fault));
            stage.tidyAfter(route);
        }
        assertThat(faults).isEmpty();
        assertThat(stage.failedTasks()).isEmpty();
    }

    @Test
    void anExampleThatShowsWhatTheAnswerLacksIsFoundOut() {
        JsonNode real = Api.json("{\"items\":[{\"label\":\"a\",\"total\":1},{\"label\":\"b\",\"total\":2}]}");
        assertThat(Shapes.untrue("$", Api.json("{\"items\":[{\"label\":\"b\",\"total\":9}]}"), real))
                .isEmpty();
        assertThat(Shapes.untrue("$", Api.json("{\"items\":[{\"label\":\"b\",\"total\":\"2\"}],\"more\":true}"), real))
                .containsExactly("$.items[].total is NUMBER", "$.more is MISSING");
        assertThat(Shapes.violations(Route.named("countEntities").answer().get("schema"), real))
                .hasSize(1);
    }

    /** To a tenant of its own. A restore's example is the start of a file, for which a whole one is sent. */
    private static HttpResponse<byte[]> sendAsOperator(Stage stage, Call call) {
        TestTenant tenant = TestTenant.create();
        if (!call.route().id().equals("restoreTenant")) {
            return call.with("tenant", tenant.id()).send(stage.acme, Api.operatorToken());
        }
        byte[] file = Api.operator().get(tenant.url() + "/backup").asByteArray();
        Api.ok(Api.operator().delete(tenant.url()));
        return Direct.send(
                HttpRequest.newBuilder()
                        .header("Authorization", "Bearer " + Api.operatorToken())
                        .POST(HttpRequest.BodyPublishers.ofByteArray(file)),
                call.route().path().replace("{tenant}", tenant.id()));
    }

    private static List<String> faults(Stage stage, Route route, HttpResponse<byte[]> answer) {
        if (answer.statusCode() != route.status()) {
            return List.of("answers " + answer.statusCode() + " " + new String(answer.body(), UTF_8));
        }
        if (!route.operation()
                .at("/responses/" + answer.statusCode() + "/content")
                .has("application/json")) {
            return List.of();
        }
        JsonNode real = Json.read(answer.body());
        List<String> faults = new ArrayList<>(Shapes.violations(route.answer().get("schema"), real));
        faults.addAll(Shapes.untrue(
                "$", Json.read(stage.acme.real(route.answer().get("example").toString())), real));
        return faults;
    }
}
