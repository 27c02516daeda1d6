package kindred.pipeline.unmerge;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.tenant.MatchStrategy;
import kindred.model.wire.EntityView;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.store.AsOf;
import kindred.store.Timeline;
import kindred.store.VersionKey;
import org.junit.jupiter.api.Test;

class UnmergeTest {
    private static Model model() {
        return new Model()
                .automatic("Email", "{'exact':[@Email]}")
                .automatic("PhoneAndLast", "{'exact':[@Phone,@Last]}")
                .suspect("Town", "{'exact':[@Town]}");
    }

    private Bench bench = new Bench(model());
    private final Map<String, ObjectId> ids = new HashMap<>();

    private void load(Post... posts) {
        List<Entity> posted = bench.post(List.of(posts));
        for (int i = 0; i < posts.length; i++) {
            ids.putIfAbsent(
                    posts[i].json().at("/crosswalks/0/value").asText(),
                    posted.get(i).id());
        }
        bench.settle();
    }

    private void merge(String one, String other) {
        new ManualMerge(bench.transactions)
                .merge(bench.tenant(), "steward", List.of(ids.get(one), ids.get(other)), null);
    }

    private List<Entity> detach(String key, boolean withSubtree) {
        return new ManualUnmerge(bench.transactions)
                .detach(bench.tenant(), "steward", ids.get(key), ids.get(key), withSubtree, Expectation.NONE);
    }

    /** c has merged into b, and b into a. */
    private void chain() {
        load(person("a", "First=A"), person("b", "First=B"), person("c", "First=C"));
        merge("b", "c");
        merge("a", "b");
    }

    @Test
    void afterAnUnmergeBothHaveTheirOldIdsAndTheirOwnCurrentValuesAndStayApart() {
        load(person("a", "First=Ann", "Email=x"), person("b", "First=Anne", "Email=x"));
        load(person("b", "First=Annie", "Email=x"));
        bench.events();

        List<Entity> sides = detach("b", false);

        assertThat(sides).extracting(Entity::id).containsExactly(ids.get("a"), ids.get("b"));
        assertThat(bench.values("a", "First")).containsExactly("Ann");
        assertThat(bench.values("b", "First")).containsExactly("Annie");
        assertThat(bench.eventTypes())
                .containsExactly("ENTITIES_SPLITTED", "ENTITY_CHANGED", "ENTITY_CREATED", "NOT_MATCHES_SET");
        load(person("b", "First=Annie", "Email=x", "Town=Leeds"), person("a", "Email=x", "Town=Leeds"));
        assertThat(bench.entities("a", "b")).containsOnly("a", "b");
        assertThat(bench.review()).isEmpty();
    }

    @Test
    void whatMergedIntoAContributorStaysBehindUnlessTheWholeTreeIsTaken() {
        chain();
        detach("b", false);
        assertThat(bench.entities("a", "b", "c")).containsOnly("a+c", "b");
        assertThat(bench.entity("c").contributors().get(1).merge().into()).isEqualTo(ids.get("a"));

        bench = new Bench(model());
        ids.clear();
        chain();
        detach("b", true);
        assertThat(bench.entities("a", "b", "c")).containsOnly("a", "b+c");
        assertThat(new EntityReads(bench.transactions)
                        .byId(bench.tenant(), ids.get("c"))
                        .entity()
                        .id())
                .isEqualTo(ids.get("b"));
    }

    @Test
    void theRootKeepsItsIdAndTheRestTakeTheOldestOfTheirs() {
        chain();

        assertThatThrownBy(() -> detach("a", true)).hasFieldOrPropertyWithValue("code", ErrorCode.NOT_A_CONTRIBUTOR);
        assertThat(detach("a", false))
                .extracting(Entity::id, Bench::name)
                .containsExactly(
                        org.assertj.core.api.Assertions.tuple(ids.get("b"), "b+c"),
                        org.assertj.core.api.Assertions.tuple(ids.get("a"), "a"));
        assertThatThrownBy(() -> detach("a", false)).hasFieldOrPropertyWithValue("code", ErrorCode.NOT_A_CONTRIBUTOR);
    }

    @Test
    void everyContributorCanLeaveAtOnce() {
        load(person("a", "Email=x"), person("b", "Email=x"), person("c", "Email=x"));

        List<Entity> all = new ManualUnmerge(bench.transactions)
                .dissolve(bench.tenant(), "steward", ids.get("c"), Expectation.NONE);

        assertThat(all).extracting(Entity::id).containsExactly(ids.get("a"), ids.get("b"), ids.get("c"));
        assertThat(bench.settle().entities("a", "b", "c")).containsOnly("a", "b", "c");
    }

