package kindred.pipeline.edit;

import static kindred.pipeline.edit.Desk.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.input.CrosswalkInput;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.model.wire.ValueIds;
import kindred.pipeline.Item;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;

class CrosswalksTest {
    private final Desk desk = new Desk();
    private final Bench bench = desk.bench;
    private final EntityCrosswalks crosswalks = new EntityCrosswalks(bench.transactions);

    private static List<Item<CrosswalkInput>> keys(String... values) {
        return Stream.of(values)
                .map(value -> Item.attempt(() -> CrosswalkInput.of(new CrosswalkKey("CRM", "", value))))
                .toList();
    }

    private void change(ObjectId id, String key, CrosswalkEdit edit) {
        SourceRecord record = RelationCrosswalks.record(bench.entity(key).records(), new CrosswalkKey("CRM", "", key));
        crosswalks.change(bench.tenant(), "loader", id, ValueIds.of(record), edit);
        bench.settle();
    }

    @Test
    void anAddedCrosswalkIdentifiesTheEntityOrMergesItsHolder() {
        bench.load(Post.person("a", "First=Ann"), Post.person("b", "First=Anne"), Post.location("l", "City=York"));
        ObjectId oldest = bench.id("a");

        List<Item<SourceRecord>> added = crosswalks
                .add(bench.tenant(), "loader", bench.id("b"), keys("c", "l", "a", "d", "b"))
                .records();

        assertThat(added)
                .extracting(item -> item instanceof Item.Accepted)
                .containsExactly(true, false, true, true, true);
        assertThat(bench.settle().entities("c", "d")).containsOnly("a+b+c+d");
        assertThat(bench.id("b")).isEqualTo(oldest);
    }

    @Test
    void aRenamedCrosswalkKeepsItsValuesAndReferencesAndFreesItsKey() {
        bench.load(Post.person("a", "First=Ann").at("l1", "City=Leeds"), Post.person("z"));
        ObjectId id = bench.id("a");

        assertThat(refusal(() -> change(id, "a", new CrosswalkEdit.Rename("z"))))
                .isEqualTo(ErrorCode.CROSSWALK_TAKEN);
        change(id, "a", new CrosswalkEdit.Rename("b"));

        assertThat(bench.find("a")).isEmpty();
        assertThat(bench.values("b", "First")).containsExactly("Ann");
        bench.load(Post.person("b").at("l2", "City=York"), Post.person("a"));
        assertThat(bench.values("b", "Address.City")).containsExactly("York");
        assertThat(bench.id("b")).isEqualTo(id).isNotEqualTo(bench.id("a"));
    }

    @Test
    void anEndedCrosswalkStopsCountingUntilItsDateIsCleared() {
        bench.load(
                Desk.person("a", 2001, "'Email':'e','First':'Ann'"),
                Desk.person("b", 2002, "'Email':'e','First':'Anne'"));
        ObjectId id = bench.id("a");

        change(id, "b", new CrosswalkEdit.Redate(CrosswalkEdit.Date.DELETE, 5000L));
        assertThat(desk.show("a", "First")).isEqualTo("*Ann Anne");
        change(id, "a", new CrosswalkEdit.Redate(CrosswalkEdit.Date.DELETE, 7000L));
        assertThat(desk.read("a").path("endDate").asLong()).isEqualTo(7000);

        change(id, "b", new CrosswalkEdit.Redate(CrosswalkEdit.Date.DELETE, null));
        assertThat(desk.show("a", "First")).isEqualTo("*Anne Ann");
        assertThat(desk.read("a").has("endDate")).isFalse();
    }

    @Test
    void aRemovedCrosswalkTakesWhatOnlyItSuppliedAndTheLastTakesTheEntity() {
        bench.post(
                List.of(Post.person("a", "Email=e", "First=Ann").at("l1", "City=Leeds"), Post.person("b", "Email=e")));
        ObjectId loser = bench.id("b");
        ObjectId winner = bench.settle().id("b");

        change(loser, "a", new CrosswalkEdit.Remove());

        assertThat(bench.find("a")).isEmpty();
        assertThat(bench.id("b")).isEqualTo(winner);
        assertThat(desk.read("b").path("attributes").fieldNames()).toIterable().containsExactly("Email");
        bench.events();
        change(loser, "b", new CrosswalkEdit.Remove());
        assertThat(bench.find("b")).isEmpty();
        assertThat(bench.eventTypes()).containsExactly("ENTITY_REMOVED");
    }
}
