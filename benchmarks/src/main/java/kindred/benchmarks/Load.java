package kindred.benchmarks;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import kindred.benchmarks.people.Entities;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Row;
import kindred.benchmarks.product.Server;
import kindred.benchmarks.product.Storage;
import kindred.benchmarks.product.Tenant;
import kindred.learning.Accuracy;

/**
 * A population posted to an empty tenant in batches of 1,000, by two clients. Times run from the first request.
 *
 * @param settled until every record is matched and every event stored
 * @param caughtUp until the search index and Kafka have had every event too
 * @param entities for each row, the URI of the entity that holds it
 */
record Load(
        Tenant tenant,
        Population people,
        double posted,
        double settled,
        double caughtUp,
        Server.Cpu cpuSettled,
        Server.Cpu cpuCaughtUp,
        List<String> entities,
        long events,
        Map<String, Long> bytes) {
    static final int BATCH = 1_000;
    private static final int CLIENTS = 2;

    static Load measure(Tenant tenant, Population people) throws Exception {
        return measure(tenant, people, Optional.empty());
    }

    /** The probe writes from the first request until the load has caught up. */
    static Load measure(Tenant tenant, Population people, Optional<MergeProbe> beside) throws Exception {
        Server server = tenant.server();
        List<Callable<byte[]>> posts = new ArrayList<>();
        for (byte[] body : bodies(people.rows())) {
            posts.add(() -> tenant.write(body));
        }
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (Connection connection = server.connect()) {
            Storage.checkpoint(connection);
            System.gc();
            beside.ifPresent(MergeProbe::start);
            Server.Cpu start = server.cpu();
            Stopwatch watch = new Stopwatch();
            List<Future<byte[]>> answers = clients.invokeAll(posts);
            double posted = watch.seconds();
            tenant.awaitMatching();
            double settled = watch.seconds();
            Server.Cpu cpuSettled = server.cpu().since(start);
            Report.progress("posted in %.1f s, settled in %.1f s".formatted(posted, settled));
            tenant.awaitEvents();
            double caughtUp = watch.seconds();
            Server.Cpu cpuCaughtUp = server.cpu().since(start);
            beside.ifPresent(MergeProbe::stop);
            List<String> uris = new ArrayList<>();
            for (Future<byte[]> answer : answers) {
                uris.addAll(Tenant.uris(answer.get()));
            }
            return new Load(
                    tenant,
                    people,
                    posted,
                    settled,
                    caughtUp,
                    cpuSettled,
                    cpuCaughtUp,
                    Storage.holders(connection, tenant.schema(), uris),
                    Storage.events(connection, tenant.schema()),
                    Storage.bytes(connection, tenant.schema()));
        } finally {
            beside.ifPresent(MergeProbe::stop);
            clients.shutdownNow();
        }
    }

    static List<byte[]> bodies(List<Row> rows) {
        return IntStream.iterate(0, from -> from < rows.size(), from -> from + BATCH)
                .mapToObj(from -> Entities.array(rows.subList(from, Math.min(rows.size(), from + BATCH))))
                .toList();
    }

    String entity(Row row) {
        return entities.get(Population.position(row));
    }

    Accuracy accuracy() {
        return people.accuracy(entities);
    }

    long merges() {
        return people.size() - entities.stream().distinct().count();
    }

    /** A record makes one event and a merge two of its own, whatever else is published. */
    boolean hasEveryEvent() {
        return events >= people.size() + 2 * merges();
    }
}
