package kindred.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import kindred.cli.tls.OwnServer;

/** Loads the example tenant and reports on it. Every step may be repeated, also after a run that was killed. */
public final class Demo {
    static final String TENANT = "demo";
    static final String API = "/reltio/api/" + TENANT;
    static final String STATUS = "/reltio/status/tenant/" + TENANT;
    private static final int BATCH = 500;
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final ApiClient client;
    private final PrintWriter out;

    private Demo(ApiClient client, PrintWriter out) {
        this.client = client;
        this.out = out;
    }

    public static void run(String url, String token, String kafka, PrintWriter out) {
        run(new OwnServer(url, Optional.empty()), token, kafka, out);
    }

    public static void run(OwnServer server, String token, String kafka, PrintWriter out) {
        ApiClient client = new ApiClient(server, token);
        Demo demo = new Demo(client, out);
        Population population = Population.invent();
        demo.configure();
        demo.load(population.records());
        demo.settle();
        new Findings(client, population, out).print();
        out.println(NextSteps.text(server, token, kafka, ConsoleLink.issue(client, server.shownUrl()), population));
    }

    private void configure() {
        boolean exists = false;
        for (JsonNode tenant : client.get("/reltio/tenants")) {
            exists |= tenant.asText().equals(TENANT);
        }
        if (!exists) {
            client.send("PUT", "/reltio/tenants/" + TENANT, example("tenant.json"));
        }
        if (client.get(API + "/configuration/_history?max=1").isEmpty()) {
            client.send("PUT", API + "/configuration", example("configuration.json"));
            out.println("Configured the tenant '" + TENANT + "' from examples/demo/configuration.json");
        } else {
            out.println("The tenant '" + TENANT + "' keeps the configuration it has");
        }
    }

    /** Records are keyed by their crosswalks, so posting them again changes nothing. */
    private void load(List<DemoRecord> records) {
        out.printf(Locale.ROOT, "Posting %,d invented records%n", records.size());
        List<String> refusals = new ArrayList<>();
        for (int from = 0; from < records.size(); from += BATCH) {
            List<DemoRecord> batch = records.subList(from, Math.min(records.size(), from + BATCH));
            for (JsonNode item : client.send("POST", API + "/entities?returnObjects=false", DemoRecord.toJson(batch))) {
                if (!item.path("successful").asBoolean()) {
                    refusals.add(item.at("/errors/errorMessage").asText());
                }
            }
        }
        if (!refusals.isEmpty()) {
            out.printf(
                    Locale.ROOT,
                    "The tenant's configuration refused %,d of them, the first with: %s%n",
                    refusals.size(),
                    refusals.get(0));
        }
    }

    private void settle() {
        out.println("Matching");
        long least = Long.MAX_VALUE;
        Instant deadline = Instant.MAX;
        while (true) {
            JsonNode status = client.get(STATUS);
            long matching = status.path("matchingQueueSize").asLong();
            long waiting = matching + status.path("eventsQueueSize").asLong();
            if (waiting == 0) {
                return;
            }
            if (waiting < least) {
                least = waiting;
                deadline = Instant.now().plus(PATIENCE);
            } else if (Instant.now().isAfter(deadline)) {
                out.println("The queues are not getting shorter, so the figures below may change: " + status);
                return;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    static String example(String name) {
        try (InputStream in = requireNonNull(Demo.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
