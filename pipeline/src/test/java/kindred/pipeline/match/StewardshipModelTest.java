package kindred.pipeline.match;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.match.Oracle.Cluster;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.steward.Marking;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.unmerge.ManualUnmerge;
import kindred.store.Mark;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random sequences of all that can be done to entities, checked against a model after every step. */
class StewardshipModelTest {
    private static final int PEOPLE = 16;

    private final Map<String, Cluster> records = new TreeMap<>();
    /** The id under which each record first came, which it must get back whenever it stands alone or on top. */
    private final Map<String, ObjectId> firstIds = new HashMap<>();

    private Random random;
    private Oracle oracle;
    private Bench bench;

    @Property(seed = "2026", tries = 10, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void nothingIsLostNoMarkIsIgnoredAndQueueAndEventsAreTrue(@ForAll long seed) {
        random = new Random(seed);
        oracle = new Oracle(false);
        bench = new Bench(
                random.nextBoolean()
                        ? oracle.model()
                        : oracle.model().with(Model.PERSON, "'unmerge':{'enabled':true}"));
        records.clear();
        firstIds.clear();
        Audit audit = new Audit(bench, oracle);

        for (int step = 0; step < 50; step++) {
            if (step < 8 || records.size() < 2 || random.nextInt(5) < 2) {
                post();
            } else {
                decide(bench.entity(someKey()), bench.entity(someKey()));
            }
            bench.settle();

            audit.checkSettled(records, (one, other) -> true);
            for (Cluster entity : audit.entities()) {
                assertThat(entity.keys())
                        .map(firstIds::get)
                        .contains(bench.id(entity.keys().iterator().next()));
            }
        }
    }

    private void post() {
        Cluster record = GuaranteesTest.record("k" + random.nextInt(PEOPLE), random, PEOPLE);
        firstIds.putIfAbsent(record.name(), bench.post(GuaranteesTest.post(record)));
        records.put(record.name(), record);
    }

    private void decide(Entity one, Entity other) {
        int choice = random.nextInt(10);
        if (choice == 0) {
            new Deletion(bench.transactions).delete(bench.tenant(), "steward", one.id());
            Set<String> keys = cluster(one).keys();
            records.keySet().removeAll(keys);
            firstIds.keySet().removeAll(keys);
            oracle.liftMarks(mark -> !Collections.disjoint(mark, keys));
        } else if (one.contributors().size() > 1 && (choice < 5 || one.equals(other))) {
            unmerge(one);
        } else if (!one.equals(other) && choice < 7) {
            new ManualMerge(bench.transactions)
                    .merge(
                            bench.tenant(),
                            "steward",
                            List.of(one.id(), other.id()),
                            random.nextBoolean() ? other.id() : null);
            oracle.liftMarks(cluster(one).plus(cluster(other)).keys()::containsAll);
        } else if (!one.equals(other)) {
            mark(one, other);
        }
    }

    private void unmerge(Entity entity) {
        ManualUnmerge unmerge = new ManualUnmerge(bench.transactions);
        long before = bench.read(session -> session.outbox().waiting("nobody"));
        int position = random.nextInt(entity.contributors().size());
        if (random.nextInt(4) == 0) {
            unmerge.dissolve(bench.tenant(), "steward", entity.id(), Expectation.NONE);
        } else {
            unmerge.detach(
                    bench.tenant(),
                    "steward",
                    entity.id(),
                    entity.contributorIds().get(position),
                    position > 0 && random.nextBoolean(),
                    Expectation.NONE);
        }
        oracle.liftMarks(cluster(entity).keys()::containsAll);
        JsonNode split = new EventFeed(bench, bench.transactions)
                .after(bench.tenant(), before, 1)
                .messages()
                .get(0)
                .body();
        List<String> tops = split.path("uris")
                .valueStream()
                .map(uri -> key(ObjectId.parseEntityUri(uri.asText()).orElseThrow()))
                .toList();
        assertThat(tops).hasSizeGreaterThan(1).isSubsetOf(cluster(entity).keys());
        tops.forEach(top -> tops.subList(0, tops.indexOf(top)).forEach(earlier -> oracle.markApart(earlier, top)));
    }

    private void mark(Entity one, Entity other) {
        Marking marking = new Marking(bench.transactions);
        Cluster first = cluster(one);
        Cluster second = cluster(other);
        if (oracle.apart(first, second) && random.nextBoolean()) {
            marking.lift(bench.tenant(), "steward", one.id(), other.id(), Mark.Kind.NOT_A_MATCH);
            oracle.liftApart(first, second);
        } else if (random.nextInt(3) == 0) {
            marking.set(bench.tenant(), "steward", one.id(), other.id(), Mark.Kind.A_MATCH);
            oracle.liftApart(first, second);
            if (!oracle.together(first, second)) {
                oracle.markTogether(key(one.id()), key(other.id()));
            }
        } else {
            marking.set(bench.tenant(), "steward", one.id(), other.id(), Mark.Kind.NOT_A_MATCH);
            oracle.liftTogether(first, second);
            if (!oracle.apart(first, second)) {
                oracle.markApart(key(one.id()), key(other.id()));
            }
        }
    }

    private String someKey() {
        return List.copyOf(records.keySet()).get(random.nextInt(records.size()));
    }

    private String key(ObjectId id) {
        return firstIds.keySet().stream()
                .filter(key -> firstIds.get(key).equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Cluster cluster(Entity entity) {
        return entity.records().stream()
                .map(record -> records.get(record.key().value()))
                .reduce(Cluster::plus)
                .orElseThrow();
    }
}
