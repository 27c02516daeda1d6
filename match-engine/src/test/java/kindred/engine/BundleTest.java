package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BundleTest {
    private static final String TWO_PHONES = "{Phone:[{Type:'mobile', Number:'111'}, {Type:'work', Number:'222'}]}";
    private static final String WORK_111 = "{Phone:{Type:'work', Number:'111'}}";

    @Test
    void subAttributesOfOneNodeMustMeetInOneNestedValue() {
        Story story = Story.rule("{exact:['Phone.Type','Phone.Number']}")
                .parts(TWO_PHONES, WORK_111)
                .matches(TWO_PHONES, "{Phone:{Type:'work', Number:'222'}}");
        assertThat(story.phrases(TWO_PHONES)).containsExactly("mobile:111", "work:222");
    }

    @Test
    void subAttributesOfDifferentNodesAreIndependent() {
        Story story = Story.rule("{exact:['Phone.Type'], and:{exact:['Phone.Number']}}")
                .matches(TWO_PHONES, WORK_111);
        assertThat(story.phrases(TWO_PHONES)).hasSize(4);
    }

    @Test
    void deeperLevelsBundleAgain() {
        Story.rule("{exact:['Address.City','Address.Zip.Zip5','Address.Zip.Zip4']}")
                .parts(
                        "{Address:{City:'a', Zip:[{Zip5:'1', Zip4:'2'}, {Zip5:'3', Zip4:'4'}]}}",
                        "{Address:{City:'a', Zip:{Zip5:'1', Zip4:'4'}}}")
                .matches(
                        "{Address:{City:'a', Zip:[{Zip5:'1', Zip4:'2'}, {Zip5:'3', Zip4:'4'}]}}",
                        "{Address:{City:'a', Zip:{Zip5:'3', Zip4:'4'}}}");
    }

    @Test
    void aConstraintPicksTheNestedValuesThatAreComparedAndTokenised() {
        String both = "{Ids:[{Type:'NPI', ID:'1'}, {Type:'DEA', ID:'2'}]}";
        String rule = "exact:['Ids.ID'], equals:[{uri:'Ids.Type', value:'NPI'}]";
        Story story = Story.rule("{" + rule + "}")
                .matches(both, "{Ids:{Type:'npi', ID:'1'}}")
                .parts(both, "{Ids:{Type:'NPI', ID:'2'}}")
                .parts("{}", "{}");
        assertThat(story.phrases(both)).containsExactly("1");
        assertThat(Story.rule("{ignoreInToken:['Ids.Type'], " + rule + "}").phrases(both))
                .containsExactly("1", "2");
    }

    @Test
    void anEntityWithoutTheNestedAttributeHasOneEmptyValue() {
        Story.rule("{exactOrNull:['Phone.Type','Phone.Number']}")
                .matches(TWO_PHONES, "{}")
                .parts(TWO_PHONES, WORK_111);
        Story.rule("{exactOrAllNull:['Address.Zip.Zip4']}")
                .matches("{}", "{Address:{City:'a'}}")
                .parts("{}", "{Address:{Zip:{Zip4:'1'}}}");
    }

    @Test
    void constraintsAloneLookAtAllValues() {
        Story.rule(
                        "{exactOrNull:['Last'], equals:[{uri:'Phone.Type', value:'work'}, {uri:'Phone.Number', value:'111'}]}")
                .matches(TWO_PHONES, TWO_PHONES);
        Story.rule("{exactOrNull:['Last'], notEquals:[{uri:'Phone.Type', value:'work'}]}")
                .parts(TWO_PHONES, TWO_PHONES);
    }

    @Test
    void aSecondPassportDoesNotMakeTwoPeopleDiffer() {
        for (String operator : List.of("notExactSame", "notFuzzySame", "notExact")) {
            Story.rule("{" + operator + ":['Ids.ID'], equals:[{uri:'Ids.Type', value:'passport'}]}")
                    .parts(
                            "{Ids:[{Type:'passport', ID:'1'}, {Type:'passport', ID:'2'}]}",
                            "{Ids:{Type:'passport', ID:'1'}}")
                    .matches(
                            "{Ids:[{Type:'visa', ID:'1'}, {Type:'passport', ID:'2'}]}",
                            "{Ids:{Type:'passport', ID:'1'}}")
                    .parts("{Ids:{Type:'visa', ID:'2'}}", "{Ids:{Type:'passport', ID:'1'}}");
        }
    }

    @Test
    void valuesArePooledThroughTheConstraintsOfEveryLevel() {
        String home = "{Address:{Kind:'home', Zip:{Zip5:'1', Zip4:'x'}}}";
        Story.rule(
                        "{notExactSame:['Address.Zip.Zip5'], equals:[{uri:'Address.Kind', value:'home'}, {uri:'Address.Zip.Zip4', value:'x'}]}")
                .matches(
                        home,
                        "{Address:[{Kind:'work', Zip:{Zip5:'1', Zip4:'x'}}, {Kind:'home', Zip:[{Zip5:'1', Zip4:'y'}, {Zip5:'2', Zip4:'x'}]}]}")
                .parts(
                        home,
                        "{Address:[{Kind:'home', Zip:{Zip5:'2', Zip4:'x'}}, {Kind:'home', Zip:{Zip5:'1', Zip4:'x'}}]}");
    }

    @Test
    void notExactBesideAnotherComparisonStaysInItsNestedValue() {
        Story.rule("{exact:['Phone.Type'], notExact:['Phone.Number']}").matches(TWO_PHONES, WORK_111);
        Story.rule("{exact:['Phone.Type'], not:{exact:['Phone.Number']}}").parts(TWO_PHONES, WORK_111);
    }

    @Test
    void aReferenceBundlesTheTargetsAndTheRelationsAttributes() {
        String two =
                "{Home:[{Street:'1 Elm', Town:'Macon', Use:'summer'}, {Street:'2 Oak', Town:'Rome', Use:'winter'}]}";
        Story.rule("{exact:['Home.Street', 'configuration/entityTypes/Place/attributes/Town', 'Home/Use']}")
                .matches(two, "{Home:{Street:'2 Oak', Town:'Rome', Use:'winter'}}")
                .parts(two, "{Home:{Street:'2 Oak', Town:'Macon', Use:'winter'}}")
                .parts(two, "{Home:{Street:'2 Oak', Town:'Rome', Use:'summer'}}");
    }
}
