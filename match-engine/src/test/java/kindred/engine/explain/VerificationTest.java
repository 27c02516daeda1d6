package kindred.engine.explain;

import static kindred.engine.Story.GROUPS;
import static kindred.engine.Story.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.engine.Phrases;
import kindred.engine.Story;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import org.junit.jupiter.api.Test;

class VerificationTest {
    private static final VerifyRequest ENTITIES = VerifyRequest.parse(json("{first:{}, second:{}}"));
    private static final VerifyOptions FULL = VerifyOptions.parse(List.of(), "full", false, true);
    private static final String ANN = "{First:'Ann', Last:'Ng', TaxId:'1'}";
    private static final String BY_NAME = "{type:'automatic', rule:{exact:['First','Last']}}";

    private static Subject inline(Story story, String person) {
        return new Subject(story.person(person), null);
    }

    private static Subject stored(Story story, long id, String person) {
        Profile profile = story.stored(id, 3, person);
        return new Subject(profile, new StoredEntity(hashes(story, profile), profile));
    }

    private static Set<Long> hashes(Story story, Profile profile) {
        return Arrays.stream(story.rules().inspect(profile).phrases().hashes())
                .boxed()
                .collect(Collectors.toSet());
    }

    private static ObjectNode verify(Story story, VerifyOptions options, Subject first, Subject second) {
        return Verification.ofEntities(story.book(), ENTITIES, options, first, second)
                .answer(Set.of());
    }

    private static ObjectNode verify(Story story, String first, String second) {
        return verify(story, VerifyOptions.DEFAULTS, inline(story, first), inline(story, second));
    }

    private static ObjectNode raw(Story story, JsonNode first, JsonNode second) {
        VerifyRequest request = VerifyRequest.parse(
                Json.object().<ObjectNode>set("firstDocument", first).set("secondDocument", second));
        return Verification.ofDocuments(story.book(), request, FULL).answer(Set.of());
    }

    private static String summary(JsonNode answer) {
        return answer.get("summary").valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"));
    }

    private static JsonNode rule(JsonNode answer, String name) {
        return Json.read(answer.get("rules").get(GROUPS + name).toString());
    }

    @Test
    void adHocGroupsAreExplainedInTheDocumentedShape() {
        String scored =
                "{uri:'%s', label:'%s', type:'relevance_based', rule:{exact:%s, actionThresholds:[{type:'potential_match', threshold:'0.6-1.0'}]}}";
        VerifyRequest request = VerifyRequest.parse(json(
                "{first:{}, second:'entities/x', matchGroups:[%s, %s, {uri:'%s', type:'suspect', rule:{exact:['Middle']}}]}"
                        .formatted(
                                scored.formatted(GROUPS + "Name", "Name", "['First','Last']"),
                                scored.formatted(GROUPS + "Given", "Given", "['First']"),
                                GROUPS + "Mid")));
        Story story = Story.groups(BY_NAME);
        ObjectNode answer = Verification.ofEntities(
                        story.book().withBypassed(Set.of(GROUPS + "Given")),
                        request,
                        VerifyOptions.DEFAULTS,
                        inline(story, ANN),
                        inline(story, ANN))
                .answer(Set.of());

        assertThat(answer.get("matchTokensSummary"))
                .isEqualTo(json("{firstTotal:1, secondTotal:1, common:['ann:ng']}"));
        assertThat(answer.get("applicableMatchGroups"))
                .isEqualTo(json(
                        "{first:['%1$sName','%1$sGiven'], second:['%1$sName','%1$sGiven'], both:['%1$sName','%1$sGiven'], bypassed:['%1$sGiven']}"
                                .formatted(GROUPS)));
        assertThat(answer.get("candidatesDiscovery")).isEqualTo(json("""
                {globalCandidatesFound:true, matchGroupCandidateDiscoveries:{
                 '%1$sName':{label:'Name', candidatesFound:true}, '%1$sGiven':{label:'Given', candidatesFound:true}}}""".formatted(GROUPS)));
        assertThat(rule(answer, "Name")).isEqualTo(json("""
                {label:'Name', matched:true, matchAction:'POTENTIAL_MATCH', matchedByDocuments:true, bypassed:false, relevance:1.0, useOvOnly:false,
                 matchTokens:{first:{foundInMatchTables:false, tokens:['ann:ng'], tokensGenerated:1},
                   second:{foundInMatchTables:false, tokens:['ann:ng'], tokensGenerated:1}, intersection:{tokens:['ann:ng']}},
                 rule:{relevance:1.0, and:[{relevance:1.0,
                   exact:{First:{ignoreInToken:false, relevance:1.0}, Last:{ignoreInToken:false, relevance:1.0}}}]}}"""));
        assertThat(rule(answer, "Mid")).isEqualTo(json("""
                {label:'Mid', matched:false, matchedByDocuments:false, bypassed:false, useOvOnly:false,
                 matchTokens:{first:{foundInMatchTables:true, tokensGenerated:0}, second:{foundInMatchTables:true, tokensGenerated:0}, intersection:{}},
                 rule:{and:[{exact:{Middle:{match:false, ignoreInToken:false}}}]}}"""));
        assertThat(rule(answer, "Given").get("matched").asBoolean()).isFalse();
        assertThat(rule(answer, "Given").get("matchedByDocuments").asBoolean()).isTrue();
        assertThat(answer.has("versions")).isFalse();
        assertThat(summary(answer))
                .contains(
                        "Given holds, and is bypassed",
                        "exact Middle (no value on the first or second side)",
                        "Outcome: a potential match");
    }