    @Test
    void aSpawnTakesBackItsAddressAndTheTagsThatItHad() {
        load(
                person("a", "Email=x")
                        .at("l1", "City=Leeds")
                        .edit(json -> json.putArray("tags").add("first")),
                person("b", "Email=x")
                        .at("l2", "City=York")
                        .edit(json -> json.putArray("tags").add("second")));

        detach("b", false);

        assertThat(bench.values("a", "Address.City")).containsExactly("Leeds");
        assertThat(bench.values("b", "Address.City")).containsExactly("York");
        assertThat(bench.entity("a").tags()).containsExactly("first", "second");
        assertThat(bench.entity("b").tags()).containsExactly("second");
    }

    @Test
    void historyFollowsAContributorThroughMergesAndUnmerges() {
        chain();
        AsOf merged = new AsOf(
                ids.get("c"),
                bench.<Long>read(session -> session.history().changeOf(VersionKey.of(bench.entity("a")))));
        detach("b", false);
        AsOf now = new AsOf(ids.get("c"), Long.MAX_VALUE);

        Map<AsOf, Entity> found = bench.read(session -> session.history().at(Timeline.CHANGE, List.of(merged, now)));

        assertThat(List.of(found.get(merged), found.get(now))).map(Bench::name).containsExactly("a+b+c", "a+c");
    }

    @Test
    void aRecordThatMergedOnTheFlyCanLeave() {
        bench = new Bench(model(), Bench.strategy(MatchStrategy.INCREMENTAL));
        load(person("a", "Email=x"), person("b", "Email=x"));
        ids.put("b", bench.entity("a").contributorIds().get(1));

        detach("b", false);

        assertThat(bench.id("b")).isEqualTo(ids.get("b"));
    }

    @Test
    void whenTheEvidenceGoesAContributorSplitsOffWithoutAMark() {
        bench = new Bench(model().with(Model.PERSON, "'unmerge':{'enabled':true}"));
        load(person("a", "Email=x"), person("b", "Email=x"), person("c", "Email=x"), person("hand", "First=H"));
        merge("a", "hand");

        load(person("b", "Email=y"));
        assertThat(bench.entities("a", "b")).containsOnly("a+c+hand", "b");
        assertThat(bench.id("b")).isEqualTo(ids.get("b"));

        load(person("b", "Email=x"));
        assertThat(bench.entities("a")).containsOnly("a+b+c+hand");
    }

    @Test
    void whatACascadeBuiltStaysWhole() {
        bench = new Bench(model().with(Model.PERSON, "'unmerge':{'enabled':true}"));
        load(person("a", "Email=x", "Phone=1"), person("b", "Email=x", "Last=Lee"), person("c", "Phone=1", "Last=Lee"));
        bench.events();

        load(person("c", "Phone=1", "Last=Lee", "First=Cy"));

        assertThat(bench.eventTypes()).containsExactly("ENTITY_CHANGED");
    }

    @Test
    void manualMergesGoOnlyWhereTheTypeSaysSo() {
        bench = new Bench(model().with(Model.PERSON, "'unmerge':{'enabled':true,'retainManualMerges':false}"));
        load(person("a", "First=A"), person("b", "First=B"));
        merge("a", "b");
        assertThat(bench.settle().entities("a")).containsOnly("a+b");

        load(person("b", "First=Bea"));

        assertThat(bench.entities("a", "b")).containsOnly("a", "b");
    }

    @Test
    void withoutTheSettingOnlyTheDryRunSeesIt() {
        load(person("a", "Email=x"), person("b", "Email=x"), person("c", "Email=x"));
        load(person("b", "Email=y"));

        UnmergeTrial.Report report = new UnmergeTrial(bench.transactions)
                .run(bench.tenant(), new UnmergeTrial.Request(ids.get("a"), Set.of(), Set.of(), List.of()));

        assertThat(report.leaving()).containsOnly(ids.get("b"));
        assertThat(report.rules()).containsOnly(Model.group("Email"));
        assertThat(Bench.name(report.remaining().entity())).isEqualTo("a+c");
        assertThat(bench.entities("a")).containsOnly("a+b+c");
    }

    @Test
    void aMergeIsExplainedAfterItsValuesAndItsRuleAreGone() {
        load(person("a", "Email=old@example.com"), person("b", "Email=old@example.com"));
        bench.configure(new Model());
        load(person("a", "Email=new@example.com"), person("b", "First=Bea"));

        JsonNode merge = new MergeEvidence(bench, bench.transactions)
                .of(bench.tenant(), ids.get("b"), null, EntityView.FULL)
                .get(0);

        assertThat(merge.path("configurationVersion").asInt()).isEqualTo(1);
        assertThat(merge.path("mergeRules").asText()).isEqualTo("Email");
        assertThat(List.of(
                        merge.at("/winner/attributes/Email/0/value").asText(),
                        merge.at("/loser/attributes/Email/0/value").asText()))
                .containsOnly("old@example.com");
        assertThat(merge.path("rules")
                        .path(Model.group("Email"))
                        .path("matched")
                        .asBoolean())
                .isTrue();
    }
}
