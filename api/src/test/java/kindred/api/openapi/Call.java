package kindred.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import kindred.api.testing.Acme;
import kindred.api.testing.Direct;
import kindred.api.testing.Route;

/** A request made of a route's examples. */
public record Call(Route route, Map<String, String> parameters, String body) {
    public static Call example(Route route) {
        Map<String, String> parameters = new LinkedHashMap<>();
        route.parameters().stream()
                .filter(parameter -> parameter.has("example"))
                .forEach(parameter -> parameters.put(
                        parameter.get("name").asText(), parameter.get("example").asText()));
        return new Call(route, parameters, "").withBody(route.body().path("example"));
    }

    public Call with(String parameter, String value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.put(parameter, value);
        return new Call(route, changed, body);
    }

    public Call withBody(JsonNode value) {
        return new Call(
                route,
                parameters,
                switch (route.bodyType()) {
                    case "application/json" -> value.toString();
                    case "application/x-www-form-urlencoded" ->
                        value.propertyStream()
                                .map(field -> field.getKey() + "="
                                        + encode(field.getValue().asText()))
                                .collect(joining("&"));
                    default -> value.asText();
                });
    }

    /** Sends it with the tenant's ids in place of the examples'. */
    public HttpResponse<byte[]> send(Acme acme, String token) {
        return send(acme, token, HttpRequest.BodyPublishers.ofString(acme.real(body)));
    }

    public HttpResponse<byte[]> send(Acme acme, String token, HttpRequest.BodyPublisher otherBody) {
        HttpRequest.Builder request = HttpRequest.newBuilder().method(route.verb(), otherBody);
        if (!route.role().equals("public")) {
            request.header("Authorization", "Bearer " + token);
        }
        if (!route.bodyType().isEmpty()) {
            request.header("Content-Type", route.bodyType());
        }
        return Direct.send(request, target(acme, request));
    }

    /** The path and the query. */
    public String target(Acme acme) {
        return target(acme, HttpRequest.newBuilder());
    }

    private String target(Acme acme, HttpRequest.Builder request) {
        String path = route.path();
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode parameter : route.parameters()) {
            String name = parameter.get("name").asText();
            if (parameters.containsKey(name)) {
                String value = acme.real(parameters.get(name));
                switch (parameter.get("in").asText()) {
                    case "path" ->
                        path = path.replace("{" + name + "}", encode(value).replace("%2F", "/"));
                    case "header" -> request.header(name, value.replaceAll("[^ -~]", "?"));
                    default -> query.add(name + "=" + encode(value));
                }
            }
        }
        return path + query;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
