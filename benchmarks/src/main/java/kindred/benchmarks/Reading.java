package kindred.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.benchmarks.Calls.Call;
import kindred.benchmarks.people.Entities;
import kindred.benchmarks.people.Field;
import kindred.benchmarks.people.Row;
import kindred.benchmarks.product.Tenant;
import kindred.model.json.Json;

/** Lone calls on the large tenant, each against a read by id. A quick answer counts only if it is the right one. */
final class Reading {
    private static final int NAMES = 10;
    private static final int QUEUE_PAGES = 200;
    /** Rules make no phrase for the rare record that has lost most of its values. */
    private static final double MOSTLY = 0.99;

    private final Load load;
    private final Tenant tenant;
    private int samples;

    Reading(Load load) {
        this.load = load;
        tenant = load.tenant();
    }

    private Calls byId() {
        return measure(row -> true, row -> {
            String uri = load.entity(row);
            return new Call(
                    () -> tenant.get(uri), answer -> answer.path("uri").asText().equals(uri));
        });
    }

    List<Figure> figures() {
        // The first calls of all are slower, whatever they are, which would flatter every ratio.
        byId();
        Calls scored = measure(row -> true, this::scoredMatches);
        Calls email = search(Field.EMAIL, this::holds);
        Calls surname = search(Field.SURNAME, (row, answer) -> !answer.isEmpty());
        Calls queue = queue();
        Calls reads = byId();
        return List.of(
                reads.figure("Read by id", "gave the entity"),
                scored.figure("_scoredmatches, one record", "found the record's entity")
                        .beside(scored.comparedWith(reads))
                        .target(
                                "median ≤ 3 × a read by id (aim: 3 ms, p99 20 ms)",
                                scored.times(reads) <= 3 && scored.right() >= MOSTLY),
                withinFive(email.figure("Search by an e-mail address", "found the record's entity"), email, reads),
                surname.figure("Search by a surname, up to 50 whole entities", "found some")
                        .beside(surname.comparedWith(reads)),
                withinFive(queue.figure("A page of 50 of the review queue", "held pairs"), queue, reads));
    }

    /** Names are those of stored records, some of which are mistyped there and have lost to a better value. */
    List<Figure> reconciliation() {
        Calls reads = byId();
        List<Row> rows = load.people().sample(NAMES * Calls.COUNT, 0, row -> has(row, Field.GIVEN_NAME, Field.SURNAME));
        byte[] key = tenant.server()
                .api()
                .post(
                        "/reltio/tenants/" + tenant.id() + "/reconcileKeys",
                        Json.write(Json.object().put("name", "Benchmark")));
        String path = URI.create(Json.read(key).required("url").asText()).getRawPath();
        Calls batches = Calls.measure(IntStream.range(0, Calls.COUNT)
                .mapToObj(i -> reconcile(path, rows.subList(i * NAMES, (i + 1) * NAMES)))
                .toList());
        return List.of(batches.figure("Reconciliation, a batch of 10 names", "had a candidate for every name")
                .beside(batches.comparedWith(reads))
                .target("median ≤ 50 reads by id (aim: 100 ms)", batches.times(reads) <= 50 && batches.right() >= 0.9));
    }

    private static Figure withinFive(Figure figure, Calls calls, Calls reads) {
        return figure.beside(calls.comparedWith(reads))
                .target("median ≤ 5 × a read by id", calls.times(reads) <= 5 && calls.right() == 1);
    }

    private Calls measure(Predicate<Row> wanted, Function<Row, Call> call) {
        return Calls.measure(load.people().sample(Calls.COUNT, ++samples, wanted).stream()
                .map(call)
                .toList());
    }

    private Call scoredMatches(Row row) {
        byte[] body = Entities.array(List.of(row.named("unsaved")));
        return new Call(() -> tenant.post("entities/_scoredmatches", body), answer -> holds(row, answer));
    }

    private Calls search(Field field, BiPredicate<Row, JsonNode> expected) {
        return measure(row -> has(row, field), row -> {
            String path = "entities?filter="
                    + encoded("equals(attributes.%s,\"%s\")".formatted(field.column(), row.get(field)));
            return new Call(() -> tenant.get(path), answer -> expected.test(row, answer));
        });
    }

    private Calls queue() {
        List<String> pages = new ArrayList<>(List.of("potentialMatches"));
        JsonNode page = Json.read(tenant.get(pages.get(0)));
        while (page.hasNonNull("cursor") && pages.size() < QUEUE_PAGES) {
            String path =
                    "potentialMatches?cursor=" + encoded(page.get("cursor").asText());
            page = Json.read(tenant.get(path));
            if (!page.path("pairs").isEmpty()) {
                pages.add(path);
            }
        }
        return Calls.measure(IntStream.range(0, Calls.COUNT)
                .mapToObj(i -> pages.get(i % pages.size()))
                .map(path -> new Call(
                        () -> tenant.get(path), answer -> !answer.path("pairs").isEmpty()))
                .toList());
    }

    private Call reconcile(String path, List<Row> rows) {
        ObjectNode queries = Json.object();
        for (Row row : rows) {
            queries.putObject("q" + queries.size())
                    .put("query", row.get(Field.GIVEN_NAME) + " " + row.get(Field.SURNAME));
        }
        byte[] form = ("queries=" + encoded(queries.toString())).getBytes(UTF_8);
        return new Call(
                () -> tenant.server().api().call("POST", path, "application/x-www-form-urlencoded", form),
                answer -> answer.size() == rows.size()
                        && answer.valueStream()
                                .noneMatch(query -> query.path("result").isEmpty()));
    }

    private boolean holds(Row row, JsonNode answer) {
        return answer.findValuesAsText("uri").contains(load.entity(row));
    }

    private static boolean has(Row row, Field... fields) {
        return Stream.of(fields).noneMatch(field -> row.get(field).isEmpty());
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
