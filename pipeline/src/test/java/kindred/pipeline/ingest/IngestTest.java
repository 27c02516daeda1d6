package kindred.pipeline.ingest;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static kindred.pipeline.testing.Post.unkeyed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import kindred.pipeline.Item;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.store.Mark;
import org.junit.jupiter.api.Test;

class IngestTest {
    private static final String IDENTIFIES = "'dataProvider':false";

    private final Bench bench = new Bench(new Model(), Bench.limits(300, 4));

    @Test
    void aSecondPostReplacesOnlyWhatItsCrosswalkSupplied() {
        bench.load(person("a", "First=Ann", "Phone=111"), person("b", "First=Anne", "Town=Leeds"));
        new ManualMerge(bench.transactions)
                .merge(bench.tenant(), "steward", List.of(bench.id("a"), bench.id("b")), null);

        bench.post(person("a", "First=Annie"));

        assertThat(bench.values("a", "First")).containsExactlyInAnyOrder("Annie", "Anne");
        assertThat(bench.values("a", "Phone")).isEmpty();
        assertThat(bench.values("a", "Town")).containsExactly("Leeds");
    }

    @Test
    void theSameValuesInAnotherOrderChangeNothing() {
        bench.load(person("a", "First=Ann", "Phone=111", "Phone=222"));
        Entity before = bench.entity("a");
        bench.events();

        bench.post(person("a", "Phone=222", "Phone=111", "First=Ann"));

        assertThat(bench.entity("a")).isEqualTo(before);
        assertThat(bench.events()).isEmpty();
        assertThat(bench.queued()).isEmpty();
    }

    @Test
    void itemsOfOneBatchApplyInOrderAndARefusedOneFailsAlone() {
        bench.load(location("home", "City=Leeds"));

        List<Item<Entity>> items = bench.attempt(
                IngestOptions.FULL_OVERRIDE,
                List.of(person("a", "First=Ann"), person("home", "First=Wrong"), person("a", "First=Anne")));

        assertThat(((Item.Refused<Entity>) items.get(1)).refusal().code()).isEqualTo(ErrorCode.TYPES_DIFFER);
        assertThat(Item.accepted(items))
                .extracting(Entity::id)
                .containsOnly(bench.id("a"))
                .hasSize(2);
        assertThat(bench.values("a", "First")).containsExactly("Anne");
        assertThat(bench.values("home", "City")).containsExactly("Leeds");
    }

    @Test
    void anyTextSurvivesStorage() {
        String odd = "nul\0 lone\ud800 quote\" back\\slash 名前 😀";

        bench.post(person(odd, "First=" + odd));
        bench.post(person(odd.replace('\ud800', '\ud801'), "First=other"));

        assertThat(bench.values(odd, "First")).containsExactly(odd);
    }

    @Test
    void aRecordWithoutCrosswalksGetsTheDefaultOneAndIsUpdatedByItsUri() {
        ObjectId id = bench.post(unkeyed("First=Ann"));

        Entity updated = bench.post(List.of(unkeyed("First=Anne").edit(json -> json.put("uri", id.entityUri()))))
                .get(0);

        assertThat(updated.id()).isEqualTo(id);
        assertThat(updated.records()).singleElement().satisfies(record -> {
            assertThat(record.key()).isEqualTo(new CrosswalkKey("Reltio", "", id.toString()));
            assertThat(record.attributes().get("First")).containsExactly(new Value.Simple("Anne", Flag.NEUTRAL));
        });
        assertThat(bench.refusal(unkeyed("First=Ann").edit(json -> json.put("uri", "entities/00000001"))))
                .isEqualTo(ErrorCode.NOT_FOUND);
    }

    @Test
    void newCrosswalksFormAContributorAndTheItemCanBePostedAgain() {
        bench.post(person("a", "First=Ann"));

        bench.post(person("a", "First=Ann").crosswalk("b", ""));
        bench.post(person("a", "First=Anne").crosswalk("b", ""));

        assertThat(bench.entity("b").contributors()).hasSize(2);
        assertThat(bench.values("b", "First")).containsExactly("Anne");
        assertThat(bench.eventTypes()).containsExactly("ENTITY_CREATED", "ENTITY_CHANGED", "ENTITY_CHANGED");
    }

    @Test
    void aContributorProviderTakesNewCrosswalksIntoItsContributor() {
        bench.post(person("a", "First=Ann"));

        bench.post(person("b", "First=Anne").crosswalk("a", IDENTIFIES + ",'contributorProvider':true"));

        assertThat(bench.entity("b").contributors()).hasSize(1);
        assertThat(bench.values("b", "First")).containsExactlyInAnyOrder("Ann", "Anne");
    }

