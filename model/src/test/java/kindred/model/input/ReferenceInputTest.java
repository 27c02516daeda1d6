package kindred.model.input;

import static kindred.model.Shop.PARSER;
import static kindred.model.Shop.json;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.Shop;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;
import org.junit.jupiter.api.Test;

class ReferenceInputTest {
    private static final String STREET_AND_CITY = "33973e543a4d3b24b95a88ecd9e26776"; // MD5 of "1 mill laneleeds"
    private static final String CITY_ALONE = "a3d1e8296aa6f44eadacbf7a285d6159"; // MD5 of "nullleeds"

    @Test
    void aValueIsSplitBetweenTheEntityAndTheRelation() {
        ReferenceInput reference = reference("CRM", """
                {'value':{'City':'Leeds','Note':'unlisted','AddressType':'Home','Rank':'01'},
                 'refEntity':{'crosswalks':[{'type':'CRM','value':'loc'}]},
                 'refRelation':{'endDate':9,'crosswalks':[{'type':'CRM','value':'rel'},{'type':'CRM','value':'Surrogate'}]}}""");

        assertThat(reference.target().type()).isEqualTo("Location");
        assertThat(reference.target().attributes().byName()).containsOnlyKeys("City", "Note");
        assertThat(reference.target().named()).containsOnly("City", "Note");
        assertThat(keys(reference.target().crosswalks())).containsExactly("CRM:loc");
        assertThat(reference.relationAttributes().byName()).containsOnlyKeys("AddressType", "Rank");
        assertThat(reference.relationAttributes().get("Rank")).containsExactly(new Value.Simple("1", Flag.NEUTRAL));
        assertThat(keys(reference.relationCrosswalks())).containsExactly("CRM:rel");
        assertThat(reference.relationPeriod()).isEqualTo(new Period(null, 9L));
    }

    @Test
    void aValueMayOnlyLinkOrBeNothing() {
        EntityInput linked = reference("Web", "{'refEntity':{'objectURI':'" + new ObjectId(4).entityUri() + "'}}")
                .target();
        assertThat(linked.id()).isEqualTo(new ObjectId(4));
        assertThat(linked.crosswalks()).isEmpty();
        assertThat(linked.named()).isEmpty();

        EntityInput cleared = Shop.person("'Address':[null,{'value':null},{'value':{}}]");
        assertThat(cleared.references()).isEmpty();
        assertThat(cleared.named()).containsOnly("Address");
    }

    @Test
    void aSurrogateKeyIsTheDigestOfTheLowerCasedValues() {
        assertThat(location("'Street':'1 Mill Lane','City':'LEEDS'", "{'type':'Web','value':'Surrogate'}"))
                .containsExactly("Web:" + STREET_AND_CITY);
        assertThat(location("'City':['Leeds',{'value':'York','ignored':true}]", "{'type':'Web'}"))
                .containsExactly("Web:" + CITY_ALONE);
        assertThat(location("'City':'Leeds'", "{'type':'Web','value':'own'}")).containsExactly("Web:own");
    }

    @Test
    void anEnforcedKeyOnlyIdentifiesAndNeedsSomethingToBeMadeOf() {
        assertThat(location("'City':'Leeds'", "{'type':'Post','value':'own'}"))
                .containsExactly("Post:own", "Post:" + CITY_ALONE + " identifies");
        assertThat(location("'City':'Leeds'", "{'type':'Post','value':'Surrogate'}"))
                .containsExactly("Post:" + CITY_ALONE);
        assertThat(location("'Note':'x'", "{'type':'Post','value':'own'}")).containsExactly("Post:own");
    }

    @Test
    void incompleteContentCanGetARandomKey() {
        assertThat(location("'City':'Leeds'", "{'type':'Bank'}"))
                .isNotEqualTo(location("'City':'Leeds'", "{'type':'Bank'}"));
        assertThat(location("'Street':'1 Mill Lane','City':'Leeds'", "{'type':'Bank'}"))
                .containsExactly("Bank:" + STREET_AND_CITY);
    }

    @Test
    void aReferencedEntityWithoutCrosswalksGetsTheSurrogateKeyOfTheOwnersSource() {
        assertThat(keys(reference("Web", "{'value':{'City':'Leeds'}}").target().crosswalks()))
                .containsExactly("Web:" + CITY_ALONE);
        assertThat(reference("CRM", "{'value':{'City':'Leeds'}}").target().crosswalks())
                .isEmpty();
    }

    @Test
    void aRelationNamesItsEndsByUriOrByCrosswalks() {
        RelationParser parser = new RelationParser(Shop.CONFIGURATION, SizeLimits.DEFAULTS);
        ObjectNode body = (ObjectNode) json("""
                {'type':'configuration/relationTypes/HasAddress','attributes':{'Rank':[{'value':'2'}]},
                 'startObject':{'objectURI':'00000000'},'endObject':{'crosswalks':[{'type':'C','value':'loc'}]}}""");

        RelationInput relation = parser.parse(body);

        assertThat(relation.start()).isEqualTo(new RelationInput.End(new ObjectId(0), List.of()));
        assertThat(relation.end()).isEqualTo(new RelationInput.End(null, List.of(new CrosswalkKey("CRM", "", "loc"))));
        assertThat(relation.attributes().byName()).containsOnlyKeys("Rank");
        assertThat(refusal(() -> parser.parse(body.without("endObject"))))
                .isEqualTo("9001 $.endObject: needs objectURI or crosswalks");
        assertThat(refusal(() -> parser.parse(body.put("type", "Person")))).startsWith("119 $.type");
    }

    private static ReferenceInput reference(String source, String value) {
        return PARSER.parse(json("{'type':'Person','attributes':{'Address':[" + value + "]},'crosswalks':[{'type':'"
                        + source + "','value':'1'}]}"))
                .references()
                .get(0);
    }

    /** The crosswalks of a location, which are the same whether it is posted by itself or as a reference. */
    private static List<String> location(String attributes, String crosswalk) {
        List<String> direct = keys(PARSER.parse(
                        json("{'type':'Location','attributes':{" + attributes + "},'crosswalks':[" + crosswalk + "]}"))
                .crosswalks());
        List<String> referenced =
                keys(reference("CRM", "{'value':{" + attributes + "},'refEntity':{'crosswalks':[" + crosswalk + "]}}")
                        .target()
                        .crosswalks());
        assertThat(referenced.toString().replaceAll("[0-9a-f-]{36}", "random"))
                .isEqualTo(direct.toString().replaceAll("[0-9a-f-]{36}", "random"));
        return direct;
    }

    private static List<String> keys(List<CrosswalkInput> crosswalks) {
        return crosswalks.stream()
                .map(input ->
                        input.key().source() + ":" + input.key().value() + (input.dataProvider() ? "" : " identifies"))
                .toList();
    }
}
