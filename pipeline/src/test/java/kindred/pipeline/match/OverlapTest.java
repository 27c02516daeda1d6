package kindred.pipeline.match;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import io.agroal.api.AgroalDataSource;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import kindred.pipeline.Transactions;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.store.Store;
import org.junit.jupiter.api.Test;

/** With a batch size of 32, a batch is resolved four entities at a time. */
class OverlapTest {
    private static final int BATCH = 32;
    private static final Model BY_CONTACT =
            new Model().automatic("Email", "{'exact':[@Email]}").automatic("Phone", "{'exact':[@Phone]}");

    @Test
    void aChainOfMergesRunsThroughAllPartsOfOneTransaction() {
        Bench bench = new Bench(BY_CONTACT);
        bench.post(IntStream.range(0, BATCH)
                .mapToObj(i -> person("p" + i, "Email=e" + i / 2, "Phone=1" + (i + 1) / 2))
                .toList());

        try (Matcher matcher = bench.matcher(BATCH)) {
            matcher.matchBatch(bench.tenant(), "Person");
        }

        assertThat(bench.queued()).isEmpty();
        assertThat(bench.entity("p0").records()).hasSize(BATCH);
    }

    @Test
    void aPhraseThatAnEarlierPartBroughtUnderTheLimitFindsCandidatesForALaterOne() {
        Bench bench = new Bench(new Model().suspect("Phone", "{'exact':[@Phone]}"), Bench.limits(3, 200));
        bench.load(IntStream.range(0, 5)
                .mapToObj(i -> person("p" + i, "Phone=111"))
                .toArray(Post[]::new));

        bench.post(List.of(
                person("p0", "Phone=200"),
                person("p1", "Phone=201"),
                person("p2", "Phone=202"),
                person("p3", "Phone=203"),
                person("late", "Phone=111")));
        bench.settle(BATCH);

        assertThat(bench.review()).containsExactly("late~p4");
    }

    @Test
    void aBatchIsMatchedWhenThePoolHasNoSecondConnection() throws SQLException {
        Bench bench = new Bench(BY_CONTACT);
        bench.post(IntStream.range(0, 12)
                .mapToObj(i -> person("p" + i, "Email=e" + i % 2))
                .toList());

        try (AgroalDataSource pool = Database.pool(1);
                Matcher matcher = new Matcher(
                        bench, new Transactions(new Store(pool), Clock.systemUTC()), bench.monitor, 1, BATCH)) {
            matcher.matchBatch(bench.tenant(), "Person");
        }

        assertThat(bench.entity("p0").records()).hasSize(6);
    }

    @Test
    void entitiesThatWereQueuedThroughAReferenceGetOneVersionEachAndMergeAcrossParts() {
        Bench bench = new Bench(new Model().automatic("Home", "{'exact':[@Last,@Address.City]}"));
        bench.load(IntStream.range(0, 12)
                .mapToObj(i -> person("p" + i, "Last=" + (i % 11 == 0 ? "Lee" : "n" + i))
                        .at("l" + i, "City=c" + i))
                .toArray(Post[]::new));
        long before = bench.entity("p5").version();

        bench.post(IntStream.range(0, 12)
                .mapToObj(i -> Post.location("l" + i, "City=Rye"))
                .toList());
        bench.settle(BATCH);

        assertThat(bench.entities("p0", "p11")).containsExactly("p0+p11");
        assertThat(IntStream.range(1, 11).mapToObj(i -> bench.entity("p" + i).version()))
                .containsOnly(before + 1);
    }

    @Test
    void replicasThatTakeTurnsSeeEachOthersTokens() {
        Bench bench = new Bench(BY_CONTACT);
        Transactions elsewhere = new Transactions(new Store(Database.POOL), Clock.systemUTC());

        try (Matcher here = bench.matcher(BATCH);
                Matcher there = new Matcher(bench, elsewhere, bench.monitor, 1, BATCH)) {
            for (int turn = 0; turn < 8; turn++) {
                int round = turn;
                // Each is tied only to one of the turn before, and one of the next.
                bench.post(IntStream.range(0, 12)
                        .mapToObj(i -> person(
                                round + "-" + i,
                                "Email=e" + (round + 1) / 2 + "-" + i,
                                "Phone=1" + round / 2 + "0" + i))
                        .toList());
                (turn % 3 == 2 ? there : here).matchBatch(bench.tenant(), "Person");
            }
        }

        assertThat(IntStream.range(0, 12)
                        .mapToObj(i -> bench.entity("0-" + i).records().size()))
                .containsOnly(8);
    }
}