    @Test
    void severalContributorProvidersMakeSeveralContributors() {
        String separate = IDENTIFIES + ",'contributorProvider':true";

        bench.post(person("a", "First=Ann").crosswalk("b", separate).crosswalk("c", separate));

        assertThat(bench.entity("c").id()).isEqualTo(bench.id("a"));
        assertThat(bench.entity("a").contributors()).hasSize(2);
        assertThat(bench.eventTypes()).containsExactly("ENTITY_CREATED");
    }

    @Test
    void crosswalksOfTwoEntitiesMergeThem() {
        bench.load(person("a", "First=Ann"), person("b", "First=Anne"));
        ObjectId oldest = bench.id("a");
        bench.notAMatch("a", "b");
        bench.events();

        bench.post(person("b", "First=Annie").crosswalk("a", IDENTIFIES));

        assertThat(bench.id("b")).isEqualTo(oldest);
        assertThat(bench.values("a", "First")).containsExactlyInAnyOrder("Ann", "Annie");
        assertThat(bench.eventTypes())
                .containsExactly("ENTITY_CHANGED", "ENTITIES_MERGED", "ENTITY_LOST_MERGE", "ENTITY_CHANGED");
        assertThat(bench.<List<Mark>>read(session -> session.marks().of(List.of(oldest))))
                .isEmpty();
    }

    @Test
    void oneItemCannotOverwriteTheRecordsOfTwoContributors() {
        bench.load(person("a", "First=Ann"), person("b", "First=Anne"));

        assertThat(bench.refusal(person("a", "First=Annie").crosswalk("b", "")))
                .isEqualTo(ErrorCode.CROSSWALKS_OF_SEVERAL_CONTRIBUTORS);
        assertThat(bench.entities("a", "b")).containsOnly("a", "b");
    }

    @Test
    void aRefusedItemTakesBackTheMergeThatItBegan() {
        bench.load(person("a", "First=Ann"), person("b", "First=Anne"));
        bench.events();
        Post tooMany = person("c", "First=X")
                .crosswalk("d", "")
                .crosswalk("a", IDENTIFIES)
                .crosswalk("b", IDENTIFIES);
        bench.post(person("a", "First=Ann").crosswalk("a2", ""));
        bench.events();

        assertThat(bench.refusal(tooMany)).isEqualTo(ErrorCode.WOULD_BE_TOO_LARGE);

        assertThat(bench.entities("a", "b")).containsOnly("a+a2", "b");
        assertThat(bench.find("c")).isEmpty();
        assertThat(bench.events()).isEmpty();
    }

    @Test
    void valuesWithoutADataProviderAreRefusedAndNotDropped() {
        assertThat(bench.refusal(unkeyed("First=Ann").crosswalk("a", IDENTIFIES)))
                .isEqualTo(ErrorCode.BAD_PARAMETER);
    }

    @Test
    void aPartialOverrideKeepsWhatItDoesNotName() {
        bench.post(person("a", "First=Ann", "Phone=111", "Town=Leeds"));

        bench.attempt(
                new IngestOptions(true, false, false),
                List.of(person("a", "First=Anne")
                        .edit(json -> json.withObjectProperty("attributes").putArray("Town"))));

        assertThat(bench.values("a", "First")).containsExactly("Anne");
        assertThat(bench.values("a", "Phone")).containsExactly("111");
        assertThat(bench.values("a", "Town")).isEmpty();
    }

    @Test
    void preserveHiddenKeepsOnlyHiddenAttributes() {
        bench.post(person("a", "Secret=s", "Phone=111"));

        bench.attempt(new IngestOptions(false, false, true), List.of(person("a", "First=Ann")));

        assertThat(bench.values("a", "Secret")).containsExactly("s");
        assertThat(bench.values("a", "Phone")).isEmpty();
    }

    @Test
    void crosswalkDatesFollowWhatIsPosted() {
        bench.post(unkeyed("First=Ann")
                .crosswalk("a", "'createDate':'2020-01-01T00:00:00Z','deleteDate':'2021-01-01T00:00:00Z'"));
        assertThat(bench.entity("a").records().get(0).crosswalk().deleteDate()).isEqualTo(1_609_459_200_000L);

        bench.post(unkeyed("First=Ann").crosswalk("a", "'updateDate':'2022-01-01T00:00:00Z'"));

        Crosswalk crosswalk = bench.entity("a").records().get(0).crosswalk();
        assertThat(crosswalk.createDate()).isEqualTo(1_577_836_800_000L);
        assertThat(crosswalk.updateDate()).isEqualTo(1_640_995_200_000L);
        assertThat(crosswalk.deleteDate()).isNull();
    }

    @Test
    void omittedTagsStayAndAnEmptyListClearsThem() {
        bench.post(person("a", "First=Ann").edit(json -> json.putArray("tags").add("pilot")));
        bench.post(person("a", "First=Anne"));
        assertThat(bench.entity("a").tags()).containsExactly("pilot");

        bench.post(person("a", "First=Anne").edit(json -> json.putArray("tags")));

        assertThat(bench.entity("a").tags()).isEmpty();
    }
}
