package kindred.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import kindred.cli.http.PatientCalls;
import kindred.cli.tls.OwnServer;
import kindred.embedded.StartFailure;

/** JSON calls to a running server. It waits when told to; any other failure ends the command. */
final class ApiClient {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http;
    private final String url;
    private final String token;

    ApiClient(OwnServer server, String token) {
        this.http = server.client().version(HttpClient.Version.HTTP_1_1).build();
        this.url = server.url();
        this.token = token;
    }

    JsonNode get(String path) {
        return send("GET", path, "");
    }

    JsonNode send(String method, String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(5))
                .method(method, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body))
                .build();
        String call = "The demo's call " + method + " " + path;
        try {
            HttpResponse<InputStream> response = PatientCalls.send(http, request);
            try (InputStream answer = response.body()) {
                if (response.statusCode() / 100 != 2) {
                    throw new StartFailure(call + " was answered " + response.statusCode() + ": "
                            + new String(answer.readAllBytes(), StandardCharsets.UTF_8));
                }
                return JSON.readTree(answer);
            }
        } catch (IOException e) {
            throw new StartFailure(call + " failed: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StartFailure(call + " was interrupted", e);
        }
    }
}
