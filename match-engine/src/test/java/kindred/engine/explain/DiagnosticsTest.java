package kindred.engine.explain;

import static kindred.engine.Story.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import kindred.engine.Phrases;
import kindred.engine.Story;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private static JsonNode reread(JsonNode json) {
        return Json.read(json.toString());
    }

    @Test
    void tokensAreListedWithWhatTheStoreKnowsOfThem() {
        Story story = Story.rule("{or:{exact:['First','Last']}}");
        long noor = Phrases.hash("Person", "noor");
        long haddad = Phrases.hash("Person", "haddad");
        EntityDiagnostics diagnostics = new EntityDiagnostics(
                story.book(),
                new Subject(
                        story.stored(1, 3, "{First:'Noor', Last:'Haddad'}"),
                        new StoredEntity(Set.of(noor, 255L), null)));
        assertThat(diagnostics.hashes()).containsExactlyInAnyOrder(noor, haddad, 255);
        assertThat(diagnostics.matchTokens(Set.of(haddad), Set.of(haddad), true, false))
                .isEqualTo(json("""
                [{generatedTokens:[{value:'haddad', existsInDB:true, linkedToEntity:false, overcollisioned:true},
                   {value:'noor', existsInDB:true, linkedToEntity:true}],
                  databaseTokens:[{value:'noor', existsInDB:true, linkedToEntity:true},
                   {value:'00000000000000ff', existsInDB:true, linkedToEntity:true}], areEqual:false}]"""));
        assertThat(diagnostics
                        .matchTokens(Set.of(), Set.of(), false, true)
                        .at("/0/generatedTokens/1/value")
                        .asText())
                .isEqualTo("%016x".formatted(noor));
    }

    @Test
    void theDocumentHoldsTheNormalisedValuesThatRulesRead() {
        Story story = Story.rule("{exact:['First']}");
        Profile profile = story.stored(1, 3, "{First:' Noor', Last:'Haddad'}");
        Subject subject = new Subject(profile, new StoredEntity(Set.of(Phrases.hash("Person", "noor")), profile));
        String document = "{document:{First:['noor']}, tokens:['noor'], version:3, type:'Person'}";
        assertThat(reread(new EntityDiagnostics(story.book(), subject).matchDocument(true)))
                .isEqualTo(
                        json("[{generatedDocument:%1$s, databaseDocument:%1$s, areEqual:true}]".formatted(document)));
    }

    @Test
    void theDetailedViewFollowsEachOperand() {
        Story story = Story.rule("""
                {and:{exact:['Last','City']}, cleanse:{cleanseAdapter:'RegexpReplaceCleanser', attributes:['City'],
                 cleanseAdapterParams:{dictionaryItems:[{regex:'mount', replacement:'mt'}]}}}""");
        Subject subject = new Subject(
                story.merged("{Last:'Ng', from:['CRM']}", "{Last:'Wu', City:'Mount Airy', from:['Billing']}"), null);
        JsonNode and = reread(new EntityDiagnostics(story.book(), subject).matchTokensDetailed(Set.of()))
                .at("/matchGroups/0/operands/0");
        assertThat(and.get("operandName").asText()).isEqualTo("and");
        assertThat(and.get("tokens")).isEqualTo(json("['ng:mt airy', 'wu:mt airy']"));
        assertThat(and.at("/operands/0/values/0").findValues("ov"))
                .extracting(JsonNode::asBoolean)
                .containsExactlyInAnyOrder(true, false);
        assertThat(and.at("/operands/1")).isEqualTo(json("""
                {operandName:'exact', tokensTotal:1, tokens:['mt airy'],
                 values:[[{attributeUri:'%sCity', value:'mt airy', ov:true, cleansed:true}]]}""".formatted(Story.ATTRIBUTES)));
    }
}
