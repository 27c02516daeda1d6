package kindred.pipeline.ingest;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;
import kindred.model.record.SourceRecord;
import kindred.model.wire.EntityView;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;

class SurrogateTest {
    private static final String[] ELM = {"Street=1 Elm", "City=Leeds"};
    private static final String[] OAK = {"Street=9 Oak", "City=York"};
    private static final IngestOptions PARTIAL = new IngestOptions(true, false, false);

    private static Model model(boolean onTheFly) {
        return new Model()
                .automatic("SameHome", "{'exact':[@Last,@Address.Street,@Address.City]}")
                .group(Model.LOCATION, "SamePlace", "'type':'automatic','rule':{'exact':[@Street,@City]}")
                .with(Model.LOCATION, "'matchBeforeCreate':" + onTheFly)
                .with(
                        Model.LOCATION,
                        "'surrogateCrosswalks':[{'source':'configuration/sources/CRM','enforce':true,'attributes':['%1$s/attributes/Street','%1$s/attributes/City']}]"
                                .formatted(Model.LOCATION));
    }

    private static void assertRepostChangesNothing(Bench bench, Post... posts) {
        bench.events();
        assertThat(bench.load(posts).eventTypes()).isEmpty();
    }

    private static long locations(Bench bench) {
        return bench.read(session -> session.entities().count()).get("Location").entities();
    }

    @Test
    void whoeverMovesLeavesTheOthersWhereTheyAre() {
        for (boolean onTheFly : List.of(true, false)) {
            for (String mover : List.of("a", "b")) {
                String stayer = mover.equals("a") ? "b" : "a";
                Bench bench = new Bench(model(onTheFly));
                bench.load(
                        person("a", "Last=Of a").at("la", ELM),
                        person("b", "Last=Of b").at("lb", ELM),
                        person("c", "Last=Of " + stayer).at("lc", OAK));
                ObjectId elm = bench.id("la");
                Post moved = person(mover, "Last=Of " + mover).at("l" + mover, OAK);

                bench.load(moved);

                assertThat(bench.values(mover, "Address.City")).containsExactly("York");
                assertThat(bench.values(stayer, "Address.City")).containsExactly("Leeds");
                assertThat(bench.entities("a", "b", "c")).containsOnly("a", "b", "c");
                assertThat(bench.id("l" + stayer)).isEqualTo(elm);
                assertThat(bench.id("l" + mover)).isEqualTo(bench.id("lc"));
                assertRepostChangesNothing(
                        bench, moved, person(stayer, "Last=Of " + stayer).at("l" + stayer, ELM));
            }
        }
    }

    @Test
    void aRecordTakesAlongOnlyTheReferencesThatWereMadeThroughIt() {
        Bench bench = new Bench(model(true));
        bench.load(
                location("l1", ELM),
                location("l2", ELM),
                person("through").at("l1"),
                person("other").at("l2"));
        String uri = bench.id("l1").entityUri();
        bench.load(person("byUri")
                .edit(json -> json.withObjectProperty("attributes")
                        .putObject("Address")
                        .putObject("refEntity")
                        .put("objectURI", uri)));
        long created = record(bench, "l1").crosswalk().createDate();
        long version = bench.entity("through").version();

        bench.load(location("l1", OAK));

        assertThat(bench.values("through", "Address.City")).containsExactly("York");
        assertThat(bench.entity("through").version()).isGreaterThan(version);
        assertThat(bench.values("other", "Address.City")).containsExactly("Leeds");
        assertThat(bench.values("byUri", "Address.City")).containsExactly("Leeds");
        assertThat(record(bench, "l1").crosswalk().createDate()).isEqualTo(created);
        assertRepostChangesNothing(bench, location("l1", OAK), person("through").at("l1"));
    }

    @Test
    void aRecordAloneChangesInPlaceAndFreesItsOldKey() {
        Bench bench = new Bench(model(true));
        bench.load(person("a", "Last=Okafor").at("l1", ELM));
        ObjectId place = bench.id("l1");

        bench.load(location("l1", OAK));
        bench.load(
                person("b", "Last=Okafor").at("l2", ELM),
                person("c", "Last=Okafor").at("l3", OAK));

        assertThat(bench.id("l1")).isEqualTo(place).isEqualTo(bench.id("l3")).isNotEqualTo(bench.id("l2"));
        assertThat(bench.entity("l1").records()).hasSize(3);
        assertThat(bench.entities("a", "b")).containsOnly("a+c", "b");
    }

    @Test
    void aRecordAloneJoinsTheLocationOfItsNewKeyAndItsOwnersAreMatchedAgain() {
        Bench bench = new Bench(model(false));
        bench.load(
                person("a", "Last=Okafor").at("l1", ELM),
                person("b", "Last=Okafor").at("l2", OAK));

        bench.load(location("l1", OAK));

        assertThat(bench.entities("a")).containsOnly("a+b");
        assertThat(bench.values("l2", "City")).containsExactly("York");
        assertThat(bench.entity("l2").records()).hasSize(3);
        assertRepostChangesNothing(bench, location("l1", OAK));
    }

