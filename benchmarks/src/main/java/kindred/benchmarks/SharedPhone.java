package kindred.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import kindred.benchmarks.people.Entities;
import kindred.benchmarks.people.Field;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Row;
import kindred.benchmarks.people.Rules;
import kindred.benchmarks.product.Storage;
import kindred.benchmarks.product.Tenant;
import kindred.learning.Accuracy;
import kindred.model.json.Json;

/** Records that all have one phone number, which a rule tokenises alone. Each request waits for its matching. */
final class SharedPhone {
    private static final int RECORDS = 50_000;
    private static final int LONE_WRITES = 250;
    /** What "flat" allows for. */
    private static final double GROWTH = 1.5;

    private final Tenant tenant;
    private final List<String> uris = new ArrayList<>();

    private SharedPhone(Tenant tenant) {
        this.tenant = tenant;
    }

    static List<Figure> measure(Run run) throws Exception {
        int size = Math.max(4 * Load.BATCH, Math.min(RECORDS, run.options.records));
        Population people = new Population(Population.of(size, 3).rows().stream()
                .map(row -> row.with(Field.PHONE, "404-555-0142"))
                .toList());
        Tenant tenant = Tenant.create(run.server(), "phone");
        run.server().api().put(tenant.path("configuration"), phoneAndFullName());
        return new SharedPhone(tenant).measure(people);
    }

    /** With one phone for all, "phone and a like given name or birth date" would chain strangers together. */
    private static JsonNode phoneAndFullName() {
        ObjectNode configuration = Rules.configuration();
        ((ObjectNode) configuration.requiredAt("/entityTypes/0/matchGroups/1/rule/and/1/or")).remove("fuzzy");
        ((ObjectNode) configuration.requiredAt("/entityTypes/0/matchGroups/1/rule"))
                .putArray("ignoreInToken")
                .add("Name");
        return configuration;
    }

    private List<Figure> measure(Population people) throws Exception {
        List<Row> rows = people.rows();
        int head = Load.BATCH;
        int tail = rows.size() - 2 * LONE_WRITES;
        write(Load.bodies(rows.subList(0, head)));
        Latencies early = lone(rows.subList(head, head + 2 * LONE_WRITES));
        int from = head + 2 * LONE_WRITES;
        int whole = from + (tail - from) / Load.BATCH * Load.BATCH;
        List<Double> batches = write(Load.bodies(rows.subList(from, whole)));
        write(Load.bodies(rows.subList(whole, tail)));
        Latencies late = lone(rows.subList(tail, rows.size()));
        int fifth = Math.max(1, batches.size() / 5);
        Accuracy accuracy;
        try (Connection connection = tenant.server().connect()) {
            accuracy = people.accuracy(Storage.holders(connection, tenant.schema(), uris));
        }
        String work = "%,d records with one phone number: ".formatted(rows.size());
        return List.of(
                flat(work + "a lone write, until matched", early, late).at(accuracy),
                flat(
                                work + "a batch of 1,000, until matched",
                                new Latencies(batches.subList(0, fifth)),
                                new Latencies(batches.subList(batches.size() - fifth, batches.size())))
                        .at(accuracy));
    }

    private static Figure flat(String work, Latencies early, Latencies late) {
        double ratio = late.median() / early.median();
        return Figure.of(work, "median %.1f ms at the end".formatted(late.median()))
                .beside("%.1f ms at the start; %.2f ×".formatted(early.median(), ratio))
                .target("flat: ≤ %.1f ×".formatted(GROWTH), ratio <= GROWTH);
    }

    /** The first half warms up. */
    private Latencies lone(List<Row> rows) throws InterruptedException {
        tenant.awaitEvents();
        List<Double> millis =
                write(rows.stream().map(row -> Entities.array(List.of(row))).toList());
        return new Latencies(millis.subList(LONE_WRITES, millis.size()));
    }

    private List<Double> write(List<byte[]> bodies) {
        List<Double> millis = new ArrayList<>();
        for (byte[] body : bodies) {
            Stopwatch watch = new Stopwatch();
            byte[] answer = tenant.post("entities?returnUriOnly=true&waitForMatch=true", body);
            millis.add(watch.seconds() * 1_000);
            if (Json.read(answer).findValuesAsText("matched").contains("false")) {
                throw new IllegalStateException("The wait for matching ran out");
            }
            uris.addAll(Tenant.uris(answer));
        }
        return millis;
    }
}
