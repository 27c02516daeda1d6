package kindred.pipeline.feed;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.filter.Filter;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamedType;
import kindred.model.tenant.StreamingSettings;
import kindred.pipeline.history.ActivityLog;
import kindred.pipeline.history.EntityHistory;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.store.PostedActivity;
import org.junit.jupiter.api.Test;

class RetentionTest {
    private static final Duration DAY = Duration.ofDays(1);

    private final Bench bench = new Bench(new Model()).stream(StreamingSettings.DEFAULTS);
    private final EventFeed feed = new EventFeed(bench, bench.transactions);

    @Test
    void onlyOldEventsGoAndAReaderWhoMissedSomeIsTold() {
        post(5);
        // The fourth is old too, but lies behind one that is not.
        bench.sql("UPDATE {t}.outbox SET time = 1 WHERE change IN (1, 2, 4)");

        purge(false, bench.transactions.now());

        assertThat(kept()).containsExactly(3L, 4L, 5L);
        assertThat(feed.after(bench.tenant(), 2, 10).messages()).hasSize(3);
        assertThatThrownBy(() -> feed.after(bench.tenant(), 1, 10))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.EVENTS_PURGED))
                .hasMessageContaining("the oldest sequence left is 3");
    }

    @Test
    void numberingGoesOnAfterEverythingIsPurgedAndHistoryStays() {
        post(2);
        ActivityLog log = new ActivityLog(bench.transactions, DAY);
        log.post(
                bench.tenant(),
                "ann",
                new PostedActivity.Content("USER_SEARCH", "entities/" + bench.id("k0"), null, List.of()));
        purge(false, bench.transactions.now());
        assertThat(log.search(bench.tenant(), Filter.ALL, 0, 10)).hasSize(3);

        purgeLater(false);

        assertThat(feed.after(bench.tenant(), 0, 10)).isEqualTo(new Page(List.of(), 2, false));
        assertThat(log.search(bench.tenant(), Filter.ALL, 0, 10)).isEmpty();
        assertThat(new EntityHistory(bench.transactions).of(bench.tenant(), bench.id("k0"), Filter.ALL))
                .hasSize(1);
        bench.post(person("new", "First=Ann"));
        assertThat(kept()).containsExactly(3L);
    }

    @Test
    void nothingGoesThatACursorInUseHasNotPassed() {
        post(1);
        Destination crm = topic(true);
        bench.stream(new StreamingSettings(true, Payload.DEFAULTS, List.of(crm)));
        post(4);
        Destination everything =
                StreamingSettings.DEFAULTS.everything(bench.tenant().id());

        purgeLater(true);
        assertThat(kept()).startsWith(1L);

        assertThat(deliver(everything, 4)).containsExactly(1L, 2L, 3L, 4L);
        purgeLater(true);
        assertThat(kept()).startsWith(2L);

        assertThat(deliver(crm, 10)).containsExactly(2L, 3L, 4L, 5L);
        purgeLater(true, 3);
        assertThat(kept()).startsWith(4L);
        assertThat(new TenantStatus(bench.transactions, true)
                        .report(bench.tenant())
                        .waitingEvents())
                .isEqualTo(1);
    }

    @Test
    void aTopicThatIsOffKeepsItsPlaceButHoldsNothingBackAndARemovedOneStartsAnew() {
        StreamingSettings on = new StreamingSettings(true, Payload.DEFAULTS, List.of(topic(true)));
        bench.stream(on).stream(new StreamingSettings(true, Payload.DEFAULTS, List.of(topic(false))));
        post(3);
        deliver(on.everything(bench.tenant().id()), 10);
        TenantStatus status = new TenantStatus(bench.transactions, true);
        assertThat(status.report(bench.tenant()).waitingEvents()).isZero();
        purgeLater(true, 1);

        bench.stream(on);
        assertThat(status.report(bench.tenant()).waitingEvents()).isEqualTo(2);
        assertThat(deliver(topic(true), 1)).containsExactly(2L);

        bench.stream(StreamingSettings.DEFAULTS).stream(on);
        assertThat(deliver(topic(true), 10)).isEmpty();
    }

    @Test
    void aReplicaThatWasNotToldOfKafkaKeepsWhatARelayIsTryingToDeliver() {
        post(3);
        Destination everything =
                StreamingSettings.DEFAULTS.everything(bench.tenant().id());
        assertThatThrownBy(() -> feed.deliver(bench.tenant(), everything, 10, messages -> {
                    throw new IllegalStateException("Kafka is down");
                }))
                .hasMessage("Kafka is down");

        purgeLater(false);
        assertThat(deliver(everything, 2)).containsExactly(1L, 2L);
        purgeLater(false);
        assertThat(kept()).containsExactly(3L);

        bench.stream(new StreamingSettings(false, Payload.DEFAULTS, List.of()));
        purgeLater(false);
        assertThat(kept()).isEmpty();
    }

    private static Destination topic(boolean enabled) {
        return new Destination("crm", "kindred.t.crm", enabled, StreamedType.USUAL, null, Payload.DEFAULTS);
    }

    private void post(int transactions) {
        IntStream.range(0, transactions).forEach(i -> bench.post(person("k" + i, "First=Ann" + transactions)));
    }

    private List<Long> deliver(Destination destination, int max) {
        List<Message> delivered = new ArrayList<>();
        feed.deliver(bench.tenant(), destination, max, delivered::addAll);
        return delivered.stream().map(Message::sequence).toList();
    }

    private List<Long> kept() {
        return feed.after(bench.tenant(), 0, 100).messages().stream()
                .map(Message::sequence)
                .toList();
    }

    private void purgeLater(boolean relaying) {
        purgeLater(relaying, 100);
    }

    private void purgeLater(boolean relaying, long indexed) {
        purge(relaying, bench.transactions.now() + 2 * DAY.toMillis(), indexed);
    }

    private void purge(boolean relaying, long now) {
        purge(relaying, now, 100);
    }

    /** {@code indexed} is how far the search index has come. */
    private void purge(boolean relaying, long now, long indexed) {
        bench.transactions.keepBooks(bench.tenant(), session -> {
            session.outbox().markDelivered("search", indexed);
            return true;
        });
        try (Retention retention = new Retention(bench, bench.transactions, DAY, relaying)) {
            retention.purge(bench.tenant(), now);
        }
    }
}