    @Test
    void aPartialOverrideDerivesTheKeyFromTheResultingValues() {
        Bench bench = new Bench(model(false));
        bench.load(
                location("l1", ELM),
                location("l2", ELM),
                location("l3", "Street=1 Elm", "City=York"),
                location("l4", "City=York"));

        bench.attempt(PARTIAL, List.of(location("l1", "Parcel=77")));
        assertThat(bench.id("l1")).isEqualTo(bench.id("l2"));
        bench.attempt(PARTIAL, List.of(location("l1", "City=York")));

        assertThat(bench.id("l1")).isEqualTo(bench.id("l3")).isNotIn(bench.id("l2"), bench.id("l4"));
        assertThat(bench.values("l1", "Parcel")).containsExactly("77");
        bench.settle().events();
        bench.attempt(PARTIAL, List.of(location("l1", "City=York")));
        assertThat(bench.events()).isEmpty();
    }

    @Test
    void anImmutableReferenceIsLinkedAnew() {
        for (IngestOptions options : List.of(IngestOptions.FULL_OVERRIDE, PARTIAL)) {
            Bench bench = new Bench(model(true).withReference("'immutable':true"));
            bench.load(
                    person("a").at("l1", ELM),
                    person("b").at("l2", ELM),
                    person("c").at("l1"));
            Post[] moved = {person("a").at("l1", OAK), person("b").at("l2", "Street=2 Ash", "City=Hull")};

            bench.attempt(options, List.of(moved));

            assertThat(bench.values("a", "Address.City")).containsExactly("York");
            assertThat(bench.values("b", "Address.City")).containsExactly("Hull");
            assertThat(bench.values("c", "Address.City")).containsExactly("Leeds");
            assertRepostChangesNothing(bench.settle(), moved);
        }
    }

    @Test
    void whoIsLinkedByContentKeepsThatContent() {
        Bench bench = new Bench(model(true).withReference("'immutable':true"));
        bench.load(location("l1", ELM), person("a").at("l1"), person("b").at("l2", ELM));

        bench.load(location("l1", OAK));

        assertThat(bench.values("a", "Address.City")).containsExactly("York");
        assertThat(bench.values("b", "Address.City")).containsExactly("Leeds");
    }

    @Test
    void aFullLocationOverflowsInsteadOfRefusing() {
        Bench bench = new Bench(model(true), Bench.limits(300, 4));
        Post[] posts = IntStream.range(0, 9)
                .mapToObj(i -> person("p" + i).at("l" + i, ELM))
                .toArray(Post[]::new);

        bench.load(posts);

        for (int i = 0; i < posts.length; i++) {
            assertThat(bench.values("p" + i, "Address.City")).containsExactly("Leeds");
            assertThat(bench.entity("l" + i).records().size()).isLessThanOrEqualTo(4);
        }
        assertThat(locations(bench)).isEqualTo(3);
        assertRepostChangesNothing(bench, posts);
    }

    @Test
    void aValueThatWasReadAndIsPostedBackKeepsItsRoute() {
        Bench bench = new Bench(model(true));
        bench.load(person("a").at("l1", ELM), person("b").at("l2", ELM));
        ObjectNode read = bench.tenant().writer().write(bench.find("b").orElseThrow(), EntityView.FULL);

        assertRepostChangesNothing(bench, person("b").edit(json -> json.setAll(read)));
        bench.load(location("l1", OAK));

        assertThat(bench.values("b", "Address.City")).containsExactly("Leeds");
    }

    @Test
    void afterAnyMovesEveryoneLivesWhereTheirSourceLastSaid() {
        for (boolean onTheFly : List.of(true, false)) {
            Random random = new Random(11);
            Bench bench = new Bench(model(onTheFly));
            Map<Integer, String> homes = new TreeMap<>();
            for (int round = 0; round < 12; round++) {
                List<Post> batch = new ArrayList<>();
                for (int i = random.nextInt(6); i >= 0; i--) {
                    int who = random.nextInt(6);
                    String street = "No " + random.nextInt(4);
                    String[] address = {"Street=" + street, "City=Leeds"};
                    batch.add(
                            homes.put(who, street) != null && random.nextBoolean()
                                    ? location("l" + who, address)
                                    : person("p" + who).at("l" + who, address));
                }
                bench.load(batch.toArray(Post[]::new));

                homes.forEach((who, street) ->
                        assertThat(bench.values("p" + who, "Address.Street")).containsExactly(street));
                assertThat(locations(bench))
                        .isEqualTo(Set.copyOf(homes.values()).size());
            }
        }
    }

    @Test
    void writersThatMoveAtOnceLeaveEveryoneAtOneAddress() throws Exception {
        Bench bench = new Bench(model(true));
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Callable<ObjectId>> writers = IntStream.range(0, 4)
                .<Callable<ObjectId>>mapToObj(who -> () -> {
                    for (int move = 0; move < 5; move++) {
                        bench.post(person("p" + who).at("l" + who, "Street=No " + (who + move) % 3, "City=Leeds"));
                    }
                    return bench.post(person("p" + who).at("l" + who, who < 2 ? ELM : OAK));
                })
                .toList();
        try {
            for (Future<ObjectId> writer : pool.invokeAll(writers)) {
                writer.get();
            }
        } finally {
            pool.shutdown();
        }

        assertThat(locations(bench.settle())).isEqualTo(2);
        for (int who = 0; who < 4; who++) {
            assertThat(bench.values("p" + who, "Address.Street")).containsExactly(who < 2 ? "1 Elm" : "9 Oak");
        }
    }

    private static SourceRecord record(Bench bench, String key) {
        return bench.entity(key).records().stream()
                .filter(record -> record.key().value().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
