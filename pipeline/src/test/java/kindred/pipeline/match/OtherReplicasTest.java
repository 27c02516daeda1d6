package kindred.pipeline.match;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.match.RuleMonitor.Finding;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import org.junit.jupiter.api.Test;

class OtherReplicasTest {
    @Test
    void aWriteThatFollowsASaveIsNotMatchedUnderTheRulesThatTheTurnBeganWith() {
        Bench bench = new Bench(new Model());
        AtomicBoolean saved = new AtomicBoolean();
        InvocationHandler savingJustAfterTheTurnHasAsked = (proxy, method, arguments) -> {
            Object answer = method.invoke(bench, arguments);
            if (method.getName().equals("fresh")
                    && Thread.currentThread().getName().startsWith("matcher")
                    && !saved.getAndSet(true)) {
                bench.configure(new Model().automatic("Email", "{'exact':[@Email]}"));
                bench.post(List.of(person("a", "Email=q"), person("b", "Email=q")));
            }
            return answer;
        };
        Tenants tenants = (Tenants) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Tenants.class}, savingJustAfterTheTurnHasAsked);

        try (Matcher matcher = new Matcher(tenants, bench.transactions, bench.monitor, 1, 100)) {
            matcher.start();
            bench.transactions.committedElsewhere(bench.tenant().id(), Set.of("Person"));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> bench.find("b").isPresent() && bench.queued().isEmpty());
        }

        assertThat(bench.entities("a", "b")).containsExactly("a+b");
    }

    @Test
    void flagsArePostedOnceTheyAreJudgedAndAgainOnlyIfTheyChange() {
        Bench bench = new Bench(new Model().suspect("Town", "{'exact':[@Town]}"), Bench.limits(5, 200));
        List<Set<Finding>> posted = new ArrayList<>();
        RuleMonitor.Board board = new RuleMonitor.Board() {
            @Override
            public void post(Tenant tenant, String type, Set<Finding> flags) {
                posted.add(flags);
            }

            @Override
            public Set<Finding> read(Tenant tenant) {
                return posted.get(posted.size() - 1);
            }
        };
        bench.post(IntStream.range(0, 1200)
                .mapToObj(i -> person("k" + i, "Town=" + (i < 30 ? "Leeds" : "t" + i)))
                .toList());

        try (Matcher matcher = new Matcher(bench, bench.transactions, new RuleMonitor(bench, board), 1, 800)) {
            while (!bench.queued().isEmpty()) {
                matcher.matchBatch(bench.tenant(), "Person");
            }
        }

        assertThat(posted).hasSize(1);
        assertThat(new RuleMonitor(bench, board).flags(bench.tenant()))
                .containsExactly(new Finding(Model.group("Town"), RuleMonitor.Symptom.OVER_COLLISIONED_PHRASES));
    }
}
