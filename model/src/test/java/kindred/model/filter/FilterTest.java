package kindred.model.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import kindred.model.Shop;
import kindred.model.entity.Entity;
import kindred.model.entity.RuleScore;
import kindred.model.profile.Profiles;
import kindred.model.record.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
    private static final SourceRecord OLD = Shop.record("CRM:a1", 10, """
            'Name':[{'value':'Anne Marie Strauß'}],'Visits':[{'value':9}],'Born':[{'value':'1980-02-03'}],
             'Phone':[{'value':{'Number':[{'value':'111'}],'Type':[{'value':'Home'}]}},
                      {'value':{'Number':[{'value':'222'}],'Type':[{'value':'Work'}]}}]""");
    private static final SourceRecord NEW = Shop.record("ERP:b2", 20, "'Name':[{'value':'Ann@Example (Leeds)'}]");
    private static final Entity ENTITY = Shop.entity(OLD, NEW);

    static final ObjectSubject ANN = new Subjects(Shop.CONFIGURATION, Shop.LOOKUPS)
            .of(new Profiles(Shop.CONFIGURATION, Shop.LOOKUPS).of(ENTITY, List.of(), Shop.NOW))
            .withMatches(new MatchFacts(
                    2,
                    0,
                    List.of("r/A", "r/B"),
                    40.0,
                    List.of(new RuleScore("r/A", 0.82, "Review"), new RuleScore("r/B", 0.4, "Doubt"))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | equals(attributes.Name,'ANNE marie strauß')
            false | equals(attributes.Name,'Anne')
            false | equalsCaseSensitive(attributes.Name,'anne Marie Strauß')
            true  | equalsCaseSensitive(attributes.Name,"Anne Marie Strauß")
            true  | in(attributes.Phone.Type,'Mobile, work')
            true  | listEquals(attributes.Phone.Type,'a,b',home)
            false | listEqualsCaseSensitive(attributes.Phone.Type,'a',home)
            true  | startsWith(attributes.Name,'anne m')
            false | startsWith(attributes.Name,'marie')
            true  | containsWordStartingWith(attributes,'stra MAR')
            false | containsWordStartingWith(attributes,'stra lee')
            true  | contains(attributes.Name,'*ar?e*')
            false | contains(attributes.Name,'*ar?')
            true  | contains(attributes.Name,'E MAR')
            true  | regexp(attributes.Name,'[A-Z]{4}\\s\\S+ .*')
            false | regexp(attributes.Name,'Marie')
            true  | fullText(attributes.Name,'york leeds')
            false | equalsAnalyzed(attributes.Name,'york leeds')
            true  | equalsAnalyzed(attributes.Name,'example leeds')
            true  | fuzzy(attributes.Name,'maria exumpel') or fuzzy(attributes.Name,'maria strauss')
            false | fuzzy(attributes.Name,'mario an')
            true  | exists(attributes.Phone) AND missing(attributes.Nickname)and missing(nothing)
            true  | lt(attributes.Visits,10) and gte(attributes.Visits,'9.0') and equals(attributes.Visits,09)
            false | gt(attributes.Visits,9) or lt(attributes.Visits,many)
            true  | range(attributes.Born,'1980-02-03','1980-02-03') and lte(attributes.Born,318384000000)
            true  | equals(attributes.Phone.Number,111) and equals(attributes.Phone.Type,Work)
            false | inSameAttributeValue(equals(attributes.Phone.Number,111) and equals(attributes.Phone.Type,Work))
            true  | inSameAttributeValue(equals(attributes.Phone.Number,111) and not equals(attributes.Phone.Type,Work))
            false | inSameAttributeValue(equals(crosswalks.type,CRM) and equals(crosswalks.value,b2))
            true  | equals(type,'configuration/entityTypes/Person') and equals(type,Person) and equals(crosswalks_count,2)
            true  | equals(sourceSystems,C) and equals(crosswalks.type,'configuration/sources/ERP')
            true  | startsWith(label,'ann@') and gt(timestamp,0) and equals(crosswalks.updateDate,20)
            true  | (gt(matches,'1') and equals(notMatches,0) and (range(potentialMatches.matchScore,40,50
            true  | equals(matchRules,'r/B') and range(relevanceScores.relevance,0.5,0.9)
            false | inSameAttributeValue(equals(relevanceScores.actionLabel,Doubt) and gt(relevanceScores.relevance,0.5))
            true  | exists(type) or exists(nothing) and exists(nothing)
            false | not exists(nothing) and exists(nothing)
            false | changes(attributes.Name)
            """)
    void decides(boolean expected, String filter) {
        assertThat(Filter.parse(filter).test(ANN)).isEqualTo(expected);
    }

    @Test
    void searchingByOvPassesOverValuesThatLost() {
        assertThat(Filter.parse("startsWith(attributes.Name,anne)").test(ANN.ovOnly(true)))
                .isFalse();
        assertThat(Filter.parse("startsWith(attributes.Name,ann@)").test(ANN.ovOnly(true)))
                .isTrue();
    }

    @Test
    void idsKeepTheirCase() {
        String id = ENTITY.id().toString();
        assertThat(Filter.parse("equals(id," + id + ") and equals(id,entities/" + id + ")")
                        .test(ANN))
                .isTrue();
        assertThat(Filter.parse("equals(id," + id.toLowerCase(Locale.ROOT) + ")")
                        .test(ANN))
                .isFalse();
    }

    @Test
    void anyLookupIsASubject() {
        Subject event = property -> property.equals("user") ? List.of(FieldValue.text("sam")) : List.of();
        Filter filter = Filter.parse("equals(user,Sam) and changes(Name)");
        assertThat(filter.test(event.withChanges("Name"::equals))).isTrue();
        assertThat(filter.test(event)).isFalse();
    }

    @Test
    void patternsThatWouldBacktrackForEverFinish() {
        Subject subject = property -> List.of(FieldValue.text("a".repeat(10_240)));
        assertThat(Filter.parse("regexp(x,'(a+)+b') or contains(x,'" + "*a".repeat(200) + "b') or regexp(x,'(?i)ᲀ')")
                        .test(subject))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            equal(a,'secret')                       | 1  | equals
            equals(a,'secret                        | 10 | never closed
            equals(a,'secret's')                    | 18 | expected ',' or ')'
            equals(a,secret))                       | 17 | closes nothing
            exists(a) secret(b)                     | 11 | expected 'and' or 'or'
            exists(a) and                           | 14 | expected a condition
            range(a,secret)                         | 1  | two values
            equals(,secret)                         | 8  | expected a property
            regexp(a,'secret(')                     | 1  | not valid
            regexp(a,'((secret{99}){99}){99}')      | 1  | repeats too much
            inSameAttributeValue(exists(attributes.A) and exists(attributes.B.C)) | 1 | one nested
            """)
    void refusesWithThePlaceAndWithoutTheValue(String filter, int position, String cause) {
        assertThat(Shop.refusal(() -> Filter.parse(filter)))
                .contains("9002", "position " + position + ":", cause)
                .doesNotContain("secret");
    }

    @Test
    void boundsItsInput() {
        assertThat(Shop.refusal(() -> Filter.parse("(".repeat(90_000)))).contains("50 deep");
        assertThat(Shop.refusal(() -> Filter.parse("not ".repeat(20_000)))).contains("50 deep");
        assertThat(Shop.refusal(() -> Filter.parse("x".repeat(100_001)))).contains("100000 characters");
        assertThat(Shop.refusal(() -> Filter.parse("exists(a) or ".repeat(1_001))))
                .contains("1000 conditions");
    }
}
