package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.model.config.ConfigurationParser;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problem;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.MatchClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileFaultsTest {
    private static final String GROUP = "$.entityTypes[0].matchGroups[0]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            170 | .rule.and[1].exact[1] | 'Phone.Number' | rule:{and:[{exact:['Last']}, {exact:['First','Phone.Numbr']}]}
            170 | .rule.exact[0] | 'Last' | rule:{exact:['last']}
            170 | .rule.exact[0] | 'Last' | rule:{exact:['configuration/entityTypes/Other/attributes/Last']}
            170 | .rule.equals[0].uri | 'City' | rule:{exact:['Last'], equals:[{uri:'Citty', value:'x'}]}
            170 | .rule.multi.attributes[1] | 'Last' | rule:{multi:{uri:'M', attributes:['First','Lasst']}}
            170 | .overrides.attributesMapping[0].dataModelAttribute | 'First' | rule:{exact:['Any']}, overrides:{attributesMapping:[{dataModelAttribute:'Frst', matchMethodAttribute:'Any'}]}
            350 | .matchServiceClass | InternalMatchService | rule:{exact:['Last']}, matchServiceClass:'x.Other'
            351 | .rule.matchTokenClass | 'ExactMatchToken' | rule:{exact:['Last'], matchTokenClass:'ExactMatchTokn'}
            351 | .rule.matchTokenClass | 'ExactMatchToken' | rule:{exactOrNull:['Last'], matchTokenClass:'ExactMatchTokn'}
            352 | .rule.comparatorClasses.mapping[0].class | 'SoundexComparator' | rule:{exact:['Last'], comparatorClasses:{mapping:[{attribute:'Last', class:'a.b.SoundxComparator'}]}}
            353 | .rule.exactt | 'exact' | rule:{exact:['Last'], exactt:['First']}
            353 | .rule | comparison | rule:{equals:[{uri:'Last', value:'x'}]}
            353 | .rule | object | rule:['Last']
            353 | .rule.exact[0] | name | rule:{exact:[7]}
            353 | .rule.and[0] | object | rule:{exact:['Last'], and:['First']}
            353 | .type | 'automatic' | rule:{exact:['Last']}, type:'automatik'
            353 | "" | not both | rule:{exact:['Last']}, negativeRule:{notExactSame:['Last']}
            353 | .rule.comparatorClasses.mapping[0].attribute | not a simple | rule:{exact:['Phone.Number'], comparatorClasses:{mapping:[{attribute:'Phone', class:'SoundexComparator'}]}}
            353 | .rule.actionThresholds.type | 'auto_merge' | type:'relevance_based', rule:{exact:['Last'], actionThresholds:{type:'automerge', threshold:'0-1'}}
            354 | .negativeRule.not | 'not' | negativeRule:{notExactSame:['Last'], not:{exact:['First']}}
            356 | .rule.comparatorClass | DATE | rule:{exact:['Born'], comparatorClass:'RangeNumericComparator'}
            357 | .rule.matchTokenClass | comparator | rule:{exact:['Last'], matchTokenClass:'SoundexComparator'}
            358 | .rule.comparatorClass | token class | rule:{exact:['Last'], comparatorClass:'ExactMatchToken'}
            368 | .rule.cleanse.cleanseAdapter | 'TransliterateCleanser' | rule:{exact:['Last'], cleanse:{cleanseAdapter:'TranslitCleanser', attributes:['Last']}}
            369 | .rule.cleanse.cleanseAdapter | transliteratorCommand | rule:{exact:['Last'], cleanse:{cleanseAdapter:'TransliterateCleanser', attributes:['Last'], cleanseAdapterParams:{transliteratorCommand:'No-Such'}}}
            373 | "" | neither | label:'empty'
            375 | .rule.exact[0] | 'Phone' | rule:{exact:['Phone']}
            378 | .rule.weights[0].weight | number | rule:{exact:['Last'], weights:[{attribute:'Last', weight:-1}]}
            378 | .scope | INTERNAL | rule:{exact:['Last']}, scope:'inner'
            378 | .useOvOnly | true or false | rule:{exact:['Last']}, useOvOnly:'yes'
            378 | .scoreStandalone | 100 | rule:{exact:['Last']}, scoreStandalone:101
            378 | .rule.actionThresholds.threshold | range | type:'relevance_based', rule:{exact:['Last'], actionThresholds:{type:'auto_merge', threshold:'0.9-0.1'}}
            378 | .rule.comparatorClass.class | similarityThreshold | rule:{exact:['Last'], comparatorClass:{class:'JaroWinklerComparator', parameters:[{parameter:'similarityThreshold', value:'high'}]}}
            379 | .rule.actionThresholds[1] | not_a_match | type:'relevance_based', rule:{exact:['Last'], actionThresholds:[{type:'auto_merge', threshold:0.9}, {type:'not_a_match', threshold:'0-0.1'}]}
            """)
    void errors(int code, String path, String mentions, String group) {
        assertThat(Story.groups("{" + group + "}").problems().errors())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.code().number()).isEqualTo(code);
                    assertThat(problem.path()).isEqualTo(GROUP + path);
                    assertThat(problem.message()).contains(mentions);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            170 | .rule.weights[0].attribute | weights:[{attribute:'Nothing', weight:2}]
            170 | .rule.cleanse.attributes[0] | cleanse:{cleanseAdapter:'TransliterateCleanser', attributes:['Nothing']}
            353 | .rule.ignoreInToken[0] | ignoreInToken:['First']
            353 | .rule.matchTokenClasses.mapping[0].attribute | matchTokenClasses:{mapping:[{attribute:'First', class:'Anything'}]}
            353 | .rule.nullValues[0] | nullValues:['Last']
            353 | .rule.comment | comment:'by surname'
            353 | .rule.actionThresholds | actionThresholds:{type:'auto_merge', threshold:1}
            353 | "" | ignoreInToken:['Last']
            355 | .rule.comparatorClass.class | comparatorClass:{class:'JaroWinklerComparator', parameters:[{parameter:'limit', value:1}]}
            369 | .rule.cleanse | cleanse:'NameDictionaryCleanser'
            376 | .rule.comparatorClass.class | comparatorClass:{class:'BasicStringComparator', parameters:[{parameter:'limit', value:1}]}
            397 | .rule.cleanse.cleanseAdapter | cleanse:{cleanseAdapter:'RegexpReplaceCleanser', attributes:['Last'], cleanseAdapterParams:{dictionaryItems:[{regex:'(', replacement:''}]}}
            """)
    void warningsLeaveTheGroupWorking(int code, String path, String setting) {
        Story story = Story.rule("{exact:['Last'], " + setting + "}").matches("{Last:'Ng'}", "{Last:'Ng'}");
        assertThat(story.problems().warnings()).singleElement().satisfies(problem -> {
            assertThat(problem.code().number()).isEqualTo(code);
            assertThat(problem.path()).isEqualTo(GROUP + path);
        });
    }

    @Test
    void allErrorsAreReportedAtOnce() {
        Story story = Story.groups(
                "{scope:'x', rule:{exact:['A','B','Last'], comparatorClass:'C'}}",
                "{type:'y', rule:{exact:['Phone']}}");
        assertThat(story.problems().errors())
                .extracting(problem -> problem.code().number())
                .containsExactlyInAnyOrder(378, 170, 170, 352, 353, 375);
    }

    @Test
    void whatAMissingBaseLayerMayDefineMakesTheGroupInactive() {
        Story story = Story.groups(
                        "{rule:{exact:['Last','FromBase']}}",
                        "{type:'BASE_ACTION', rule:{exact:['City']}}",
                        "{rule:{exact:['First']}}")
                .with("{referenceConfigurationURI:'configuration/_vertical/base'}");
        assertThat(story.rules().groups()).extracting(GroupStatus::active).containsExactly(false, false, true);
        assertThat(story.rules().groups().get(0).inactiveReason().orElseThrow()).contains("FromBase", "base layer");
        assertThat(story.phrases("{First:'Ann', Last:'Ng', City:'Rome'}")).containsExactly("ann");
        assertThat(story.rules().attributeNames()).containsExactly("First");
    }

    @Test
    void whileANegativeRuleDoesNotCompileMergesAreOnlyReviewed() {
        Story story = Story.groups(
                "{type:'automatic', rule:{exact:['Last']}}",
                "{negativeRule:{notExactSame:['First'], comparatorClass:{class:'FromARemovedPlugin'}}}");
        Problems problems = new Problems();
        TypeRules rules = RuleBook.compile(
                        ConfigurationParser.parse(story.model(), problems),
                        MatchingSettings.DEFAULTS,
                        Lookups.NONE,
                        Dictionaries.BUILT_IN,
                        MatchClasses.builtIn(),
                        problems)
                .forType("Person");
        MatchDocument ng = rules.document(Story.groups().person("{Last:'Ng'}"));

        assertThat(problems.errors()).hasSize(1);
        assertThat(rules.evaluate(ng, ng).outcome()).isEqualTo(Outcome.REVIEW);
    }

    @Test
    void aRuleThatNeedsAReferenceToAnAbstractTypeIsInactive() {
        Story story = Story.groups(
                "{rule:{exact:['Last','Home.Town']}}",
                "{rule:{exact:['Last'], equals:[{uri:'Home.Use', value:'x'}]}}",
                "{rule:{exact:['Last'], exactOrNull:['Home.Town'], notEquals:[{uri:'Home.Use', value:'x'}]}}",
                "{rule:{or:{exact:['Last','Home.Town']}}}");
        ((ObjectNode) story.model().at("/entityTypes/1")).put("abstract", true);
        assertThat(story.rules().groups()).extracting(GroupStatus::active).containsExactly(false, false, true, true);
        assertThat(story.problems().warnings())
                .filteredOn(problem -> problem.message().contains("abstract type 'Place'"))
                .hasSize(2);
    }

    @Test
    void unsupportedMethodsAreInactiveAndOtherFeaturesOnlyWarn() {
        Story story = Story.groups(
                "{matchMethod:'match_iq'}",
                "{type:'composite', methods:[{}]}",
                "{documentComparator:{class:'x.Other'}, rule:{exact:['Last']}}",
                "{matchMethod:'rule_based', crossTypeMatch:{on:true}, documentComparator:{class:'x.AlwaysDocumentComparator'}, rule:{exact:['Last']}}");
        assertThat(story.rules().groups()).extracting(GroupStatus::active).containsExactly(false, false, false, true);
        assertThat(story.problems().warnings()).hasSize(4).allMatch(problem -> problem.code() == ErrorCode.UNSUPPORTED);
    }

    @Test
    void matchActionsNeedKnownHandlersAndANameOfTheirOwn() {
        Story story = Story.groups()
                .with(
                        "{matchActions:[{name:'Suspect', mapping:[{class:'AutoMergeHandler'}]}, {name:'X', mapping:[{class:'AutoMergHandler'}]}]}");
        assertThat(story.problems().errors())
                .extracting(Problem::path)
                .containsExactly("$.matchActions[0].name", "$.matchActions[1].mapping[0].class");
    }
}
