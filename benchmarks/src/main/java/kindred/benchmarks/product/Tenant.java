package kindred.benchmarks.product;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import kindred.benchmarks.people.Rules;
import kindred.model.json.Json;

/** A tenant under the benchmark's rules. */
public record Tenant(Server server, String id, String schema) {
    private static final Duration STALL = Duration.ofMinutes(3);

    public static Tenant create(Server server, String id) throws IOException, SQLException {
        server.api().put("/reltio/tenants/" + id, Json.object());
        try (Connection connection = server.connect()) {
            Tenant tenant = new Tenant(server, id, Storage.newestSchema(connection));
            server.api().put(tenant.path("configuration"), Rules.configuration());
            return tenant;
        }
    }

    public String path(String rest) {
        return "/reltio/api/" + id + "/" + rest;
    }

    public byte[] get(String rest) {
        return server.api().get(path(rest));
    }

    public byte[] post(String rest, byte[] body) {
        return server.api().post(path(rest), body);
    }

    public byte[] write(byte[] entities) {
        return post("entities?returnUriOnly=true", entities);
    }

    /** The URIs in an answer of {@link #write}; a refused record is a failure. */
    public static List<String> uris(byte[] answer) {
        List<String> uris = new ArrayList<>();
        for (JsonNode item : Json.read(answer)) {
            if (!item.path("successful").asBoolean()) {
                throw new IllegalStateException("A record was refused: " + item);
            }
            uris.add(item.path("uri").asText());
        }
        return uris;
    }

    /** Returns once every record is matched, and so every event stored. */
    public void awaitMatching() throws InterruptedException {
        awaitEmpty("matchingQueueSize");
    }

    /** Returns once the search index and Kafka have had every event as well. */
    public void awaitEvents() throws InterruptedException {
        awaitMatching();
        awaitEmpty("eventsQueueSize");
    }

    /** A long queue is asked for less often, because counting it costs the server time. */
    private void awaitEmpty(String queue) throws InterruptedException {
        long before = -1;
        Instant moved = Instant.now();
        while (true) {
            JsonNode status = Json.read(server.api().get("/reltio/status/tenant/" + id));
            long size = status.required(queue).asLong();
            if (status.has("parked") || status.has("inactiveRules")) {
                throw new IllegalStateException("Some matching was left out: " + status);
            }
            if (size == 0) {
                return;
            }
            if (size != before) {
                before = size;
                moved = Instant.now();
            } else if (moved.plus(STALL).isBefore(Instant.now())) {
                throw new IllegalStateException("The queue has stopped moving: " + status);
            }
            Thread.sleep(size > 50_000 ? 500 : 50);
        }
    }
}
