package kindred.benchmarks.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import kindred.model.json.Json;

/** Blocking calls on kept connections, with no thread of its own. Any status but 2xx is a failure. */
public record Api(String url, String token) {
    private static final int TIMEOUT_MILLIS = 300_000;

    static {
        System.setProperty("http.maxConnections", "100");
        System.setProperty("sun.net.http.retryPost", "false");
    }

    public byte[] get(String path) {
        return call("GET", path, "application/json", new byte[0]);
    }

    public byte[] post(String path, byte[] body) {
        return call("POST", path, "application/json", body);
    }

    public void put(String path, JsonNode body) {
        call("PUT", path, "application/json", Json.write(body));
    }

    public byte[] call(String method, String path, String type, byte[] body) {
        try {
            var http = (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
            http.setRequestMethod(method);
            http.setReadTimeout(TIMEOUT_MILLIS);
            http.setRequestProperty("Authorization", "Bearer " + token);
            http.setRequestProperty("Accept", "application/json");
            if (body.length > 0) {
                http.setRequestProperty("Content-Type", type);
                http.setDoOutput(true);
                http.getOutputStream().write(body);
            }
            int status = http.getResponseCode();
            try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
                byte[] answer = in == null ? new byte[0] : in.readAllBytes();
                if (status / 100 != 2) {
                    throw new IOException("answered " + status + " " + new String(answer, UTF_8));
                }
                return answer;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + path + ": " + e.getMessage(), e);
        }
    }
}
