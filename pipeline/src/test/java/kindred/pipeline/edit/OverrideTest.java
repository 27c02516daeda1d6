package kindred.pipeline.edit;

import static kindred.pipeline.edit.Desk.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.error.ErrorCode;
import kindred.model.input.EntityInput;
import kindred.model.json.Json;
import kindred.model.tenant.SizeLimits;
import kindred.model.tenant.TenantSettings;
import kindred.pipeline.Item;
import kindred.pipeline.ingest.IngestOptions;
import kindred.pipeline.read.AdHocMatching;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;

class OverrideTest {
    private static final IngestOptions PARTIAL = new IngestOptions(true, false, false);
    private static final String KEY = "'keyAttributeURIs':['@/attributes/Kind'],";
    private static final String TWO_LINES =
            "'Line':[{'value':{'Kind':'home','Number':'1','Hours':'day'}},{'value':{'Kind':'work','Number':'2'}}]";

    private static TenantSettings settings(SizeLimits limits, boolean nested) {
        return new TenantSettings(
                TenantSettings.DEFAULTS.matching(), limits, TenantSettings.DEFAULTS.streaming(), nested);
    }

    private static void post(Desk desk, IngestOptions options, Post post) {
        assertThat(desk.bench.attempt(options, List.of(post))).allMatch(item -> item instanceof Item.Accepted);
        desk.bench.settle().events();
        desk.bench.attempt(options, List.of(post));
        assertThat(desk.bench.events()).as("posting it again").isEmpty();
    }