    @Test
    void valuesThatAgreeButShareNoTokenAreNamedWithBothTokens() {
        ObjectNode answer = verify(
                Story.rule("{fuzzy:['Last'], comparatorClass:'SoundexComparator', matchTokenClass:'ExactMatchToken'}"),
                "{Last:'Meyer'}",
                "{Last:'Meier'}");
        assertThat(summary(answer))
                .contains("the values agree but share no token: the first side has 'meyer' and the second has 'meier'");
        assertThat(rule(answer, "G1").get("matched").asBoolean()).isFalse();
        assertThat(rule(answer, "G1").get("matchedByDocuments").asBoolean()).isTrue();
        assertThat(answer.get("outcome").asText()).isEqualTo("NONE");
    }

    @Test
    void theFilterNarrowsTheRulesButNotTheDiscovery() {
        Story story = Story.groups("{rule:{exact:['TaxId']}}", "{rule:{exact:['Last'], ignoreInToken:['Last']}}");
        ObjectNode answer = verify(
                story,
                VerifyOptions.parse(List.of(GROUPS + "G2, "), null, false, true),
                inline(story, ANN),
                inline(story, ANN));
        assertThat(answer.get("rules").size()).isEqualTo(1);
        assertThat(rule(answer, "G2").get("matched").asBoolean()).isTrue();
    }

    @Test
    void overcollisionedPhrasesFindNobodyUnlessTheCheckIsOff() {
        Story story = Story.groups(BY_NAME);
        for (boolean check : List.of(true, false)) {
            Verification verification = Verification.ofEntities(
                    story.book(),
                    ENTITIES,
                    new VerifyOptions(Set.of(), false, false, check),
                    inline(story, ANN),
                    inline(story, ANN));
            assertThat(verification.hashes()).containsExactly(Phrases.hash("Person", "ann:ng"));
            ObjectNode answer = verification.answer(Set.of(verification.hashes()[0]));
            assertThat(rule(answer, "G1").get("matched").asBoolean()).isEqualTo(!check);
            assertThat(rule(answer, "G1").at("/matchTokens/intersection").isEmpty())
                    .isEqualTo(check);
            assertThat(summary(answer).contains("'ann:ng' are over-collisioned: more than 300"))
                    .isEqualTo(check);
        }
    }

    @Test
    void everyScopeIsEvaluatedAndInactiveGroupsSayWhy() {
        ObjectNode answer =
                verify(Story.groups("{scope:'NONE', rule:{exact:['Last']}}", "{matchMethod:'match_iq'}"), ANN, ANN);
        assertThat(rule(answer, "G1").get("matched").asBoolean()).isTrue();
        assertThat(rule(answer, "G2").get("inactive").asText()).contains("match_iq");
        assertThat(summary(answer)).contains("G1 holds, but its scope is NONE", "G2 is inactive", "Outcome: neither");
    }

    @Test
    void aNegativeRuleIsExplainedAndStopsTheMerge() {
        ObjectNode answer = verify(
                Story.groups(BY_NAME, "{negativeRule:{notExactSame:['TaxId']}}"),
                ANN,
                "{First:'Ann', Last:'Ng', TaxId:'2'}");
        assertThat(rule(answer, "G2")
                        .at("/negativeRule/and/0/notExactSame/TaxId/match")
                        .asBoolean())
                .isTrue();
        assertThat(summary(answer)).contains("A merge is stopped by the rule G2");
        assertThat(answer.get("outcome").asText()).isEqualTo("POTENTIAL_MATCH");
    }

