package kindred.pipeline.history;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.model.filter.Filter;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.store.PostedActivity;
import org.junit.jupiter.api.Test;

class ActivityLogTest {
    private final Bench bench =
            new Bench(new Model().automatic("Email", "{'exact':[@Email]}").suspect("Phone", "{'exact':[@Phone]}"));
    private final ActivityLog log = new ActivityLog(bench.transactions, Duration.ofMinutes(10));

    @Test
    void aRequestIsOneRecordAndSoIsEachMergeOfABatch() {
        bench.load(
                person("a", "Email=a@x"),
                person("a2", "Email=a@x"),
                person("b", "Email=b@x", "Phone=1"),
                person("b2", "Email=b@x"),
                person("c", "Phone=1"));
        bench.notAMatch("b", "c");

        List<Activity> all = search("");

        assertThat(all)
                .map(ActivityLogTest::summary)
                .containsExactly(
                        "steward NOT_MATCHES_SET",
                        "matcher ENTITIES_MERGED",
                        "matcher ENTITIES_MERGED",
                        "loader ENTITY_CREATED");
        assertThat(((Activity.Derived) all.get(3)).events()).hasSize(5);
        assertThat(all).map(Activity::id).doesNotHaveDuplicates();
        assertThat(all)
                .allSatisfy(activity -> assertThat(
                                log.byId(bench.tenant(), activity.id()).values("items.data.uris"))
                        .isEqualTo(activity.values("items.data.uris")));
        assertThat(log.search(bench.tenant(), Filter.ALL, 2, 1))
                .map(Activity::id)
                .containsExactly(all.get(2).id());
        assertThatThrownBy(() -> log.byId(bench.tenant(), "1-7")).hasMessageContaining("not found");
    }

    @Test
    void recordsKeepTheirUrisAndTypesThroughMergesAndDeletion() {
        ObjectId winner = bench.post(person("a", "Email=a@x"));
        ObjectId loser = bench.post(person("b", "Email=a@x"));
        bench.load(location("l", "City=Leeds"));
        new Deletion(bench.transactions).delete(bench.tenant(), "cleaner", winner);

        assertThat(search("equals(items.objectUri,'" + loser.entityUri() + "')"))
                .map(ActivityLogTest::summary)
                .containsExactly("loader ENTITY_CREATED");
        assertThat(search("equals(items.objectType,'" + Model.LOCATION + "')")).hasSize(1);
        assertThat(search("equals(items.objectType,Person) and not equals(user,loader)"))
                .map(ActivityLogTest::summary)
                .containsExactly("cleaner ENTITY_REMOVED", "matcher ENTITIES_MERGED");
    }

    @Test
    void postedAndDerivedRecordsShareOneOrderAcrossPagesAndWithinASpan() {
        for (int i = 0; i < 120; i++) {
            bench.post(person("k" + i, "First=Ann"));
            post("note " + i);
        }
        bench.post(IntStream.range(0, 1200)
                .mapToObj(i -> person("m" + i, "First=Bo"))
                .toList());
        // Times 10, 20 ... for the changes, and 15, 25 ... for the notes.
        bench.sql("""
                UPDATE {t}.outbox SET time = change * 10;
                UPDATE {t}.activity SET time = 15 + 10 * substring(content FROM 'note (\\d+)')::int""");

        List<Activity> all = log.search(bench.tenant(), Filter.ALL, 0, 1000);

        assertThat(all)
                .map(activity -> activity.stamp().time())
                .isEqualTo(LongStream.range(0, 241).mapToObj(i -> 1210 - 5 * i).toList());
        assertThat(((Activity.Derived) all.get(0)).events())
                .hasSize(1200)
                .map(event -> event.subject().id())
                .isSorted();
        Map.of(
                        "gt(timestamp,20) AND lte(timestamp,'35')", List.of(35L, 30L, 25L),
                        "range(timestamp,10,15) or equals(timestamp,1205)", List.of(1205L, 15L, 10L),
                        "lt(timestamp,20.5) and exists(label)", List.of(15L),
                        "not gt(timestamp,10)", List.of(10L),
                        "gt(timestamp,99999999999999999999999)", List.of(),
                        "gt(timestamp,soon)", List.of())
                .forEach((filter, times) -> assertThat(search(filter))
                        .as(filter)
                        .map(activity -> activity.stamp().time())
                        .isEqualTo(times));
    }

    @Test
    void onlyASearchThatMustReadOnIsRefusedWhenItsTimeIsUp() {
        bench.post(person("a", "First=Ann"));
        ActivityLog hasty = new ActivityLog(bench.transactions, Duration.ZERO);

        assertThatThrownBy(() -> hasty.search(bench.tenant(), Filter.parse("equals(user,nobody)"), 0, 1))
                .hasMessageContaining("narrow it");
        assertThat(hasty.search(bench.tenant(), Filter.parse("lt(timestamp,5) and equals(user,nobody)"), 0, 1))
                .isEmpty();
    }

    @Test
    void erasureTakesTheContentOfEveryActivityThatNamesTheEntity() {
        ObjectId id = bench.post(person("a", "Last=Zyzzyva"));
        ObjectId other = bench.post(person("b", "Last=Okafor"));
        post("Opened Zyzzyva, " + id.entityUri() + " and " + other);
        post("Zyzzyva\n" + id);
        post("Zyzzyva?uri=entities%2F" + id);
        log.post(
                bench.tenant(),
                "ann",
                new PostedActivity.Content(
                        "Zyzzyva", null, null, List.of(new PostedActivity.Item(id.entityUri(), null, null, null))));
        post("Opened " + other.entityUri() + " \u0000 \ud800");

        int erased = bench.transactions.keepBooks(
                bench.tenant(), session -> session.activities().erase(List.of(id)));

        assertThat(erased).isEqualTo(4);
        assertThat(search("equals(user,ann)"))
                .hasSize(5)
                .flatMap(activity -> activity.values("description"))
                .map(FieldValue::text)
                .containsExactly("Opened " + other.entityUri() + " \u0000 \ud800");
        assertThat(search("equals(label,Zyzzyva)")).isEmpty();
    }

    private void post(String description) {
        log.post(bench.tenant(), "ann", new PostedActivity.Content("NOTE", description, null, List.of()));
    }

    private List<Activity> search(String filter) {
        return log.search(bench.tenant(), Filter.parse(filter), 0, 100);
    }

    private static String summary(Activity activity) {
        return activity.stamp().user() + " "
                + activity.values("items.data.type").stream()
                        .map(FieldValue::text)
                        .collect(Collectors.joining(","));
    }
}
