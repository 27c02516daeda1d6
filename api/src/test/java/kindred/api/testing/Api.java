package kindred.api.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.eclipse.microprofile.config.ConfigProvider;

/** Requests to the server under test, with paths from its root. */
public final class Api {
    private Api() {}

    public static RequestSpecification anonymous() {
        RequestSpecification request = RestAssured.given().contentType("application/json; charset=UTF-8");
        Target.aimed().ifPresent(target -> {
            request.baseUri(target.url());
            if (target.tls() != null) {
                request.relaxedHTTPSValidation();
            }
        });
        return request;
    }

    public static RequestSpecification bearing(String token) {
        return anonymous().header("Authorization", "Bearer " + token);
    }

    public static RequestSpecification operator() {
        return bearing(operatorToken());
    }

    public static String operatorToken() {
        return Target.current().operatorToken();
    }

    public static String kafkaBootstrapServers() {
        return ConfigProvider.getConfig().getValue("kindred.kafka.bootstrap-servers", String.class);
    }

    /** The body of an answer that must be a 200, with numbers kept exact. */
    public static JsonNode ok(Response response) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(200);
        return Json.read(response.asByteArray());
    }

    /** The body of an answer that must be this refusal, in the error shape. */
    public static JsonNode refused(Response response, ErrorCode code) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(code.httpStatus());
        assertThat(response.contentType()).startsWith("application/json");
        JsonNode body = Json.read(response.asByteArray());
        assertThat(body.path("errorCode").asInt()).as(response::asString).isEqualTo(code.number());
        assertThat(body.path("severity").asText()).isEqualTo("Error");
        assertThat(body.path("errorMessage").asText()).isNotBlank();
        assertThat(body.path("errorDetailMessage").asText()).isNotBlank();
        return body;
    }

    public static JsonNode json(String text) {
        return Json.read(text);
    }
}
