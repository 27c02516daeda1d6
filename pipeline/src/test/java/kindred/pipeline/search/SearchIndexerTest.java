package kindred.pipeline.search;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.filter.Filter;
import kindred.model.value.Times;
import kindred.pipeline.Transactions;
import kindred.pipeline.steward.Erasure;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.work.Turns.Result;
import kindred.store.Store;
import kindred.store.Terms;
import org.junit.jupiter.api.Test;

class SearchIndexerTest {
    private final Bench bench = new Bench(new Model());
    private final SearchIndexer indexer = new SearchIndexer(bench, bench.transactions);
    private final EntitySearch search = new EntitySearch(bench, bench.transactions);

    @Test
    void aSearchSeesWhatHasJustBeenWrittenAndLeavesNoBacklog() {
        bench.post(person("a", "Last=Quill"));
        assertThat(backlog()).isPositive();
        assertThat(total("equals(attributes.Last,quill)")).isEqualTo(1);
        assertThat(backlog()).isZero();

        bench.post(person("a", "Last=Reed"));
        assertThat(total("equals(attributes.Last,reed)")).isEqualTo(1);
        assertThat(indexed()).contains("Reed").doesNotContain("Quill");
    }

    @Test
    void objectsShareTheRowOfAValueThatTheyShare() {
        bench.post(IntStream.range(0, 600)
                .mapToObj(i -> person("k" + i, "Town=Leeds"))
                .toList());
        assertThat(total("equals(attributes.Town,leeds)")).isEqualTo(600);
        assertThat(Collections.frequency(indexed(), "Leeds")).isBetween(1, 2);
    }

