package kindred.pipeline.match;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kindred.pipeline.Tenants;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import org.junit.jupiter.api.Test;

class DeferenceTest {
    @Test
    void aReplicaStandsBackForHalfASecondFromThatLaneAlone() {
        AtomicLong nanos = new AtomicLong();
        Deference<String> deference = new Deference<>(nanos::get);

        deference.met("Person");
        nanos.addAndGet(499_000_000);
        assertThat(deference.standsBack("Person")).isTrue();
        assertThat(deference.standsBack("Location")).isFalse();

        nanos.addAndGet(1_000_000);
        assertThat(deference.standsBack("Person")).isFalse();
    }

    @Test
    void othersSeeABacklogInHandOnlyDuringALargeBatch() {
        Bench bench = new Bench(new Model());
        List<Boolean> seen = new CopyOnWriteArrayList<>();
        Supplier<Boolean> inHand = () -> bench.transactions.keepBooks(
                bench.tenant(), session -> session.locks().backlogInHand("Person"));
        // The matcher asks for the tenant's rules once it has taken its batch.
        InvocationHandler looking = (proxy, method, arguments) -> {
            if (method.getName().equals("get")
                    && Thread.currentThread().getName().startsWith("matcher")) {
                seen.add(inHand.get());
            }
            return method.invoke(bench, arguments);
        };
        Tenants tenants =
                (Tenants) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Tenants.class}, looking);
        bench.post(IntStream.range(0, 34).mapToObj(i -> person("p" + i)).toList());

        try (Matcher matcher = new Matcher(tenants, bench.transactions, bench.monitor, 1, 32)) {
            matcher.start();
            await().atMost(Duration.ofMinutes(1)).until(() -> bench.queued().isEmpty());
        }

        assertThat(seen).containsExactly(true, false);
        assertThat(inHand.get()).isFalse();
    }
}
