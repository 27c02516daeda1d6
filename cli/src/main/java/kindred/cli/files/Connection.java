package kindred.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import kindred.cli.http.PatientCalls;
import kindred.files.Faults;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** Calls to a running server. Its refusals come back as refusals with its own words. */
final class Connection {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpClient http;
    private final String url;
    private final String token;

    Connection(String url, String token, HttpClient.Builder client) {
        this.http = client.version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(10))
                .build();
        this.url = url.replaceFirst("/+$", "");
        this.token = token;
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    JsonNode send(String method, String path, byte[] body) {
        return answer(open(method, path, body));
    }

    /** Posts a file of any size, and waits for as long as the server works on it. */
    JsonNode upload(String path, Path file) throws IOException {
        return answer(open(request(path).POST(BodyPublishers.ofFile(file))));
    }

    /** The body of a GET, as it comes. */
    InputStream stream(String path) {
        return open("GET", path, new byte[0]);
    }

    private JsonNode answer(InputStream body) {
        try (InputStream in = body) {
            return json(in.readAllBytes())
                    .orElseThrow(() -> Faults.option(url + " does not answer like a Kindred server; check --url"));
        } catch (IOException failure) {
            throw unreachable(failure);
        }
    }

    /** For a call that can be repeated: it outlasts a restart of the server. */
    JsonNode insist(String method, String path, byte[] body) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                return send(method, path, body);
            } catch (Refusal refusal) {
                if (refusal.code().httpStatus() != 503 || System.nanoTime() - deadline > 0) {
                    throw refusal;
                }
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    JsonNode get(String path) {
        return insist("GET", path, new byte[0]);
    }

    void download(String path, OutputStream out) throws IOException {
        try (InputStream in = stream(path)) {
            in.transferTo(out);
        }
    }

    private InputStream open(String method, String path, byte[] body) {
        return open(request(path).timeout(Duration.ofMinutes(10)).method(method, BodyPublishers.ofByteArray(body)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/octet-stream");
    }

    private InputStream open(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = PatientCalls.send(http, request.build());
            if (response.statusCode() / 100 == 2) {
                return response.body();
            }
            try (InputStream in = response.body()) {
                throw refusal(
                        response.statusCode(), json(in.readNBytes(1 << 20)).orElseGet(Json::object));
            }
        } catch (IOException failure) {
            throw unreachable(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Faults.option("Interrupted");
        }
    }

    private Refusal refusal(int status, JsonNode error) {
        if (status == 401) {
            return new Refusal(
                    ErrorCode.FORBIDDEN,
                    url + " does not accept the token; set " + Token.VARIABLE + " or --token-file");
        }
        ErrorCode code = Stream.of(ErrorCode.values())
                .filter(known -> known.httpStatus() == status
                        && known.number() == error.path("errorCode").asInt())
                .findFirst()
                .orElse(status > 500 ? ErrorCode.UNAVAILABLE : ErrorCode.INTERNAL);
        return new Refusal(
                code,
                error.path("errorDetailMessage")
                        .asText(error.path("errorMessage").asText(url + " answered " + status + "; check --url")));
    }

    private Refusal unreachable(IOException failure) {
        if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(CertificateException.class::isInstance)) {
            return Faults.option("The certificate of " + url + " is not trusted (" + failure.getMessage()
                    + "); name its authority with --ca-file, and use a host name that it is for");
        }
        return new Refusal(
                ErrorCode.UNAVAILABLE,
                "Cannot reach " + url + " (" + Objects.toString(failure.getMessage(), "no connection")
                        + "); start a server with 'kindred serve', or name one with --url");
    }

    private static Optional<JsonNode> json(byte[] body) {
        try {
            return Optional.of(Json.read(body));
        } catch (Refusal notJson) {
            return Optional.empty();
        }
    }
}
