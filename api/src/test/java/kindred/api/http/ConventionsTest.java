package kindred.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConventionsTest {
    private static final int LIMIT = 50 * 1024 * 1024;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private TestTenant tenant;
    private String echo;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create();
        echo = "/reltio/api/" + tenant.id() + "/probe/echo";
    }

    @Test
    void theServicesPrefixAndSpareSlashesAreIgnored() throws Exception {
        for (String path : List.of(
                echo, "/services" + echo, echo + "/", echo.replace("/", "//") + "//", "/services/" + echo + "/")) {
            HttpResponse<String> answer = post(path + "?URI=a%2Fb%26c;d", BodyPublishers.ofString("four"));
            assertThat(answer.statusCode()).as(path).isEqualTo(200);
            assertThat(Api.json(answer.body()).get("uri").asText()).as(path).isEqualTo("a/b&c;d");
            assertThat(Api.json(answer.body()).get("bytes").asInt()).as(path).isEqualTo(4);
        }
    }

    @Test
    void whatCurlSendsUnescapedIsReadAndABadEscapeIsNamed() throws IOException {
        assertThat(raw("POST", echo + "?uri=c-7|[Zoë]{\"名\"}"))
                .startsWith("HTTP/1.1 200")
                .contains("c-7|[Zoë]{\\\"名\\\"}");
        assertThat(raw("GET", "/reltio/api/" + tenant.id() + "/configuration/dictionaries/a|Zoë"))
                .startsWith("HTTP/1.1 404")
                .contains("no dictionary 'a|Zoë'");
        for (String target : List.of(echo + "?uri=100%", echo + "/%zz", "/q/%")) {
            assertThat(raw("POST", target)).startsWith("HTTP/1.1 400").contains("\"errorCode\":9001");
        }
    }

    @Test
    void theOpenApiDocumentDescribesBodiesAndErrorsAsTheyAre() {
        JsonNode document = ok(Api.anonymous().get("/q/openapi?format=json"));
        JsonNode save = document.get("paths").get("/reltio/tenants/{tenant}").get("put");
        assertThat(save.at("/requestBody/content").fieldNames()).toIterable().containsExactly("application/json");
        String error = save.at("/responses/default/$ref").asText();
        assertThat(document.at(error.substring(1)).toString()).contains("errorCode");
        assertThat(document.at("/paths/~1oauth~1token/post/requestBody/content").fieldNames())
                .toIterable()
                .containsExactly("application/x-www-form-urlencoded");
    }

    @Test
    void aBodyIsReadWhateverItsType() throws Exception {
        for (String type : List.of(
                "application/x-www-form-urlencoded",
                "text/plain",
                "application/json; charset=nonsense",
                "application/json; charset=\"",
                "multipart/form-data",
                "*/*",
                "json",
                "")) {
            HttpResponse<String> answer =
                    post(echo, BodyPublishers.ofString("{\"a\":\"100%\"}"), "Content-Type", type, "Accept", "text/xml");
            assertThat(answer.statusCode()).as(type).isEqualTo(200);
            assertThat(answer.headers().firstValue("Content-Type").orElse("")).startsWith("application/json");
            assertThat(Api.json(answer.body()).get("bytes").asInt()).as(type).isEqualTo(12);
        }
    }

    @Test
    void aMissingBodyIsEmpty() throws Exception {
        JsonNode answer = Api.json(post(echo, BodyPublishers.noBody()).body());
        assertThat(answer.get("bytes").asInt()).isZero();
    }

    @Test
    void aBodyMayHaveFiftyMegabytesAndNoMore() throws Exception {
        assertThat(post(echo, BodyPublishers.ofByteArray(new byte[LIMIT])).statusCode())
                .isEqualTo(200);
        byte[] larger = new byte[LIMIT + 1];
        byte[] farLarger = new byte[LIMIT + LIMIT / 4];
        for (BodyPublisher body : List.of(
                BodyPublishers.ofByteArray(larger),
                BodyPublishers.ofByteArray(farLarger),
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(larger)),
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(farLarger)))) {
            HttpResponse<String> answer = post(echo, body, "Content-Type", "application/json");
            assertThat(answer.statusCode()).isEqualTo(413);
            assertThat(Api.json(answer.body()).get("errorMessage").asText()).contains("50 MB");
        }
    }

    @Test
    void routingFailuresTakeTheErrorShape() {
        refused(tenant.reader().get("/nothing/here"), ErrorCode.NOT_FOUND);
        refused(Api.anonymous().get("/nothing"), ErrorCode.NOT_FOUND);
        refused(tenant.reader().options("/probe/echo"), ErrorCode.METHOD_NOT_ALLOWED);
        refused(tenant.reader().delete("/probe/echo"), ErrorCode.METHOD_NOT_ALLOWED);
        refused(tenant.reader().body("{}").post("/probe/csv"), ErrorCode.UNSUPPORTED_MEDIA_TYPE);
        refused(tenant.reader().post("/probe/echo?typed=many"), ErrorCode.BAD_PARAMETER);
    }

    @Test
    void featuresOutsideTheScopeAreNamed() {
        assertThat(refused(tenant.reader().get("/entities/4kQz81aB/_hops"), ErrorCode.UNSUPPORTED)
                        .get("errorMessage")
                        .asText())
                .contains("graphs");
        refused(tenant.writer().body("[]").post("/interactions"), ErrorCode.UNSUPPORTED);
        refused(tenant.writer().body("{}").post("/entities/_update"), ErrorCode.UNSUPPORTED);
        refused(tenant.reader().get("/changeRequests/7"), ErrorCode.UNSUPPORTED);
        refused(Api.operator().get("/services/workflow-adapter/workflow/acme/tasks"), ErrorCode.UNSUPPORTED);
    }

    @Test
    void aRouteThatDeclaresNoNeedIsRefusedEvenToTheOperator() {
        String path = "/reltio/api/" + tenant.id() + "/probe/undeclared";
        refused(Api.operator().get(path), ErrorCode.FORBIDDEN);
        assertThat(Api.anonymous().get(path).statusCode()).isEqualTo(401);
    }

    @Test
    void theCallerIsNamedByClientId() {
        JsonNode client = tenant.newClient("reader");
        assertThat(ok(Api.bearing(TestTenant.login(client)).post(echo)).get("caller"))
                .isEqualTo(client.get("clientId"));
        assertThat(ok(Api.operator().post(echo)).get("caller").asText()).isEqualTo("operator");
    }

    @Test
    void anUnexpectedFailureShowsNoValueInTheAnswerOrTheLog() {
        StringWriter log = new StringWriter();
        Handler capture = new Handler() {
            @Override
            public void publish(LogRecord record) {
                log.append(record.getMessage());
                if (record.getThrown() != null) {
                    record.getThrown().printStackTrace(new PrintWriter(log));
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger root = Logger.getLogger("");
        root.addHandler(capture);
        Response answer;
        try {
            answer = tenant.reader().body("Noor Haddad").post("/probe/crash");
        } finally {
            root.removeHandler(capture);
        }
        String message = refused(answer, ErrorCode.INTERNAL).get("errorMessage").asText();
        assertThat(answer.asString()).doesNotContain("Noor");
        assertThat(log.toString())
                .contains(message.substring(message.lastIndexOf(' ')), "NumberFormatException", "ProbeResource.crash")
                .doesNotContain("Noor");
    }

    @Test
    void aLostDatabaseConnectionIsWorthARetry() {
        for (String driver : List.of("Jdbc", "Reactive")) {
            Response answer = tenant.reader().get("/probe/lost" + driver + "Connection");
            refused(answer, ErrorCode.UNAVAILABLE);
            assertThat(answer.header("Retry-After")).isEqualTo("1");
        }
        assertThat(TestTenant.create().token("reader")).isNotEmpty();
    }

    /** HTTP clients refuse to send such targets. */
    private String raw(String method, String target) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(60_000);
            String request =
                    "%s %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nConnection: close\r\n\r\n"
                            .formatted(method, target, tenant.token("reader"));
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private HttpResponse<String> post(String path, BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + path))
                .header("Authorization", "Bearer " + tenant.token("reader"))
                .timeout(Duration.ofMinutes(1))
                .POST(body);
        if (headers.length > 0) {
            request.headers(headers);
        }
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
