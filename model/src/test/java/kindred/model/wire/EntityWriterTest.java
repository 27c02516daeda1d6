package kindred.model.wire;

import static kindred.model.Shop.CONFIGURATION;
import static kindred.model.Shop.LOOKUPS;
import static kindred.model.Shop.NOW;
import static kindred.model.Shop.json;
import static kindred.model.Shop.record;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import kindred.model.Shop;
import kindred.model.config.BusinessConfiguration;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Reference;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.EntityInput;
import kindred.model.input.ReferenceInput;
import kindred.model.input.RelationInput;
import kindred.model.input.RelationParser;
import kindred.model.json.Json;
import kindred.model.profile.Labels;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;
import org.junit.jupiter.api.Test;

class EntityWriterTest {
    private static final String URI = new ObjectId(1).entityUri();

    private final SourceRecord crm =
            record("CRM:c1", 2000, "'Name':'Noor','Tier':'g','Secret':'s','Phone':{'value':{'Number':'555','Rank':1}}");
    private final SourceRecord erp = record(
            "ERP:e1",
            1000,
            "'Name':['Noor','Nora',{'value':'X','ignored':true}],'Phone':{'value':{'Number':'555','Rank':2}}");
    private final Reference home = Shop.address(8, 9, "{'value':{'City':'Leeds','AddressType':'Home'}}", crm);

    @Test
    void writesTheWholeShape() {
        SourceRecord record =
                record("CRM:c1", 2000, "'Tier':{'value':'g','pin':true},'Phone':{'value':{'Number':'555'}}");
        String expected = """
                {'uri':'@','type':'configuration/entityTypes/Person',
                 'createdBy':'loader','createdTime':1000000,'updatedBy':'loader','updatedTime':1000000,
                 'attributes':{
                  'Tier':[{'type':'P/Tier','ov':true,'pin':true,'value':'Gold','lookupCode':'G','lookupRawValue':'g','uri':'#tier'}],
                  'Phone':[{'label':'555','ov':true,'uri':'#phone','value':{
                    'Number':[{'type':'P/Phone/attributes/Number','ov':true,'value':'555','uri':'#phone/Number/#555'}]}}],
                  'Address':[{'label':'Leeds','relationshipLabel':'Home','ov':true,'uri':'#address','value':{
                    'City':[{'type':'configuration/entityTypes/Location/attributes/City','ov':true,'value':'Leeds',
                             'uri':'#address/City/#leeds'}],
                    'AddressType':[{'type':'configuration/relationTypes/HasAddress/attributes/AddressType','ov':true,
                             'value':'Home','uri':'#address/AddressType/#home'}]},
                   'refEntity':{'type':'configuration/entityTypes/Location','objectURI':'entities/#location','crosswalks':[
                     {'uri':'@/crosswalks/#location.#c2','type':'configuration/sources/CRM','value':'loc9',
                      'attributeURIs':['#address','#address/City/#leeds']}]},
                   'refRelation':{'type':'configuration/relationTypes/HasAddress','objectURI':'relations/#relation',
                     'startRefPinned':false,'endRefPinned':false,'startRefIgnored':false,'endRefIgnored':false,
                     'crosswalks':[{'uri':'@/crosswalks/#relation.#c3','type':'configuration/sources/Reltio','value':'r8',
                       'attributeURIs':['#address/AddressType/#home']}]},
                   'startObjectCrosswalks':[{'type':'configuration/sources/CRM','value':'c1'}]}]},
                 'crosswalks':[{'uri':'@/crosswalks/#c1','type':'configuration/sources/CRM','value':'c1',
                   'reltioLoadDate':'1970-01-01T00:00:02.000Z','createDate':'1970-01-01T00:00:02.000Z',
                   'updateDate':'1970-01-01T00:00:02.000Z','attributes':['#tier','#phone','#phone/Number/#555'],
                   'singleAttributeUpdateDates':{}}],
                 'isFavorite':false,'analyticsAttributes':{},'label':', Gold (Leeds)','secondaryLabel':'555 Leeds'}""".replace("#tier", "@/attributes/Tier/" + id("g"))
                .replace(
                        "#phone",
                        "@/attributes/Phone/"
                                + ValueIds.of(record.attributes().get("Phone").get(0)))
                .replace("#address", "@/attributes/Address/#relation")
                .replace("#555", id("555"))
                .replace("#leeds", id("Leeds"))
                .replace("#home", id("Home"))
                .replace("#location", new ObjectId(9).toString())
                .replace("#relation", new ObjectId(8).toString())
                .replace("#c1", ValueIds.of(record))
                .replace("#c2", ValueIds.of(home.target().records().get(0)))
                .replace("#c3", ValueIds.of(home.relation().records().get(0)))
                .replace("@", URI);

        assertThat(Json.read(Json.write(write(Shop.entity(record), EntityView.FULL, home))))
                .isEqualTo(json(expected));
    }

