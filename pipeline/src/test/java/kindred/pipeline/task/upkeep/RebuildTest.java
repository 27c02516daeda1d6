package kindred.pipeline.task.upkeep;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;
import kindred.model.tenant.MatchStrategy;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.testing.TaskBench;
import kindred.pipeline.work.Turns.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RebuildTest {
    private static final Model BY_EMAIL = new Model().automatic("Email", "{'exact':[@Email]}");

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void endsLikeAFreshLoadUnderTheNewestRulesWhileWritesGoOn(long seed) {
        Model newest = new Model().automatic("Email", "{'exact':[@Email]}").suspect("Name", "{'exact':[@Last,@Town]}");
        Random random = new Random(seed);
        Map<String, Post> posts = new LinkedHashMap<>();
        IntStream.range(0, 60).forEach(n -> posts.put("k" + n, someone("k" + n, "m" + random.nextInt(45), random)));
        Bench bench = new Bench(new Model().suspect("Old", "{'exact':[@Last]}"))
                .load(posts.values().toArray(Post[]::new));
        bench.configure(new Model().suspect("Draft", "{'exact':[@Town]}"));
        TaskBench kit = new TaskBench(bench, new Rebuild(10));

        UUID id = kit.start(Rebuild.TYPE, Map.of());
        for (int n = 0; n < 8; n++) {
            kit.chunk(id);
            if (n == 3) {
                bench.configure(newest);
            }
            for (Post post : List.of(
                    posts.computeIfAbsent("new" + n, key -> someone(key, "m" + random.nextInt(45), random)),
                    posts.compute(
                            "k" + 7 * n,
                            (key, old) -> someone(
                                    key,
                                    old.json().at("/attributes/Email/0/value").asText(),
                                    random)))) {
                bench.post(post);
            }
            bench.settle();
        }
        kit.complete(id);

        Bench fresh = new Bench(newest).load(posts.values().toArray(Post[]::new));
        String[] keys = posts.keySet().toArray(String[]::new);
        assertThat(bench.queued()).isEmpty();
        assertThat(bench.entities(keys)).isEqualTo(fresh.entities(keys)).hasSizeLessThan(keys.length);
        assertThat(bench.review()).isEqualTo(fresh.review()).isNotEmpty();
        assertThat(keys).allSatisfy(key -> assertThat(tokens(bench, key)).isEqualTo(tokens(fresh, key)));
    }

    @Test
    void queuesOneBatchAtATimeAndIsNotCompleteWhileItsMatchingWaits() {
        Bench bench = twins(3);
        TaskBench kit = new TaskBench(bench, new Rebuild(4));
        UUID id = kit.start(Rebuild.TYPE, Map.of());

        assertThat(List.of(kit.chunk(id), kit.chunk(id))).containsExactly(Result.MORE, Result.BUSY);
        assertThat(bench.<Long>read(session -> session.queue().backlog().size()))
                .isEqualTo(4);
        bench.settle();
        assertThat(List.of(kit.chunk(id), kit.chunk(id), kit.chunk(id)))
                .containsExactly(Result.MORE, Result.BUSY, Result.BUSY);

        kit.complete(id);
        assertThat(kit.get(id).work().processed()).isEqualTo(6);
        assertThat(bench.entities("a0", "a1", "a2")).containsExactlyInAnyOrder("a0+b0", "a1+b1", "a2+b2");
    }

    @Test
    void keepsToTheTypeTheListOrTheSliceThatItWasGiven() {
        Bench bench = twins(4);
        TaskBench kit = new TaskBench(bench, new Rebuild(3));

        kit.complete(kit.start(Rebuild.TYPE, Map.of(EntityWalk.TYPE, "Location")));
        kit.complete(kit.start(Rebuild.TYPE, Map.of(EntityWalk.SKIP, "2", EntityWalk.LIMIT, "3")));
        kit.complete(kit.start(
                Rebuild.TYPE, Map.of(), EntityWalk.only(List.of(bench.id("a3"), bench.id("b3"), new ObjectId(1)))));

        assertThat(bench.entities("a0", "a1", "a2", "a3")).containsExactlyInAnyOrder("a0", "a1+b1", "a2", "a3+b3");
    }

    @Test
    void makesOnlyTokensWhereMatchingIsOnRequest() {
        Bench bench = new Bench(new Model(), Bench.strategy(MatchStrategy.ON_REQUEST))
                .load(person("a", "Email=x"), person("b", "Email=x"));
        bench.configure(BY_EMAIL);
        TaskBench kit = new TaskBench(bench, new Rebuild(10));
        kit.complete(kit.start(Rebuild.TYPE, Map.of()));

        assertThat(bench.entities("a", "b")).hasSize(2);
        assertThat(tokens(bench, "a")).isNotEmpty().isEqualTo(tokens(bench, "b"));
    }

    private static Bench twins(int count) {
        Bench bench = new Bench(new Model());
        IntStream.range(0, count)
                .forEach(n -> bench.load(person("a" + n, "Email=m" + n)).load(person("b" + n, "Email=m" + n)));
        bench.configure(BY_EMAIL);
        return bench;
    }

    private static Post someone(String key, String email, Random random) {
        return person(key, "Email=" + email, "Last=l" + random.nextInt(9), "Town=t" + random.nextInt(6));
    }

    private static long[] tokens(Bench bench, String key) {
        ObjectId id = bench.id(key);
        return bench.read(session -> session.tokens().of(id).orElseThrow().hashes());
    }
}
