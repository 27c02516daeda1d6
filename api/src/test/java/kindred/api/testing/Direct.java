package kindred.api.testing;

import io.restassured.builder.ResponseBuilder;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLParameters;

/** Requests on the JDK's client, for loops that send hundreds: REST Assured spends more on one than the server does. */
public final class Direct {
    private static final Map<Target, HttpClient> CLIENTS = new ConcurrentHashMap<>();

    private Direct() {}

    /** A JSON request without a body. The target is already encoded. */
    public static Response call(String token, String verb, String target) {
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header("Content-Type", "application/json; charset=UTF-8")
                .header("Authorization", "Bearer " + token)
                .method(verb.toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody());
        HttpResponse<byte[]> answer = send(request, target);
        return new ResponseBuilder()
                .setStatusCode(answer.statusCode())
                .setContentType(answer.headers().firstValue("Content-Type").orElse(""))
                .setBody(answer.body())
                .build();
    }

    public static HttpResponse<byte[]> send(HttpRequest.Builder request, String target) {
        Target server = Target.current();
        request.uri(URI.create(server.url() + target)).timeout(Duration.ofMinutes(1));
        try {
            return CLIENTS.computeIfAbsent(server, Direct::client)
                    .send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException failure) {
            throw new UncheckedIOException(target, failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new AssertionError(interrupted);
        }
    }

    private static HttpClient client(Target server) {
        HttpClient.Builder client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
        if (server.tls() != null) {
            // Tests run without the optimising compiler, where AES takes three times as long.
            client.sslContext(server.tls())
                    .sslParameters(new SSLParameters(new String[] {"TLS_CHACHA20_POLY1305_SHA256"}));
        }
        return client.build();
    }
}
