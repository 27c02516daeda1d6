package kindred.pipeline.history;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static kindred.store.EventType.ENTITIES_MERGED;
import static kindred.store.EventType.ENTITIES_MERGED_MANUALLY;
import static kindred.store.EventType.ENTITIES_MERGED_ON_THE_FLY;
import static kindred.store.EventType.ENTITY_CHANGED;
import static kindred.store.EventType.ENTITY_CREATED;
import static kindred.store.EventType.ENTITY_REMOVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Filter;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.steward.Erasure;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.unmerge.ManualUnmerge;
import kindred.store.EventType;
import org.junit.jupiter.api.Test;

class EntityHistoryTest {
    private static final String EMAIL = "{'exact':[@Email]}";

    private final Bench bench = new Bench(new Model().automatic("Email", EMAIL));

    @Test
    void theThreeKindsOfMergeAreKeptApartAndALosersIdGivesTheWinnersHistory() {
        ObjectId winner = bench.post(person("a", "Email=a@x"));
        ObjectId byRule = bench.post(person("b", "Email=a@x"));
        ObjectId byHand = bench.settle().post(person("c", "First=Cy"));
        new ManualMerge(bench.transactions).merge(bench.tenant(), "steward", List.of(winner, byHand), null);
        bench.configure(new Model().automatic("Email", EMAIL).with(Model.PERSON, "'matchBeforeCreate':true"));
        bench.settle().post(person("d", "Email=a@x"));

        List<HistoryEntry> entries = history(byRule, "");

        assertThat(entries)
                .map(HistoryEntry::type)
                .containsExactly(ENTITY_CREATED, ENTITIES_MERGED, ENTITIES_MERGED_MANUALLY, ENTITIES_MERGED_ON_THE_FLY);
        assertThat(entries)
                .map(entry -> entry.stamp().user())
                .containsExactly("loader", "matcher", "steward", "loader");
        assertThat(entries).allMatch(entry -> entry.version().id().equals(winner) && !entry.erased());
        assertThat(entries.get(1).others()).containsExactly(byRule);
        assertThat(entries.get(1).rules()).containsExactly(Model.group("Email"));
        assertThat(entries.get(2).others()).containsExactly(byHand);
        assertThat(versions(winner, "equals(type,'ENTITIES_MERGED') or equals(user,steward)"))
                .containsExactly(2L, 3L);
        long time = entries.get(2).stamp().time();
        assertThat(versions(winner, "gt(timestamp," + time + ")")).containsExactly(4L);
        assertThat(versions(winner, "equals(timestamp,'" + time + "')")).containsExactly(3L);
    }

    @Test
    void changesFindsTheVersionsThatChangedAnAttributeAlsoThroughAReference() {
        bench.load(person("a", "First=Ann", "Email=a@x").at("l1", "Street=1 Elm", "City=Leeds"));
        bench.load(person("a", "First=Anne", "Email=a@x").at("l1", "Street=1 Elm", "City=Leeds"));
        bench.load(location("l1", "Street=1 Elm", "City=York"));
        bench.load(person("b", "Last=Okafor", "Email=a@x"));
        ObjectId id = bench.id("a");

        assertThat(versions(id, "changes(" + Model.PERSON + "/attributes/First)"))
                .containsExactly(1L, 2L);
        assertThat(versions(id, "changes(" + Model.PERSON + "/attributes/Address/attributes/City)"))
                .containsExactly(1L, 3L);
        assertThat(versions(id, "changes(attributes.Address.Street)")).containsExactly(1L);
        assertThat(versions(id, "changes('Last')")).containsExactly(4L);
        assertThat(versions(id, "changes(Email)")).containsExactly(1L);
        assertThat(versions(id, "changes(First) and equals(type,ENTITY_CHANGED)"))
                .containsExactly(2L);
        assertThat(versions(id, "changes(" + Model.LOCATION + "/attributes/First)"))
                .isEmpty();
    }

    @Test
    void anUnmergeShowsOnBothSidesAndAnErasureLeavesTheOtherSideItsEntries() {
        bench.load(person("a", "Email=a@x"), person("b", "Last=Zyzzyva", "Email=a@x"));
        ObjectId origin = bench.id("a");
        ObjectId spawn = bench.entity("b").contributorIds().get(1);
        new ManualUnmerge(bench.transactions).detach(bench.tenant(), "steward", origin, spawn, false, Expectation.NONE);

        assertThat(history(origin, ""))
                .map(HistoryEntry::type)
                .containsExactly(ENTITY_CREATED, ENTITIES_MERGED, EventType.ENTITIES_SPLITTED);
        assertThat(history(origin, "").get(2).others()).containsExactly(spawn);
        assertThat(versions(origin, "changes(Last)")).containsExactly(2L, 3L);
        assertThat(history(spawn, ""))
                .map(HistoryEntry::type)
                .containsExactly(ENTITY_CREATED, EventType.ENTITY_LOST_MERGE, ENTITY_CREATED);
        assertThat(history(spawn, "").get(1).others()).containsExactly(origin);

        new Erasure(bench.transactions).erase(bench.tenant(), "steward", spawn);

        assertThat(history(origin, "")).map(HistoryEntry::erased).containsExactly(false, true, false);
        assertThat(versions(origin, "changes(Last)")).isEmpty();
        assertThatThrownBy(() -> history(spawn, "")).hasMessageContaining("not found");
    }

    @Test
    void aDeletedEntityKeepsItsHistoryAndAnUnknownOneHasNone() {
        ObjectId id = bench.post(person("a", "First=Ann"));
        new Deletion(bench.transactions).delete(bench.tenant(), "loader", id);

        assertThat(history(id, "")).map(HistoryEntry::type).containsExactly(ENTITY_CREATED, ENTITY_REMOVED);
        assertThatThrownBy(() -> history(new ObjectId(1), "")).hasMessageContaining("not found");
    }

    @Test
    void onlyTheLatestThousandVersionsAreReached() {
        bench.post(IntStream.range(0, 1005)
                .mapToObj(i -> person("a", "First=Ann" + i))
                .toList());

        assertThat(versions(bench.id("a"), ""))
                .hasSize(1000)
                .startsWith(6L)
                .endsWith(1005L)
                .isSorted();
        assertThat(versions(bench.id("a"), "changes(First)")).hasSize(1000);
    }

    @Test
    void versionsThatAreGoneAreStubs() {
        Stream.of("Ann", "Zyzzyva", "Cy", "Di").forEach(name -> bench.post(person("a", "First=" + name)));
        ObjectId id = bench.id("a");
        bench.sql(
                "DELETE FROM {t}.entity_version WHERE version = 1; DELETE FROM {t}.record WHERE body LIKE '%Zyzzyva%'");

        assertThat(history(id, "")).map(HistoryEntry::erased).containsExactly(true, true, false, false);
        assertThat(history(id, "")).map(HistoryEntry::type).startsWith(ENTITY_CREATED, ENTITY_CHANGED);
        assertThat(versions(id, "changes(First)")).containsExactly(4L);
    }

    private List<HistoryEntry> history(ObjectId id, String filter) {
        return new EntityHistory(bench.transactions).of(bench.tenant(), id, Filter.parse(filter));
    }

    private List<Long> versions(ObjectId id, String filter) {
        return history(id, filter).stream()
                .map(entry -> entry.version().version())
                .toList();
    }
}