    @Test
    void aBundleShowsItsNearestMissAndConstraintsShowEachSide() {
        Story story =
                Story.rule("{and:{exact:['Phone.Type','Phone.Number'], or:{equals:[{uri:'City', value:'Rome'}]}}}");
        JsonNode and = rule(
                        verify(
                                story,
                                FULL,
                                inline(
                                        story,
                                        "{City:'Rome', Phone:[{Type:'fax', Number:'9'}, {Type:'work', Number:'2'}]}"),
                                inline(story, "{Phone:{Type:'work', Number:'1'}}")),
                        "G1")
                .at("/rule/and/0");
        assertThat(and.get("exact")).isEqualTo(json("""
                {'Phone.Type':{match:true, ignoreInToken:false, firstValues:['fax','work'], secondValues:['work']},
                 'Phone.Number':{match:false, ignoreInToken:false, firstValues:['9','2'], secondValues:['1']}}"""));
        assertThat(and.at("/or/0/equals/0")).isEqualTo(json("""
                {attribute:'City', values:['Rome'], first:true, second:false, strict:true, checkNulls:false, ignoreInToken:false,
                 firstValues:['rome'], secondValues:[]}"""));
    }

    @Test
    void omittedPhrasesAreCountedAndNamed() {
        String names = IntStream.range(0, 40).mapToObj(i -> "'n" + i + "'").collect(Collectors.joining(",", "[", "]"));
        ObjectNode answer =
                verify(Story.groups(BY_NAME), "{First:%1$s, Last:%1$s}".formatted(names), "{First:'n1', Last:'n2'}");
        assertThat(rule(answer, "G1")
                        .at("/matchTokens/first/tokensToBeGenerated")
                        .asInt())
                .isEqualTo(1600);
        assertThat(summary(answer))
                .contains("more than 1000 phrases", "the first side has none and the second has 'n1:n2'");
    }

    @Test
    void marksAreListedAndNotAMatchOverridesTheRules() {
        Story story = Story.groups(BY_NAME);
        Subject second = stored(story, 2, ANN);
        Profile profile = story.stored(1, 3, ANN);
        StoredEntity.Marks marks = new StoredEntity.Marks(
                List.of(new StoredEntity.Mark(new ObjectId(7), new Stamp("kim", 5))), List.of(new ObjectId(2)));
        ObjectNode answer = verify(
                story,
                FULL,
                new Subject(profile, new StoredEntity(hashes(story, profile), profile, marks, StoredEntity.Marks.NONE)),
                second);
        assertThat(Json.read(answer.get("manualMatches").toString()))
                .isEqualTo(json("""
                {notMatches:{'%1$s':[{id:'%2$s', updatedTime:5, updatedBy:'kim'}]}, effectiveNotMatches:{'%1$s':['%3$s']},
                 asMatches:{}, effectiveAsMatches:{}}""".formatted(new ObjectId(1), new ObjectId(7), new ObjectId(2))));
        assertThat(answer.get("setAsNotMatch").asBoolean()).isTrue();
        assertThat(answer.get("outcome").asText()).isEqualTo("NONE");
        assertThat(rule(answer, "G1")
                        .at("/matchTokens/second/foundInMatchTables")
                        .asBoolean())
                .isTrue();

        Subject asMatch =
                new Subject(story.stored(1, 1, "{}"), new StoredEntity(Set.of(), null, StoredEntity.Marks.NONE, marks));
        assertThat(verify(story, FULL, asMatch, second).get("outcome").asText()).isEqualTo("POTENTIAL_MATCH");
        assertThat(verify(story, FULL, second, second).get("outcome").asText()).isEqualTo("SAME_ENTITY");
    }

