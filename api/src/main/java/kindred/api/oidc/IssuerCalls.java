package kindred.api.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** Calls to the issuer, bounded in time and size. Redirects are not followed. */
final class IssuerCalls {
    private static final int PATIENCE_SECONDS = 5;
    private static final int LARGEST_ANSWER = 1 << 20;

    /** {@code body} is an empty object if the answer is not JSON. */
    record Answer(int status, JsonNode body) {}

    private final HttpClient http;

    IssuerCalls(OidcSettings settings) {
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(PATIENCE_SECONDS));
        settings.trust().ifPresent(builder::sslContext);
        http = builder.build();
    }

    static Refusal unavailable(String cause) {
        return new Refusal(ErrorCode.ISSUER_UNAVAILABLE, "The OpenID Connect issuer cannot be used: " + cause);
    }

    static String form(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    JsonNode get(URI url) {
        Answer answer = send(HttpRequest.newBuilder(url));
        if (answer.status != 200 || answer.body.isEmpty()) {
            throw unavailable(url + " answered " + answer.status + (answer.body.isEmpty() ? " without JSON" : ""));
        }
        return answer.body;
    }

    Answer send(HttpRequest.Builder builder) {
        HttpRequest request = builder.header("Accept", "application/json").build();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> call = http.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part ->
                        part.filter(bytes -> body.size() < LARGEST_ANSWER).ifPresent(body::writeBytes)));
        try {
            int status = call.get(PATIENCE_SECONDS, TimeUnit.SECONDS).statusCode();
            return new Answer(status, json(body.toByteArray()));
        } catch (ExecutionException failure) {
            throw unavailable(request.uri() + " cannot be reached (" + failure.getCause() + ")");
        } catch (TimeoutException late) {
            throw unavailable(request.uri() + " did not answer in " + PATIENCE_SECONDS + " s");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw unavailable("the call was interrupted");
        } finally {
            call.cancel(true);
        }
    }

    private static JsonNode json(byte[] body) {
        try {
            return Json.read(body);
        } catch (Refusal notJson) {
            return Json.object();
        }
    }
}
