package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import kindred.api.testing.Launched;
import kindred.model.json.Json;

/** One life of a packaged server process. */
final class Replica implements AutoCloseable {
    static final String OPERATOR = "the-operator's-token";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String name;
    private final String roles;
    private final int port = Ports.spare();
    private final Launched process;
    private final Queue<String> log = new ConcurrentLinkedQueue<>();
    private final Thread reader;

    Replica(String name, String roles, Path directory, Map<String, String> settings) throws IOException {
        this.name = name;
        this.roles = roles;
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("KINDRED_ADMIN_TOKEN", OPERATOR);
        environment.put("KINDRED_ROLES", roles);
        process = new Launched(directory, environment, "serve", "--port", Integer.toString(port));
        reader = new Thread(() -> process.follow(log::add), name);
        reader.setDaemon(true);
        reader.start();
    }

    String name() {
        return name;
    }

    boolean has(String role) {
        return roles.contains(role);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    String log() {
        return String.join("\n", log);
    }

    void awaitReady() {
        Patience.await(name + " to be ready").until(() -> {
            assertThat(isAlive()).as("%s runs", name).isTrue();
            return log().contains("is serving on") && status("/q/health/ready", OPERATOR) == 200;
        });
    }

    /** 0 if there is no answer. */
    int status(String path, String token) throws InterruptedException {
        try {
            return send("GET", path, token, "").statusCode();
        } catch (IOException unanswered) {
            return 0;
        }
    }

    HttpResponse<String> send(String method, String path, String token, String body)
            throws IOException, InterruptedException {
        return HTTP.send(
                request(path)
                        .header("Authorization", "Bearer " + token)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** A call of the operator's that must succeed. */
    JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
        return accepted(send(method, path, OPERATOR, body));
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return call("GET", path, "");
    }

    /** The access token of a client, as its creation answered it. */
    String logIn(JsonNode client) throws IOException, InterruptedException {
        String form = "grant_type=client_credentials&client_id="
                + client.path("clientId").asText() + "&client_secret="
                + client.path("clientSecret").asText();
        return accepted(HTTP.send(
                        request("/oauth/token")
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(HttpRequest.BodyPublishers.ofString(form))
                                .build(),
                        HttpResponse.BodyHandlers.ofString()))
                .path("access_token")
                .asText();
    }

    void terminate() {
        process.terminate();
    }

    void kill() {
        process.kill();
    }

    int awaitExit() {
        Patience.await(name + " to end").until(() -> !reader.isAlive());
        return process.exitCode();
    }

    @Override
    public void close() {
        kill();
        awaitExit();
    }

    @Override
    public String toString() {
        return name + " (" + roles + ")";
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Patience.LIMIT);
    }

    private static JsonNode accepted(HttpResponse<String> answer) {
        assertThat(answer.statusCode())
                .as("%s: %s", answer.request(), answer.body())
                .isBetween(200, 299);
        return Json.read(answer.body());
    }
}