    @Test
    void theDatabaseDocumentIsTheEntityAsLastMatched() {
        Story story = Story.groups(BY_NAME);
        Profile before = story.stored(1, 2, "{First:'Ann', Last:'Wu'}");
        Subject changed = new Subject(story.stored(1, 3, ANN), new StoredEntity(hashes(story, before), before));
        ObjectNode generated = verify(story, FULL, changed, stored(story, 2, ANN));
        assertThat(generated.at("/versions/first").toString())
                .isEqualTo("{\"EntityVersion\":3,\"MatchDocumentVersion\":2}");
        assertThat(generated.at("/matchDocuments/first/areEqual").asBoolean()).isFalse();
        assertThat(generated.at("/matchDocuments/second/areEqual").asBoolean()).isTrue();
        assertThat(generated.at("/matchDocuments/first/databaseDocument/Last/0").asText())
                .isEqualTo("wu");
        assertThat(summary(generated))
                .contains("The token index lacks 'ann:ng' for the first entity", "Outcome: an automatic merge");
        assertThat(verify(story, VerifyOptions.parse(List.of(), null, true, true), changed, stored(story, 2, ANN))
                        .get("outcome")
                        .asText())
                .isEqualTo("NONE");
    }

    @Test
    void serializedDocumentsNeedNoStore() {
        JsonNode document = json("""
                {'~@i':'d1', '$$_entity_type_$$':['Person'], '$$_entity_type_$$~.@ps':['10'], First:['ann'], 'First~.@ps':['10'],
                 Last:['ng'], 'Last~.@ps':['10'], Shoe:['39'], _mRuleUri:['e§Person§G1'], '_mRuleUri~.@ps':['10']}""");
        ObjectNode answer = raw(Story.groups(BY_NAME), document, Json.object().textNode(document.toString()));
        assertThat(rule(answer, "G1").get("matched").asBoolean()).isTrue();
        assertThat(List.of("versions", "matchDocuments", "candidatesDiscovery", "manualMatches"))
                .allMatch(key -> answer.get(key).isNull());
        assertThat(summary(answer)).contains("In firstDocument, 'Shoe' is no simple attribute");
    }

    @Test
    void ourOwnDocumentsKeepNestingSourcesAndOperationalValues() {
        Story story = Story.groups(
                "{rule:{exact:['Phone.Type','Phone.Number']}}",
                "{useOvOnly:true, rule:{exact:['Last']}}",
                "{rule:{exact:['Last','configuration/sources']}}");
        Subject first = new Subject(
                story.merged(
                        "{Last:'Ng', Phone:{Type:'home', Number:'1'}, from:['CRM']}",
                        "{Last:'Wu', Phone:{Type:'work', Number:'2'}, from:['Billing']}"),
                null);
        Subject second = inline(story, "{Last:'Ng', Phone:{Type:'work', Number:'1'}, from:['CRM']}");
        ObjectNode original = verify(story, FULL, first, second);
        ObjectNode again = raw(
                story,
                new EntityDiagnostics(story.book(), first).matchDocument(false),
                original.at("/matchDocuments/second/generatedDocument"));
        assertThat(again.get("rules").findValues("matchedByDocuments"))
                .extracting(JsonNode::asBoolean)
                .containsExactly(false, false, true);
        assertThat(raw(
                                story,
                                original.at("/matchDocuments/first/generatedDocument"),
                                original.at("/matchDocuments/second/generatedDocument"))
                        .get("rules")
                        .findValues("matchTokens"))
                .isEqualTo(original.get("rules").findValues("matchTokens"));
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() {
        Story story = Story.groups(BY_NAME);
        Map.of(
                        "{}", "either",
                        "{first:{}, secondDocument:{}}", "either",
                        "{firstDocument:{}}", "lacks 'secondDocument'",
                        "{firstDocument:{}, secondDocument:{}, matchGroups:{}}", "array",
                        "{firstDocument:7, secondDocument:{}}", "names its entity type",
                        "{firstDocument:{type:'Persn'}, secondDocument:{}}", "'Person'",
                        "{firstDocument:{type:'Person'}, secondDocument:{type:'Place'}}", "different entity types",
                        "{firstDocument:{type:'Person', Last:[{}]}, secondDocument:{}}", "under 'Last'",
                        "{firstDocument:{type:'Person'}, secondDocument:{type:'Person'}, matchGroups:[{uri:'x', type:'suspect', rule:{exact:['Lst']}}]}",
                                "$.matchGroups[0].rule.exact[0]")
                .forEach((body, cause) -> assertThatThrownBy(
                                () -> Verification.ofDocuments(story.book(), VerifyRequest.parse(json(body)), FULL))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> VerifyOptions.parse(List.of(), "all", false, true))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> verify(
                        story,
                        new VerifyOptions(Set.of("nope"), false, false, true),
                        inline(story, ANN),
                        inline(story, ANN)))
                .hasMessageContaining("no match group 'nope'");
    }
}