    @Test
    void valueIdsArePinnedAndOutlastAMerge() {
        assertThat(id("Noor")).isEqualTo("1mspfwp3djdtg");
        assertThat(ValueIds.of(crm.attributes().get("Phone").get(0))).isEqualTo("13byamtl55tcr");

        ObjectNode merged = write(Shop.entity(erp, crm), EntityView.FULL);
        List<String> before =
                write(Shop.entity(erp), EntityView.FULL).path("attributes").findValuesAsText("uri");
        assertThat(merged.path("attributes").findValuesAsText("uri"))
                .containsAll(before)
                .doesNotHaveDuplicates();
        assertThat(merged.at("/crosswalks/0/attributes"))
                .extracting(JsonNode::asText)
                .hasSameElementsAs(before);
        assertThat(merged.at("/crosswalks/1/attributes"))
                .extracting(JsonNode::asText)
                .contains(URI + "/attributes/Name/" + id("Noor"))
                .doesNotContain(URI + "/attributes/Name/" + id("Nora"));
    }

    @Test
    void optionsChooseValuesAtEveryLevel() {
        assertThat(values("Name", null)).containsExactly("Noor", "Nora", "X");
        assertThat(values("Name", "nonOvOnly")).containsExactly("Nora", "X");
        assertThat(values("Name", "nonOvOnly, OVONLY,unknown")).containsExactly("Noor");
        assertThat(values("Phone/0/value/Rank", "ovOnly")).containsExactly("1");
        assertThat(values("Secret", "sendHidden")).containsExactly("s");
        assertThat(write(Shop.entity(crm), EntityView.FULL).toString()).doesNotContain("Secret");
        assertThat(write(Shop.entity(crm, erp), EntityView.FULL.withMaxValues(2))
                        .at("/attributes/Name"))
                .hasSize(2);
        assertThat(write(Shop.entity(erp), EntityView.FULL)
                        .at("/attributes/Name/2/ignored")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void selectedFieldsArePresentEvenWhenEmpty() {
        ObjectNode json =
                write(Shop.entity(crm), EntityView.parse("tags,attributes.Phone.Rank,attributes.Born,nonsense", null));

        assertThat(json.fieldNames()).toIterable().containsExactly("uri", "attributes", "tags");
        assertThat(json.path("tags")).isEqualTo(json("[]"));
        assertThat(json.path("attributes").fieldNames()).toIterable().containsExactly("Phone", "Born");
        assertThat(json.at("/attributes/Phone/0/value").fieldNames())
                .toIterable()
                .containsExactly("Rank");
        assertThat(EntityView.parse("URI,type", "").needsValues()).isFalse();
        assertThat(EntityView.parse("label", null).needsValues()).isTrue();
        assertThat(EntityView.parse("", null).needsValues()).isTrue();
    }

    @Test
    void anEntityEndsWithItsLastCrosswalkAndEndedReferencesAreHidden() {
        SourceRecord ended = Shop.dated(crm, 1, null, 5000L);
        assertThat(write(Shop.entity(ended, erp), EntityView.FULL).has("endDate"))
                .isFalse();
        assertThat(write(Shop.entity(Shop.dated(erp, 1, null, NOW + 1)), EntityView.FULL)
                        .has("endDate"))
                .isFalse();
        ObjectNode json = write(Shop.entity(ended, Shop.dated(erp, 1, null, 7000L)), EntityView.FULL);
        assertThat(json.path("endDate").asLong()).isEqualTo(7000);
        assertThat(Shop.PARSER.parse(json).period()).isEqualTo(Period.ALWAYS);

        Reference former = Shop.address(8, 9, "{'value':{'City':'York'},'refRelation':{'endDate':5}}", crm);
        assertThat(write(Shop.entity(crm), EntityView.FULL, former).toString()).doesNotContain("York");
        assertThat(write(Shop.entity(crm), EntityView.parse(null, "showEndDatedReferenceAttributes"), former)
                        .at("/attributes/Address/0/refRelation/endDate")
                        .asLong())
                .isEqualTo(5);
    }

    @Test
    void whatWasReadCanBePostedBackUnchanged() {
        Reference pinned = Shop.address(8, 9, "{'value':{'City':'Leeds','Rank':1},'pin':true}", crm);
        EntityInput input = Shop.PARSER.parse(write(Shop.entity(crm), EntityView.parse(null, "sendHidden"), pinned));

        assertThat(input.id()).isEqualTo(new ObjectId(1));
        assertThat(input.attributes()).isEqualTo(crm.attributes());
        assertThat(input.crosswalks())
                .containsExactly(new CrosswalkInput(crm.key(), null, true, false, 2000L, 2000L, null, null));
        ReferenceInput reference = input.references().get(0);
        assertThat(reference.target().id()).isEqualTo(pinned.target().id());
        assertThat(reference.target().attributes())
                .isEqualTo(pinned.target().records().get(0).attributes());
        assertThat(reference.relationAttributes())
                .isEqualTo(pinned.relation().records().get(0).attributes());
    }

    @Test
    void valuesOutliveTheirAttributesAndTypes() {
        BusinessConfiguration retyped = Shop.valid(json("""
                {'entityTypes':[{'uri':'Person','dataLabelPattern':'{Name.Part}{Phone}{Tier}',
                  'attributes':[{'uri':'Phone','type':'Int'},{'uri':'Tier','type':'Date'},
                    {'uri':'Name','type':'Nested','matchFieldURIs':['Part'],'attributes':[{'uri':'Part','type':'Int'}],
                     'attributeOrdering':{'orderingStrategy':'FieldBased','fieldURI':'Part'}}],
                  'survivorshipGroups':[{'uri':'g','default':true,'mapping':[
                    {'attribute':'Phone','survivorshipStrategy':'MaxValue'},{'attribute':'Tier','survivorshipStrategy':'MinValue'}]}]}]}"""));
        for (BusinessConfiguration later : List.of(retyped, BusinessConfiguration.EMPTY)) {
            Profile profile = new Profiles(later, LOOKUPS).of(Shop.entity(crm, erp), List.of(home), NOW);
            assertThat(new EntityWriter(later, LOOKUPS)
                            .write(profile, EntityView.FULL)
                            .path("attributes")
                            .toString())
                    .contains("\"Noor\"", "\"Nora\"", "\"g\"", "\"s\"", "\"555\"", "\"1\"", "\"2\"");
        }
    }

    @Test
    void labelsDropEmptyBracketsAndKeepBrokenSyntaxAsText() {
        Function<String, String> label = pattern -> {
            BusinessConfiguration configuration = Shop.valid(Shop.document("", "'dataLabelPattern':'" + pattern + "'"));
            return new Labels(configuration, LOOKUPS).label(Shop.entity(crm, erp), NOW);
        };
        assertThat(label.apply(" {Nickname} {Name}  {Nope} [{Name} {Born}][<{Phone.Rank}>] "))
                .isEqualTo("Noor <1>");
        assertThat(label.apply("{Name [ $1 {Tier}")).isEqualTo("{Name [ $1 Gold");
        assertThat(label.apply("")).isEmpty();
    }

    @Test
    void aRelationShowsItsEndsAndCanBePostedBack() {
        Reference pinned = Shop.address(8, 9, "{'value':{'City':'Leeds','Rank':1},'pin':true}", crm);
        ObjectNode json = new RelationWriter(CONFIGURATION, LOOKUPS)
                .write(pinned.relation(), Shop.entity(crm), pinned.target(), NOW);

        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "uri",
                        "type",
                        "createdBy",
                        "createdTime",
                        "updatedBy",
                        "updatedTime",
                        "startRefPinned",
                        "startRefIgnored",
                        "endRefPinned",
                        "endRefIgnored",
                        "attributes",
                        "crosswalks",
                        "startObject",
                        "endObject");
        assertThat(json.path("startRefPinned").asBoolean()).isTrue();
        assertThat(json.path("attributes").fieldNames()).toIterable().containsExactly("Rank");
        assertThat(json.at("/crosswalks/0/attributes/0").asText())
                .isEqualTo(new ObjectId(8).relationUri() + "/attributes/Rank/" + id("1"));
        assertThat(json.findValuesAsText("label")).containsExactly("Noor, Gold", "Leeds");
        assertThat(json.findValuesAsText("directionalLabel")).containsExactly("lives at", "home of");
        RelationInput input = new RelationParser(CONFIGURATION, SizeLimits.DEFAULTS).parse(json);
        assertThat(input.attributes())
                .isEqualTo(pinned.relation().records().get(0).attributes());
        assertThat(input.end().id()).isEqualTo(pinned.target().id());
    }

    private List<String> values(String path, String options) {
        return write(Shop.entity(crm, erp), EntityView.parse(null, options))
                .at("/attributes/" + path)
                .findValuesAsText("value");
    }

    private static String id(String text) {
        return ValueIds.of(new Value.Simple(text, Flag.NEUTRAL));
    }

    private static ObjectNode write(Entity entity, EntityView view, Reference... references) {
        Profile profile = new Profiles(CONFIGURATION, LOOKUPS).of(entity, List.of(references), NOW);
        return new EntityWriter(CONFIGURATION, LOOKUPS).write(profile, view);
    }
}
