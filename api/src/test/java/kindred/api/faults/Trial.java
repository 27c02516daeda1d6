package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A tenant that is written to during faults, and a twin that gets the same records between them, from one writer. */
final class Trial {
    private static final int LARGEST_POST = 1000;

    private final Cluster cluster;
    private final String tenant;
    private final String twin;
    private final String schema;
    private final String token;
    private final Duties duties;
    private final Feed feed;
    private final Subscriber subscriber;
    private final List<Source> sources;
    private final List<Posting> acknowledged = new ArrayList<>();

    Trial(Cluster cluster, String name, long seed) throws Exception {
        this.cluster = cluster;
        tenant = name;
        twin = name + "-twin";
        feed = new Feed(tenant);
        subscriber = new Subscriber(cluster.broker(), tenant);
        sources = IntStream.rangeClosed(0, Load.HTTP_WRITERS)
                .mapToObj(writer -> new Source(seed, writer))
                .toList();
        // Its events wait for no topic, and cost the relay nothing.
        create(cluster.route(1), twin, "{\"streamingConfig\":{\"streamingEnabled\":false}}");
        cluster.broker().create(KafkaDoor.topic(tenant));
        create(cluster.route(0), tenant, "{\"kafkaIngest\":{\"enabled\":true}}");
        schema = cluster.postgres()
                .run("SELECT nspname FROM pg_namespace WHERE nspname ~ '^tenant_' ORDER BY oid DESC")
                .get(0);
        JsonNode client = newClient();
        token = cluster.any().logIn(client);
        Hold.install(cluster.postgres(), schema, client.path("clientId").asText());
        duties = new Duties(cluster, schema);
        duties.install();
    }

    Cluster cluster() {
        return cluster;
    }

    String tenant() {
        return tenant;
    }

    String twin() {
        return twin;
    }

    String schema() {
        return schema;
    }

    Feed feed() {
        return feed;
    }

    JsonNode newClient() throws IOException, InterruptedException {
        return cluster.any()
                .call("POST", "/reltio/tenants/" + tenant + "/clients", "{\"name\":\"load\",\"roles\":[\"writer\"]}");
    }

    /** A task for a fault to strike. It cannot end while a batch is held. */
    void startRebuild() throws IOException, InterruptedException {
        cluster.any().call("POST", "/reltio/api/" + tenant + "/rebuildmatchtable", "");
        Patience.await("the rebuild to run").until(() -> tasks("tasks").contains("PROCESSING"));
    }

    JsonNode status(String of) throws IOException, InterruptedException {
        return cluster.any().get("/reltio/status/tenant/" + of);
    }

    /** The load runs before, during and after the fault. */
    void survive(Fault fault) throws Exception {
        long start = System.nanoTime();
        cluster.replaceTheDead();
        List<Posting> written;
        try (KafkaDoor kafka = new KafkaDoor(cluster.broker(), tenant);
                Load load = new Load()) {
            load.add(sources.get(Load.HTTP_WRITERS), kafka);
            for (int writer = 0; writer < Load.HTTP_WRITERS; writer++) {
                load.add(sources.get(writer), new HttpDoor(cluster, writer, tenant, token));
            }
            load.awaitProgress();
            Set<HttpDoor.Setback> excused = fault.strike(this, load);
            load.awaitProgress();
            written = load.finish();
            assertThat(load.setbacks()).as("what the writers met").isSubsetOf(excused);
            kafka.awaitRead();
        }
        acknowledged.addAll(written);
        for (int from = 0; from < written.size(); from += LARGEST_POST) {
            new HttpDoor(cluster, 0, twin, Replica.OPERATOR)
                    .write(written.subList(from, Math.min(written.size(), from + LARGEST_POST)));
        }
        String counts = check();
        System.out.printf(
                "%s survived %s in %d s: %s%n",
                tenant, fault, Duration.ofNanos(System.nanoTime() - start).toSeconds(), counts);
    }

    /** Says how much there was to check. */
    private String check() throws Exception {
        Patience.await("the tasks to end").until(() -> tasks("tasks").isEmpty());
        assertThat(tasks("tasks/history")).as("the tasks").allMatch("COMPLETED"::equals);
        Stored stored = settled(tenant);
        Checks.recordsAreAsLastAcknowledged(acknowledged, stored);
        Checks.entitiesAreAsUndisturbed(stored, settled(twin));

        List<Published> events = feed.read(cluster.any());
        List<Published> topic = subscriber.read();
        Checks.topicHasTheFeedInOrder(topic, events);
        new Story(topic).tells(acknowledged, stored);
        // A relay that lost its lock may still be making up for it.
        Patience.await("the end of the repeats")
                .untilAsserted(() -> Checks.everyKeyEndsOnItsNewestEvent(subscriber.read(), events));

        assertThat(events.stream().flatMap(event -> event.rules().stream()).distinct())
                .contains(Rules.EMAIL, Rules.PHONE_AND_ZIP);
        assertThat(stored.pairs()).isNotEmpty();
        duties.assertEachKeptToItsRoles();
        for (Replica replica : cluster.everyLife()) {
            assertThat(replica.log().lines().filter(line -> line.contains("Incident") || line.contains(Posting.MARK)))
                    .as("internal errors and record values in the log of %s", replica)
                    .isEmpty();
        }
        return "%d writes, %d records, %d entities, %d potential matches, %d events, %d repeats"
                .formatted(
                        acknowledged.size(),
                        stored.records().size(),
                        stored.entities().size(),
                        stored.pairs().size(),
                        events.size(),
                        topic.size() - events.size());
    }

    private List<String> tasks(String list) throws IOException, InterruptedException {
        return cluster.any()
                .get("/reltio/" + tenant + "/" + list)
                .valueStream()
                .map(task -> task.required("status").asText())
                .toList();
    }

    private Stored settled(String of) throws IOException, InterruptedException {
        JsonNode status = Patience.await(of + " to settle")
                .until(
                        () -> status(of),
                        now -> now.path("matchingQueueSize").asLong() == 0
                                && now.path("eventsQueueSize").asLong() == 0
                                && !now.path("tokensBehind").asBoolean());
        assertThat(status.has("parked")).as("parked entities in %s", status).isFalse();
        return Stored.read(cluster.any(), of);
    }

    private static void create(Replica replica, String id, String settings) throws IOException, InterruptedException {
        replica.call("PUT", "/reltio/tenants/" + id, settings);
        replica.call("PUT", "/reltio/api/" + id + "/configuration", Rules.first());
    }
}
