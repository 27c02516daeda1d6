package kindred.model.input;

import static kindred.model.Shop.PARSER;
import static kindred.model.Shop.json;
import static kindred.model.Shop.person;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import kindred.model.Mutations;
import kindred.model.Shop;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntityParserTest {
    private static final JsonNode FULL = json("""
            {'URI':'entities/00000000','type':'configuration/entityTypes/Person','tags':['a','a',''],'roles':[],
             'startDate':5,'endDate':'2030-01-01',
             'attributes':{'Name':[{'value':'Ann','pin':true}],'Tier':[{'value':'Gold','lookupRawValue':'g'}],
               'Phone':[{'value':{'Number':[{'value':'1'}]}}],
               'Address':[{'value':{'City':[{'value':'Leeds'}],'Rank':[{'value':1}]},
                 'refEntity':{'type':'Location','crosswalks':[{'type':'Post','value':'l1'}]},
                 'refRelation':{'crosswalks':[{'type':'CRM','value':'r1'}]}}]},
             'crosswalks':[
               {'type':'C','value':17,'sourceTable':'t','url':'u','createDate':'2025-03-04T10:30:00+01:00',
                'updateDate':2,'sourcePublishDate':3,'deleteDate':null},
               {'type':'configuration/sources/CRM','value':'17','sourceTable':'t'},
               {'value':'x','dataProvider':'False','contributorProvider':true}]}""");

    @Test
    void readsEveryField() {
        EntityInput input = PARSER.parse(FULL);

        assertThat(input.id()).isEqualTo(new ObjectId(0));
        assertThat(input.tags()).containsExactly("a");
        assertThat(input.roles()).isEmpty();
        assertThat(input.period()).isEqualTo(new Period(5L, 1_893_456_000_000L));
        assertThat(input.named()).containsOnly("Name", "Tier", "Phone", "Address");
        assertThat(input.attributes().get("Name")).containsExactly(new Value.Simple("Ann", Flag.PINNED));
        assertThat(input.crosswalks())
                .containsExactly(
                        new CrosswalkInput(
                                new CrosswalkKey("CRM", "t", "17"), "u", true, false, 1_741_080_600_000L, 2L, 3L, null),
                        new CrosswalkInput(
                                new CrosswalkKey("Reltio", "", "x"), null, false, true, null, null, null, null));
        assertThat(person("").tags()).isNull();
        assertThat(PARSER.parse(json("{'type':'Person','crosswalks':[{'type':'Reltio'}]}"))
                        .crosswalks())
                .isEmpty();
    }

    @Test
    void storesEachDistinctValueOnceInItsOneSpelling() {
        EntityInput input = person("""
                'Name':[{'value':'Ann'},{'value':'ann'},{'value':'Ann','ignored':true},{'value':''},{'value':null},1.50],
                'Visits':[7,'007'],'Balance':{'value':0.1000000000000000000001},'Active':true,
                'Born':['03/09/1988','19880309'],'Seen':1601547609000,'Nickname':[],'Secret':null,
                'Degree':[{'value':{'Title':[]}}],
                'Phone':[{'value':{'Number':'1','Type':['a','b']}},{'value':{'Type':['b',{'value':'a','pin':true}],'Number':1}}]""");

        assertThat(Shop.show(profile(input).attributes()))
                .isEqualTo("{Active=*true, Balance=*0.1000000000000000000001, Born=*1988-03-09, Name=*ann *1.50 Ann,"
                        + " Phone=*{Number=*1, Type=*a b}, Seen=*2020-10-01T10:20:09.000+0000, Visits=*7}");
        assertThat(input.attributes().get("Phone")).hasSize(1);
        assertThat(input.named()).contains("Nickname", "Secret", "Degree");
    }

    @Test
    void textStaysIntact() {
        assertThat(person("'Name':' a\\u0000\\ud800 '").attributes().get("Name"))
                .containsExactly(new Value.Simple(" a\0" + (char) 0xd800 + " ", Flag.NEUTRAL));
    }

    @Test
    void aLookupValueKeepsItsRawTextUnlessItWasEdited() {
        assertThat(person(
                                "'Tier':[{'value':'Gold','lookupRawValue':'g'},{'value':'Silver','lookupRawValue':'g'},{'lookupCode':'S'}]")
                        .attributes()
                        .get("Tier"))
                .extracting(value -> ((Value.Simple) value).text())
                .containsExactly("g", "Silver", "S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'type':null                       | 119 $.type: is required
            'type':'Persn'                    | 119 $.type: unknown type 'Persn'; the nearest known name is 'Person'
            'type':'Party'                    | 119 $.type: type Party is abstract
            'attributes':['secret']           | 9003 $.attributes: must be an object
            'attributes':{'Nme':'secret'}     | 9003 $.attributes.Nme: unknown attribute 'Nme'; the nearest known name is 'Name'
            'attributes':{'Fone':[{'value':{}}]}            | 170 $.attributes.Fone: unknown attribute
            'attributes':{'Name':[{'val':'secret'}]}        | 9003 $.attributes.Name[0]: needs the key 'value'
            'attributes':{'Name':[{'value':['secret']}]}    | 9003 $.attributes.Name[0].value: must be text
            'attributes':{'Phone':[{'value':'secret'}]}     | 9003 $.attributes.Phone[0].value: must be an object
            'attributes':{'Phone':[{'value':{'Rank':[1,'secret']}}]} | 9003 $.attributes.Phone[0].value.Rank[1]: must be a whole
            'attributes':{'Born':'2023-02-29'}              | 9003 $.attributes.Born: must be a date that exists
            'attributes':{'Balance':1e999999999}            | 9003 $.attributes.Balance: must be a decimal
            'attributes':{'Name':{'value':1,'pin':'secret'}} | 9001 $.attributes.Name.pin: must be true or false
            'attributes':{'Address':{'value':{'Cty':'secret'}}} | 9003 $.attributes.Address.value.Cty: unknown attribute 'Cty'; the nearest known name is 'City'
            'attributes':{'Address':{'refEntity':{'crosswalks':[{'value':'secret','dataProvider':false}]}}} | 605 $.attributes.Address.refEntity.crosswalks
            'attributes':{'Address':{'refEntity':{'objectURI':'secret'}}} | 101 $.attributes.Address.refEntity.objectURI
            'attributes':{'Address':{'refEntity':{'type':'Person'}}}      | 9005 $.attributes.Address.refEntity.type
            'crosswalks':[{'type':'CRN','value':'secret'}]  | 9004 $.crosswalks[0].type: unknown source 'CRN'; the nearest known name is 'CRM'
            'crosswalks':[{'type':'CRM'}]                   | 9001 $.crosswalks[0].value: needs the record's key
            'crosswalks':[{'type':'CRM','value':'Surrogate'}]     | 9001 $.crosswalks[0].value: needs the record's key
            'crosswalks':[{'value':1,'updateDate':'secret'}]      | 9001 $.crosswalks[0].updateDate: must be a time
            'crosswalks':[{'value':1,'contributorProvider':true}] | 9001 $.crosswalks[0].contributorProvider
            'attributes':{'Name':'secret'},'crosswalks':[{'value':1,'dataProvider':false}] | 9001 $.crosswalks: every crosswalk
            'startDate':9,'endDate':8         | 9001 $.endDate: lies before startDate
            """)
    void refusesWithPlaceAndCauseButNoValue(String keys, String expected) {
        ObjectNode body = Json.object().put("type", "Person").setAll((ObjectNode) json("{" + keys + "}"));
        assertThat(refusal(() -> PARSER.parse(body))).startsWith(expected).doesNotContain("secret");
    }

    @Test
    void keepsToTheSizeLimits() {
        EntityParser parser = new EntityParser(Shop.CONFIGURATION, new SizeLimits(2, 2, 3, 2));
        Function<String, String> refused = keys -> refusal(() -> parser.parse(json("{'type':'Person'," + keys + "}")));

        assertThat(parser.parse(json("{'type':'Person','attributes':{'Name':['abc','😀😀😀','abc']}}"))
                        .attributes()
                        .get("Name"))
                .hasSize(2);
        assertThat(refused.apply("'attributes':{'Name':'abcd'}")).startsWith("147 $.attributes.Name");
        assertThat(refused.apply("'crosswalks':[{'value':'abcd'}]")).startsWith("147 $.crosswalks[0].value");
        assertThat(refused.apply("'attributes':{'Name':[1,2,3]}")).startsWith("131 $.attributes.Name");
        assertThat(refused.apply("'crosswalks':[{'value':1},{'value':2},{'value':3}]"))
                .startsWith("131 $.crosswalks");
        assertThat(refused.apply("'attributes':{'Phone':{'value':{'Type':[1,2],'Rank':3}}}"))
                .startsWith("131 $.attributes: has more than 2 values inside");
        assertThat(refused.apply(
                        "'attributes':{'Address':[{'value':{'City':1}},{'value':{'City':2}},{'value':{'City':3}}]}"))
                .startsWith("131 $.attributes.Address");
    }

    @Test
    void anUnsavedEntityKeepsItsReferencesApart() {
        assertThat(Shop.show(profile(person("'Address':[{'value':{'City':'Leeds'}},{'value':{'City':'York'}}]"))
                        .attributes()))
                .isEqualTo("{Address=*{City=*Leeds} *{City=*York}}");
    }

    @Property(seed = "1", tries = 2000)
    void anyBodyIsReadOrRefusedWithAPath(@ForAll long seed) {
        try {
            assertThat(profile(PARSER.parse(Mutations.of(FULL, seed))).entity().records())
                    .isNotEmpty();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).startsWith("$");
        }
    }

    private static Profile profile(EntityInput input) {
        UnsavedEntity unsaved = input.toEntity(Shop.STAMP);
        return new Profiles(Shop.CONFIGURATION, Shop.LOOKUPS).of(unsaved.entity(), unsaved.references(), Shop.NOW);
    }
}
