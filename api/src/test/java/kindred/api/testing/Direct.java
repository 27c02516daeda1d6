package kindred.api.testing;

import io.restassured.RestAssured;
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

/** Requests on the JDK's client, for loops that send hundreds: REST Assured spends more on one than the server does. */
public final class Direct {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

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
        request.uri(URI.create("http://127.0.0.1:" + RestAssured.port + target)).timeout(Duration.ofMinutes(1));
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException failure) {
            throw new UncheckedIOException(target, failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new AssertionError(interrupted);
        }
    }
}
