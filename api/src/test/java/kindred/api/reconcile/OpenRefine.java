package kindred.api.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;

/**
 * Debian's OpenRefine on loopback, with one project, driven through its HTTP commands. It is headless, so it opens no
 * browser; only its start page, in a browser, looks for updates; and its extensions, which know other hosts, stay unloaded.
 */
final class OpenRefine implements AutoCloseable {
    static final Path HOME = Path.of("/usr/share/openrefine");

    private final Process process;
    private final Path log;
    private final int port;
    private String project = "";

    OpenRefine(Path directory) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        log = directory.resolve("openrefine.log");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx256m",
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + directory,
                        "-Drefine.headless=true",
                        "-Drefine.interface=127.0.0.1",
                        "-Drefine.host=127.0.0.1",
                        "-Drefine.port=" + port,
                        "-Drefine.data_dir=" + directory.resolve("workspace"),
                        "-Drefine.webapp=" + HOME.resolve("webapp"),
                        "-Dbutterfly.modules.path=modules",
                        "-cp",
                        HOME.resolve("server") + "/*",
                        "com.google.refine.Refine")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits for the start, and makes the project. */
    void open(String csv) {
        await().pollInSameThread()
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .ignoreExceptions()
                .until(() -> !token().isEmpty());
        String location = request()
                .redirects()
                .follow(false)
                .queryParam("csrf_token", token())
                .multiPart("project-file", "people.csv", csv.getBytes(UTF_8), "text/csv")
                .multiPart("project-name", "people")
                .multiPart("format", "text/line-based/*sv")
                .multiPart("options", "{\"encoding\":\"UTF-8\",\"separator\":\",\"}")
                .post("/create-project-from-upload")
                .header("Location");
        assertThat(location).as(this::log).contains("project=");
        project = location.replaceAll(".*project=", "");
    }

    /** Runs a command on all rows, and waits for the work that it starts. */
    JsonNode run(String command, Map<String, String> fields) {
        JsonNode answer = Api.ok(request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .queryParams("project", project, "csrf_token", token())
                .formParam("engine", "{\"facets\":[],\"mode\":\"row-based\"}")
                .formParams(fields)
                .post("/" + command));
        assertThat(answer.path("code").asText()).as(answer::toString).isIn("ok", "pending");
        Acme.eventually(() -> get("get-processes").path("processes").isEmpty());
        return answer;
    }

    JsonNode get(String command) {
        return Api.ok(request().queryParam("project", project).get("/" + command));
    }

    /** The project as OpenRefine exports it. */
    String csv() {
        return new String(
                request()
                        .queryParams("project", project, "format", "csv", "csrf_token", token())
                        .formParam("engine", "{\"facets\":[],\"mode\":\"row-based\"}")
                        .post("/export-rows/people.csv")
                        .asByteArray(),
                UTF_8);
    }

    String log() {
        try {
            return Files.readString(log);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private String token() {
        return Api.ok(request().get("/get-csrf-token")).path("token").asText();
    }

    private RequestSpecification request() {
        return RestAssured.given().baseUri("http://127.0.0.1").port(port).basePath("/command/core");
    }
}
