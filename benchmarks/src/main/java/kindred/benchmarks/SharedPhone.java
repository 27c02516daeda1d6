package kindred.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kindred.benchmarks.people.Entities;
import kindred.benchmarks.people.Field;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Row;
import kindred.benchmarks.people.Rules;
import kindred.benchmarks.product.Storage;
import kindred.benchmarks.product.Tenant;
import kindred.learning.Accuracy;
import kindred.model.json.Json;

/**
 * Records that all have one phone number, which a rule tokenises alone. Each request waits for its matching. Later records
 * find more duplicates whatever their phone, so the same load with the records' own numbers is shown beside it,
 * and one without duplicates, in which only the phone number could make a write slower.
 */
final class SharedPhone {
    private static final int RECORDS = 50_000;
    private static final int LONE_WRITES = 250;
    /** What "flat" allows for. */
    private static final double GROWTH = 1.5;

    private record Trend(Latencies early, Latencies late) {
        double ratio() {
            return late.median() / early.median();
        }
    }

    private record Times(Trend lone, Trend batch, Accuracy accuracy, long entities) {}

    private final Tenant tenant;
    private final List<String> uris = new ArrayList<>();

    private SharedPhone(Tenant tenant) {
        this.tenant = tenant;
    }

    static List<Figure> measure(Run run) throws Exception {
        int size = Math.max(4 * Load.BATCH, Math.min(RECORDS, run.options.records));
        Population own = Population.of(size, 3);
        Set<Integer> seen = new HashSet<>();
        List<Row> strangers = Population.of(2 * size, 4).rows().stream()
                .filter(row -> seen.add(row.person()))
                .limit(size)
                .toList();
        Times control = on(run, "own-phones").measure(own);
        Times times = on(run, "phone").measure(withOnePhone(own.rows()));
        Times alone = on(run, "phone-strangers").measure(withOnePhone(strangers));
        String work = "%,d records with one phone number: ".formatted(size);
        return List.of(
                flat(work + "a lone write, until matched", times.lone).at(times.accuracy),
                flat(work + "a batch of 1,000, until matched", times.batch).at(times.accuracy),
                growth("The same records with their own phone numbers: a batch of 1,000", control.batch)
                        .at(control.accuracy),
                flat(
                        "%,d different people with one phone number, left as %,d entities: a batch of 1,000"
                                .formatted(strangers.size(), alone.entities),
                        alone.batch));
    }

    private static Population withOnePhone(List<Row> rows) {
        return new Population(
                rows.stream().map(row -> row.with(Field.PHONE, "404-555-0142")).toList());
    }

    private static SharedPhone on(Run run, String id) throws Exception {
        Tenant tenant = Tenant.create(run.server(), id);
        run.server().api().put(tenant.path("configuration"), phoneAndFullName());
        return new SharedPhone(tenant);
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

    private Times measure(Population people) throws Exception {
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
        List<?> holders;
        try (Connection connection = tenant.server().connect()) {
            holders = Storage.holders(connection, tenant.schema(), uris);
        }
        tenant.awaitEvents();
        Trend batch = new Trend(
                new Latencies(batches.subList(0, fifth)),
                new Latencies(batches.subList(batches.size() - fifth, batches.size())));
        return new Times(
                new Trend(early, late),
                batch,
                people.accuracy(holders),
                holders.stream().distinct().count());
    }

    private static Figure flat(String work, Trend trend) {
        return growth(work, trend).target("flat: ≤ %.1f ×".formatted(GROWTH), trend.ratio() <= GROWTH);
    }

    private static Figure growth(String work, Trend trend) {
        return Figure.of(work, "median %.1f ms at the end".formatted(trend.late.median()))
                .beside("%.1f ms at the start; %.2f ×".formatted(trend.early.median(), trend.ratio()));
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
