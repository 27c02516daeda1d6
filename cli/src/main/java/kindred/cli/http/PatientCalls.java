package kindred.cli.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.TimeUnit;

/** Waits when a server says so. Nothing of a call that is answered 429 was stored, so any call may be repeated. */
public final class PatientCalls {
    private PatientCalls() {}

    /** The first answer that is not 429. The caller closes its body. */
    public static HttpResponse<InputStream> send(HttpClient http, HttpRequest request)
            throws IOException, InterruptedException {
        while (true) {
            HttpResponse<InputStream> response = http.send(request, BodyHandlers.ofInputStream());
            if (response.statusCode() != 429) {
                return response;
            }
            response.body().close();
            TimeUnit.SECONDS.sleep(response.headers()
                    .firstValue("Retry-After")
                    .filter(seconds -> seconds.matches("[1-9]\\d{0,3}"))
                    .map(Long::parseLong)
                    .orElse(1L));
        }
    }
}