    private static String lines(String keys, boolean byDefault, String posted) {

        Desk desk = new Desk(new Model(), settings(SizeLimits.DEFAULTS, byDefault), keys);
        desk.bench.load(person("a", 2001, TWO_LINES));
        post(desk, PARTIAL, person("a", 0, "'Line':" + posted));
        return Stream.of(desk.show("a", "Line").replace("*", "").split(" ", -1))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @Test
    void aPartialOverrideDatesOnlyWhatItChanges() {
        Desk desk = new Desk();
        desk.bench.load(
                person("a", 2001, "'Email':'e','First':'Ann','Last':'Old'"),
                person("b", 2002, "'Email':'e','First':'Anne','Last':'New'"));

        post(desk, PARTIAL, person("a", 0, "'First':'Anna','Last':'Old'"));

        assertThat(desk.show("a", "First")).isEqualTo("*Anna Anne");
        assertThat(desk.show("a", "Last")).isEqualTo("*New Old");
        assertThat(desk.read("a").at("/crosswalks/0/singleAttributeUpdateDates"))
                .hasSize(1);
    }

    @Test
    void aFullOverrideDatesValuesOnlyWhenAsked() {
        Desk desk = new Desk();
        post(desk, IngestOptions.FULL_OVERRIDE, person("a", 2001, "'First':'Ann','Last':'Old'"));
        assertThat(desk.read("a").at("/crosswalks/0/singleAttributeUpdateDates"))
                .isEmpty();

        post(desk, new IngestOptions(false, false, false, true), person("a", 2005, "'First':'Anna','Last':'Old'"));

        assertThat(desk.read("a").at("/crosswalks/0/singleAttributeUpdateDates"))
                .isEqualTo(Json.object().put(desk.uri("a", "First/0"), "2005-01-01T00:00:00.000Z"));
    }

    @Test
    void aNestedValueIsUpdatedByItsKeyWhereThatIsEnabled() {
        String home = "{'value':{'Kind':'home','Number':'9'}}";
        String upper = home.replace("home", "HOME");

        assertThat(lines(KEY, false, home)).isEqualTo("(home,9)");
        assertThat(lines(KEY + "'enableNestedPartialOverride':false,", true, home))
                .isEqualTo("(home,9)");
        assertThat(lines(KEY + "'enableNestedPartialOverride':true,", false, home))
                .isEqualTo("(home,9,day) (work,2)");
        assertThat(lines(KEY, true, upper)).isEqualTo("(HOME,9) (home,1,day) (work,2)");
        assertThat(lines(KEY + "'keyAttributeURIsIgnoreCase':true,", true, upper))
                .isEqualTo("(HOME,9,day) (work,2)");
        assertThat(lines(KEY + "'keyAttributeURIsExactOrNull':['@/attributes/Hours'],", true, home))
                .isEqualTo("(home,9,day) (work,2)");
        assertThat(lines(
                        KEY + "'keyAttributeURIsExactOrAllNull':['@/attributes/Hours'],",
                        true,
                        "[" + home + "," + home.replace("home", "work") + "]"))
                .isEqualTo("(home,1,day) (home,9) (work,9)");
        assertThat(lines(KEY, true, "[]")).isEmpty();
    }

    @Test
    void aNestedValueThatIsUpdatedKeepsItsId() {
        Desk desk = new Desk(new Model(), settings(SizeLimits.DEFAULTS, true), KEY);
        desk.bench.load(person("a", 2001, TWO_LINES));
        String uri = desk.uri("a", "Line/0");

        post(desk, PARTIAL, person("a", 0, "'Line':{'value':{'Kind':'home','Number':'9'}}"));

        assertThat(desk.uri("a", "Line/0")).isEqualTo(uri);
        assertThat(desk.read("a").at("/crosswalks/0/singleAttributeUpdateDates").fieldNames())
                .toIterable()
                .containsExactly(uri, desk.uri("a", "Line/0/value/Number/0"));
    }

    @Test
    void aPartialOverrideUpdatesAndDeletesSingleReferences() {
        Desk desk = new Desk();
        String named = "'refRelation':{'crosswalks':[{'type':'CRM','value':'r1'}]}";
        desk.bench.load(person("a", 2001, "'Address':[{'value':{'City':'Leeds','Use':'Home'}," + named + "}]")
                .at("l2", "City=York")
                .at("l3", "City=Hull"));

        post(desk, PARTIAL, person("a", 0, "'Address':{'value':{'Use':'Work'}," + named + "}"));
        assertThat(desk.show("a", "Address")).isEqualTo("*(Leeds,Work) *(York) *(Hull)");

        post(
                desk,
                PARTIAL,
                person("a", 0, "'Address':{'value':null,'refEntity':{'crosswalks':[{'type':'CRM','value':'l2'}]}}"));
        post(desk, PARTIAL, person("a", 0, "'Address':{'value':null," + named + "}"));
        assertThat(desk.show("a", "Address")).isEqualTo("*(Hull)");

        post(desk, PARTIAL, person("a", 0, "'Address':[]"));
        assertThat(desk.show("a", "Address")).isEmpty();
    }

    @Test
    void referencesHaveSizeLimits() {
        for (SizeLimits limits : List.of(new SizeLimits(9, 9, 99, 99, 2, 99), new SizeLimits(9, 9, 99, 99, 99, 4))) {
            Bench bench = new Bench(new Model(), settings(limits, false));
            bench.load(Post.person("a").at("l1", "City=Leeds").at("l2", "City=York"));

            assertThat(bench.refusal(Post.person("b")
                            .at("l1", "City=Leeds")
                            .at("l2", "City=York")
                            .at("l3", "City=Hull")))
                    .isEqualTo(ErrorCode.OBJECT_TOO_LARGE);
            assertThat(bench.attempt(PARTIAL, List.of(Post.person("a").at("l3", "City=Hull"))))
                    .allMatch(item -> item instanceof Item.Refused<Entity> refused
                            && refused.refusal().code() == ErrorCode.WOULD_BE_TOO_LARGE);
            assertThat(bench.find("l3")).isEmpty();
        }
    }

    @Test
    void anUnsavedReferenceThatOnlyNamesALocationHasItsValues() {
        Bench bench = new Bench(new Model().suspect("SameHome", "{'exact':[@Last,@Address.City]}"));
        bench.load(
                Post.person("a", "Last=Okafor").at("l1", "City=Leeds"),
                Post.location("l2", "City=Leeds"),
                Post.location("l3", "City=York"));
        List<Item<EntityInput>> asked = Stream.of("l2", "l3", "unknown")
                .map(key -> Item.attempt(() -> bench.tenant()
                        .parser()
                        .parse(Post.unkeyed("Last=Okafor").at(key).json())))
                .toList();

        assertThat(Item.accepted(new AdHocMatching(bench.transactions)
                        .match(bench.tenant(), asked, new AdHocMatching.Request(Set.of(), 0, 10, false))))
                .extracting(answer -> answer.matches().size())
                .containsExactly(1, 0, 0);
    }
}
