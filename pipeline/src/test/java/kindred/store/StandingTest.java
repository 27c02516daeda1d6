package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import kindred.model.entity.ObjectId;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;

class StandingTest {
    private final Store store = new Store(Database.POOL);
    private final Bench bench = new Bench(new Model());
    private final String schema = bench.tenant().schema();

    @Test
    void itAgreesWithTheStatusWhereverACursorStands() {
        assertThat(standing().lag("reader")).isEqualTo(new Standing.Lag(0, 0));
        long before = System.currentTimeMillis();
        bench.post(List.of(Post.person("a"), Post.person("b"), Post.person("c")));
        assertThat(standing().backlog().size()).isEqualTo(3);
        assertThat(standing().lag("reader").since()).isBetween(before, System.currentTimeMillis());

        expect(3, Outbox::head);
        expect(3, Outbox::number);
        expect(2, outbox -> outbox.markDelivered("reader", 1));
        long later = System.currentTimeMillis();
        bench.post(Post.person("d"));
        expect(3, Outbox::head);
        expect(1, outbox -> outbox.markDelivered("reader", 3));
        assertThat(standing().lag("reader").since()).isGreaterThanOrEqualTo(later);
        expect(1, Outbox::number);
        expect(1, outbox -> {
            outbox.purge(3, Long.MAX_VALUE, 10);
            outbox.dropCursor("reader");
        });
        expect(0, outbox -> outbox.purge(4, Long.MAX_VALUE, 10));
    }

    @Test
    void parkedEntitiesAreCounted() {
        ObjectId id = bench.post(Post.person("a"));
        bench.settle();
        assertThat(standing().parked()).isZero();
        TokenSet parked = new TokenSet(new VersionKey(id, 1), 1, new long[0], true, "For the test");
        store.write(schema, session -> session.tokens().replace(List.of(parked), List.of()));
        assertThat(standing().parked()).isOne();
    }

    @Test
    void aSchemaThatIsGoneHidesNoOther() {
        assertThat(store.standings(List.of("gone", schema))).containsOnlyKeys(schema);
    }

    private void expect(long events, Consumer<Outbox> step) {
        store.write(schema, session -> {
            step.accept(session.outbox());
            return true;
        });
        long waiting = bench.read(session -> session.outbox().waiting("reader"));
        assertThat(standing().lag("reader").events()).isEqualTo(events).isEqualTo(waiting);
    }

    private Standing standing() {
        return store.standings(List.of(schema)).get(schema);
    }
}
