package kindred.pipeline.edit;

import static kindred.pipeline.edit.Desk.change;
import static kindred.pipeline.edit.Desk.person;
import static kindred.pipeline.edit.Desk.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.record.Flag;
import kindred.model.tenant.TenantSettings;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.unmerge.ManualUnmerge;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final String TRUE = "{'value':'true'}";
    private static final String HOME = "'Line':{'value':{'Kind':'home','Number':'1'}}";

    private final Desk desk = new Desk();
    private final Bench bench = desk.bench;

    @Test
    void anUpdatedValueKeepsItsIdAndFlagAndWinsOnRecency() {
        bench.load(
                person("a", 2001, "'Email':'e','First':'Ann','Last':'Old'"),
                person("b", 2002, "'Email':'e','First':'Anne','Last':'New'"));
        String uri = desk.uri("a", "First/1");
        bench.events();

        desk.update("a", change("UPDATE", uri, "{'value':'Anna'}", "a"), "{'type':'UPDATE_TAGS','newValue':['seen']}");

        assertThat(desk.show("a", "First")).isEqualTo("*Anna Anne");
        assertThat(desk.show("a", "Last")).isEqualTo("*New Old");
        assertThat(desk.uri("a", "First/0")).isEqualTo(uri);
        assertThat(desk.read("a").at("/crosswalks/0/singleAttributeUpdateDates").fieldNames())
                .toIterable()
                .containsExactly(uri);
        assertThat(bench.entity("a").tags()).containsExactly("seen");
        assertThat(bench.eventTypes()).containsExactly("ENTITY_CHANGED");

        desk.update("a", change("PIN", uri, TRUE, null), change("UPDATE", uri, "'Annie'", "a"));
        assertThat(desk.show("a", "First")).isEqualTo("*Annie! Anne");
    }

    @Test
    void aSharedValueStaysWithTheOtherCrosswalks() {
        bench.load(person("a", 2001, "'Email':'e','First':'Ann'"), person("b", 2002, "'Email':'e','First':'Ann'"));
        String uri = desk.uri("a", "First/0");

        desk.update("a", change("UPDATE", uri, "'Anna'", "a"));
        assertThat(desk.show("a", "First")).isEqualTo("*Anna Ann");
        assertThat(desk.uri("a", "First/1")).isEqualTo(uri);

        assertThat(refusal(() -> desk.update("a", change("DELETE", uri, "null", "a"))))
                .isEqualTo(ErrorCode.BAD_PARAMETER);
        desk.update("a", change("DELETE", uri, "null", "b"));
        assertThat(desk.show("a", "First")).isEqualTo("*Anna");
    }

    @Test
    void aRefusedChangeTakesBackAllOthers() {
        bench.load(person("a", 2001, "'First':'Ann'"), person("z", 2001, "'First':'Zed'"))
                .events();
        String first = bench.id("a").entityUri() + "/attributes/First";
        String good = change("INSERT", first, "['Anna']", "new");

        assertThat(refusal(() -> desk.update("a", good, change("INSERT", first, "['Annie']", "z"))))
                .isEqualTo(ErrorCode.CROSSWALK_TAKEN);
        assertThat(refusal(() -> desk.update("a", good, change("PIN", first + "/none", TRUE, null))))
                .isEqualTo(ErrorCode.NOT_FOUND);
        assertThat(refusal(() -> desk.update("a", good, change("PIN", desk.uri("z", "First/0"), TRUE, null))))
                .isEqualTo(ErrorCode.BAD_PARAMETER);
        assertThat(refusal(() -> desk.update(
                        "a",
                        good,
                        "{'type':'UPDATE_START_DATE','newValue':'1700000000000'}",
                        "{'type':'UPDATE_END_DATE','newValue':{'value':'1600000000000'}}")))
                .isEqualTo(ErrorCode.BAD_PARAMETER);

        assertThat(desk.show("a", "First")).isEqualTo("*Ann");
        assertThat(bench.find("new")).isEmpty();
        assertThat(bench.events()).isEmpty();

        desk.update("a", good, change("INSERT", first, "['Annie']", "new"));
        assertThat(desk.show("new", "First")).isEqualTo("*Anna *Annie Ann");
        assertThat(bench.entity("new").contributors()).hasSize(1);
    }

    @Test
    void anEditIsMatchedLikeAPostAndUrisFromBeforeAMergeGoOnWorking() {
        bench.load(person("a", 2001, "'Email':'e','First':'Ann'"), person("b", 2002, "'Email':'typo','First':'Ann'"));
        ObjectId loser = bench.id("b");
        String ofWinner = desk.uri("a", "First/0");
        String ofLoser = desk.uri("b", "First/0");
        desk.update("a", change("UPDATE", ofWinner, "'Anna'", "a"));

        desk.update("b", change("UPDATE", desk.uri("b", "Email/0"), "'e'", "b"));
        assertThat(bench.settle().entities("a")).containsOnly("a+b");
        assertThat(desk.uri("a", "First/0")).isEqualTo(ofWinner).isNotEqualTo(desk.uri("a", "First/1"));

        desk.update(loser, change("IGNORE", ofLoser, TRUE, null));
        assertThat(desk.show("a", "First")).isEqualTo("*Anna Ann-");
    }

    @Test
    void aStewardsFlagIsInEverySuppliersRecordAndOutlivesAPostOfTheSameValue() {
        Post a = person("a", 2001, "'Email':'e','First':'Ann'," + HOME);
        Post c = person("c", 2003, "'Email':'e','First':{'value':'Anne','ignored':true}");
        bench.load(a, person("b", 2002, "'Email':'e','First':'Ann'"), c);
        String ann = desk.uri("a", "First/0");

        desk.update(
                "a",
                change("PIN", ann, TRUE, null),
                change("IGNORE", desk.uri("a", "First/1"), "false", null),
                change("IGNORE", desk.uri("a", "Line/0/value/Number/0"), TRUE, null));
        bench.settle().events();
        desk.update("a", change("PIN", ann, TRUE, null), change("IGNORE", ann, "false", null));
        bench.load(a, c);

        assertThat(bench.events()).isEmpty();
        assertThat(desk.show("a", "First")).isEqualTo("*Ann! Anne");
        assertThat(desk.show("a", "Line")).isEqualTo("*(home,1-)");
        assertThat(bench.entity("a").records())
                .extracting(record -> record.attributes().get("First").get(0).flag())
                .containsExactly(Flag.PINNED, Flag.PINNED, Flag.NEUTRAL);

        bench.load(person("a", 2001, "'Email':'e'"), person("b", 2002, "'Email':'e'"), a);
        assertThat(desk.show("a", "First")).isEqualTo("*Anne Ann");
    }

    @Test
    void bothSidesOfAnUnmergeKeepAPin() {
        bench.load(
                person("a", 2001, "'Email':'e','First':'Ann'"),
                person("b", 2002, "'Email':'e','First':['Anne','Ann']"));
        desk.update("a", change("PIN", desk.uri("a", "First/0"), TRUE, null));

        new ManualUnmerge(bench.transactions).dissolve(bench.tenant(), "steward", bench.id("a"), Expectation.NONE);

        assertThat(desk.show("a", "First")).isEqualTo("*Ann!");
        assertThat(desk.show("b", "First")).isEqualTo("*Ann! Anne");
    }

    @Test
    void subValuesChangeInsideTheirNestedValue() {
        bench.load(person("a", 2001, HOME));
        String line = desk.uri("a", "Line/0");
        String number = desk.uri("a", "Line/0/value/Number/0");

        desk.update("a", change("UPDATE", number, "'2'", "a"), change("INSERT", line + "/Hours", "['day']", "a"));
        assertThat(desk.show("a", "Line")).isEqualTo("*(home,2,day)");
        assertThat(desk.uri("a", "Line/0/value/Number/0")).isEqualTo(number);

        desk.update(
                "a",
                change("UPDATE", number, "'3'", null),
                change("UPDATE", desk.uri("a", "Line/0/value/Kind/0"), "'work'", null));
        assertThat(desk.show("a", "Line"))
                .contains("(work,3,day)", "(home,2,day)")
                .hasSize("*(work,3,day) (home,2,day)".length());

        desk.update("a", change("DELETE", number, "null", "a"));
        assertThat(desk.show("a", "Line")).contains("(home,day)", "(work,3,day)");
    }

    @Test
    void referenceValuesAreEditedInTheirRelationOrTheirEntity() {
        Post ann = Post.person("a").at("l1", "City=Leeds", "Use=Home");
        bench.load(ann);
        String leeds = desk.uri("a", "Address/0");

        desk.update("a", change("PIN", leeds, TRUE, null));
        bench.settle().events();
        assertThat(bench.load(ann).events()).isEmpty();
        desk.update(
                "a",
                change("UPDATE", desk.uri("a", "Address/0/value/Use/0"), "'Work'", "a"),
                change("UPDATE", desk.uri("a", "Address/0/value/City/0"), "'Bath'", "a"),
                change(
                        "INSERT",
                        bench.id("a").entityUri() + "/attributes/Address",
                        "[{'value':{'City':'York'}}]",
                        "a"));
        assertThat(desk.show("a", "Address")).isEqualTo("*(Bath,Work)! (York)");
        assertThat(bench.values("l1", "City")).containsExactly("Bath");

        desk.update(
                "a",
                change("UPDATE", leeds, "{'value':{'Use':'Shop'}}", "a"),
                change("DELETE", desk.uri("a", "Address/1"), "null", "a"));
        assertThat(desk.show("a", "Address")).isEqualTo("*(Bath,Shop)!");
        assertThat(desk.uri("a", "Address/0")).isEqualTo(leeds);
    }

    @Test
    void anEditedAddressLeavesASharedLocationOnceAllChangesAreMade() {
        Desk enforcing = new Desk(
                new Model()
                        .with(
                                Model.LOCATION,
                                "'surrogateCrosswalks':[{'source':'CRM','enforce':true,'attributes':['%1$s/attributes/Street','%1$s/attributes/City']}]"
                                        .formatted(Model.LOCATION)),
                TenantSettings.DEFAULTS,
                "");
        enforcing.bench.load(
                Post.person("a").at("l1", "Street=1 Elm", "City=Leeds"),
                Post.person("b").at("l2", "Street=1 Elm", "City=Leeds"),
                Post.location("halfway", "Street=9 Oak", "City=Leeds"));

        enforcing.update(
                "a",
                change("UPDATE", enforcing.uri("a", "Address/0/value/Street/0"), "'9 Oak'", "a"),
                change("UPDATE", enforcing.uri("a", "Address/0/value/City/0"), "'York'", "a"));

        assertThat(enforcing.show("a", "Address")).isEqualTo("*(9 Oak,York)");
        assertThat(enforcing.show("b", "Address")).isEqualTo("*(1 Elm,Leeds)");
        assertThat(enforcing.bench.entity("halfway").version()).isEqualTo(1);
    }
}