    @Test
    void theLargerTheObjectsTheFewerAreLoadedAtOnce() {
        ObjectId small = bench.post(person("a", "Last=Quill"));
        ObjectId large = bench.post(person(
                "b", "Last=" + IntStream.range(0, 1000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "))));

        bench.transactions.keepBooks(bench.tenant(), session -> {
            PendingEntries pending = new PendingEntries(session.search());
            Corpus.OfEntities corpus = new Corpus.OfEntities(bench.tenant(), session, bench.transactions.now());
            assertThat(pending.room(1000)).isEqualTo(100);
            pending.add(corpus, new HashSet<>(List.of(small)));
            assertThat(pending.room(1000)).isEqualTo(1000);
            pending.add(corpus, new HashSet<>(List.of(large)));
            assertThat(pending.room(1000)).isBetween(1, 200);
            return true;
        });
    }

    @Test
    void erasureLeavesNoTermAndOldEventsBringNoneBack() {
        ObjectId id = bench.post(person("a", "Last=Quill Zyxt"));
        bench.post(person("b", "Last=Reed"));
        indexer.step(bench.tenant());
        bench.post(person("a", "Last=Quill Zyxtwo"));

        bench.sql("DELETE FROM {t}.entity WHERE id = %1$d; DELETE FROM {t}.entity_version WHERE id = %1$d"
                .formatted(id.number()));
        bench.transactions.keepBooks(bench.tenant(), session -> {
            session.search().erase(List.of(id));
            assertThat(indexer.step(bench.tenant())).isEqualTo(Result.BUSY);
            return true;
        });
        assertThat(indexed()).contains("Reed").noneMatch(text -> text.matches("(?i).*zyxt.*"));

        indexer.step(bench.tenant());
        assertThat(backlog()).isZero();
        assertThat(indexed()).contains("Reed").noneMatch(text -> text.matches("(?i).*zyxt.*"));
    }

    @Test
    void erasingAReferencedEntityTakesItsValuesFromItsOwnersAtOnce() {
        bench.load(person("a", "Last=Reed").at("home", "City=Zyxt"));
        indexer.step(bench.tenant());
        assertThat(indexed()).contains("Zyxt");

        new Erasure(bench.transactions).erase(bench.tenant(), "steward", bench.id("home"));
        assertThat(indexed()).contains("Reed").doesNotContain("Zyxt");
    }

    @Test
    void aNewConfigurationIsFollowed() {
        bench.post(person("a", "First=Ann", "Last=Quill"));
        assertThat(total("exists(label)")).isZero();

        bench.configure(new Model().with(Model.PERSON, "'dataLabelPattern':'{Last}, {First}'"));
        assertThat(backlog()).isPositive();
        assertThat(total("equals(label,'quill, ann')")).isEqualTo(1);
        assertThat(backlog()).isZero();
    }

    @Test
    void anEndDateTakesEffectWithoutAWrite() {
        String tomorrow =
                Times.iso(bench.transactions.now() + Duration.ofDays(1).toMillis());
        bench.post(IntStream.range(0, 30)
                .mapToObj(i ->
                        Post.unkeyed("Last=Quill").crosswalk("k" + i, i < 10 ? "'deleteDate':'" + tomorrow + "'" : ""))
                .toList());
        assertThat(total("")).isEqualTo(30);

        Transactions later =
                new Transactions(new Store(Database.POOL), Clock.offset(Clock.systemUTC(), Duration.ofDays(2)));
        assertThat(new EntitySearch(bench, later).total(bench.tenant(), query("")))
                .isEqualTo(20);
    }

    @Test
    void aChangeToAReferencedEntityReachesItsOwners() {
        bench.load(person("a").at("home", "City=Leeds"));
        assertThat(total("equals(attributes.Address.City,leeds)")).isEqualTo(1);

        bench.load(Post.location("home", "City=York"));
        assertThat(total("equals(attributes.Address.City,york)")).isEqualTo(1);
    }

    @Test
    void aSearchThatRunsOutOfTimeIsRefused() {
        bench.post(person("a", "Last=Quill"));
        EntitySearch hurried = new EntitySearch(new Searches(
                bench, bench.transactions, Duration.ofMinutes(1), 100, Duration.ZERO, Search.Thresholds.USUAL));
        assertThatThrownBy(() -> hurried.total(bench.tenant(), query("regexp(attributes,'.*l')")))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.SEARCH_TOO_COSTLY));
    }

    @Test
    void anIndexerThatIsFarBehindSkipsNoChange() {
        bench.configure(new Model().automatic("Email", "{'exact':[@Email]}"));
        bench.post(IntStream.range(0, 120)
                .mapToObj(i -> person("k" + i, "Email=e" + i % 40, "Last=Old" + i))
                .toList());
        SearchIndexer slow = new SearchIndexer(bench, bench.transactions, 20);
        slow.step(bench.tenant());
        bench.settle();

        int steps = 0;
        while (slow.step(bench.tenant()) == Result.MORE) {
            // Each of these has been indexed already, as it stood after its merges.
            if (++steps % 5 == 0) {
                bench.post(person("k" + steps, "Email=e" + steps, "Last=New" + steps));
            }
        }

        assertThat(steps).isGreaterThan(15);
        assertThat(backlog()).isZero();
        assertThat(total("")).isEqualTo(40);
        assertThat(indexed()).contains("New5", "New10", "New15", "Old119").doesNotContain("Old5", "Old10", "Old15");
    }

    private long total(String filter) {
        return search.total(bench.tenant(), query(filter));
    }

    private static SearchQuery query(String filter) {
        return new SearchQuery(Filter.parse(filter), false, Activeness.ACTIVE);
    }

    private long backlog() {
        return bench.read(session -> SearchIndexer.backlog(bench.tenant(), session, bench.transactions.now()))
                .size();
    }

    /** The value of each row of the index. */
    private List<String> indexed() {
        return bench.read(session -> {
            Terms terms = session.search().terms();
            List<String> texts = new ArrayList<>();
            terms.read(
                    IntStream.range(0, terms.fields().size())
                            .mapToObj(Terms.Range::all)
                            .toList(),
                    (value, holders) -> texts.add(value.text()));
            return texts;
        });
    }
}
