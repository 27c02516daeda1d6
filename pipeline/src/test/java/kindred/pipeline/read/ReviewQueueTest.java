package kindred.pipeline.read;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.store.Pairs;
import org.junit.jupiter.api.Test;

class ReviewQueueTest {
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final List<Pairs.Filter> FILTERS = List.of(
            new Pairs.Filter(null, null, null, -ANY, ANY),
            Pairs.Filter.ofType("Person"),
            Pairs.Filter.ofType("Location"),
            new Pairs.Filter(null, Model.group("Town"), "CRM", -ANY, ANY),
            new Pairs.Filter(null, null, "Elsewhere", -ANY, ANY),
            new Pairs.Filter(null, Model.group("Last"), null, 0, 100));

    @Test
    void theTotalIsWhatThePagesHoldAlsoWhileChangesWaitToBeMatched() {
        Bench bench = new Bench(new Model()
                .automatic("Email", "{'exact':[@Email]}")
                .suspect("Town", "{'exact':[@Town]}")
                .suspect("Last", "{'exact':[@Last]}"));
        ReviewQueue queue = new ReviewQueue(bench.transactions);
        Random random = new Random(1);
        Set<Long> totals = new HashSet<>();

        for (int step = 0; step < 24; step++) {
            bench.post(IntStream.range(0, step == 0 ? 20 : 1 + random.nextInt(2))
                    .mapToObj(i -> person(
                            "p" + random.nextInt(30),
                            "Email=e" + random.nextInt(60),
                            "Town=t" + random.nextInt(3),
                            "Last=l" + random.nextInt(5)))
                    .toList());
            if (step % 3 == 1) {
                bench.settle();
            }
            for (Pairs.Filter filter : FILTERS) {
                ReviewQueue.Page page = queue.page(bench.tenant(), filter, Pairs.Position.START, 10_000, false);
                assertThat(page.total())
                        .as("%s at step %s", filter, step)
                        .isEqualTo(page.pairs().size());
                totals.add(page.total());
            }
        }

        assertThat(totals).hasSizeGreaterThan(20);
    }
}
