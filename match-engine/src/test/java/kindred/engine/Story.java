package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.input.EntityParser;
import kindred.model.input.UnsavedEntity;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.record.SourceRecord;
import kindred.model.tenant.LookupStrategy;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchStrategy;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.tokenizers.MatchClasses;

/**
 * Match groups over a small model, and people to try them on, in JSON without double quotes. A person is written as
 * {@code {First:'Ann', Phone:[{Type:'work', Number:'1'}], from:['CRM']}}.
 */
public final class Story {
    public static final String GROUPS = "configuration/entityTypes/Person/matchGroups/";
    public static final String ATTRIBUTES = "configuration/entityTypes/Person/attributes/";

    private static final ObjectMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();
    private static final String PERSON = """
            {First:'String', Last:'String', Middle:'String', Suffix:'String', Nick:'SimpleName', Email:'String',
             TaxId:'String', Zip:'String', City:'String', Born:'Date', Income:'Number', Tier:'String',
             Phone:{Type:'String', Number:'String'}, Ids:{Type:'String', ID:'String'},
             Address:{Kind:'String', City:'String', Zip:{Zip5:'String', Zip4:'String'}, Geo:{Lat:'Number', Lon:'Number'}},
             Mailing:{Kind:'String', City:'String'}}""";

    private final ObjectNode document;
    private final Problems problems = new Problems();
    private MatchingSettings settings = MatchingSettings.DEFAULTS;
    private Lookups lookups = Lookups.NONE;
    private Dictionaries dictionaries = Dictionaries.BUILT_IN;
    private RuleBook book;

    private Story(List<JsonNode> groups) {
        document = (ObjectNode) json("""
                {uri:'configuration',
                 sources:[{uri:'configuration/sources/CRM'}, {uri:'configuration/sources/Billing', abbreviation:'BIL'}],
                 relationTypes:[{uri:'configuration/relationTypes/LivesAt',
                   startObject:{objectTypeURI:'configuration/entityTypes/Person'},
                   endObject:{objectTypeURI:'configuration/entityTypes/Place'},
                   attributes:[{uri:'configuration/relationTypes/LivesAt/attributes/Use', name:'Use', type:'String'}]}]}""");
        ArrayNode types = document.putArray("entityTypes");
        ObjectNode person = type(types, "Person", PERSON);
        type(types, "Place", "{Street:'String', Town:'String'}");
        person.withArrayProperty("attributes").add(json("""
                {uri:'configuration/entityTypes/Person/attributes/Home', name:'Home', type:'Reference',
                 referencedEntityTypeURI:'configuration/entityTypes/Place',
                 relationshipTypeURI:'configuration/relationTypes/LivesAt',
                 referencedAttributeURIs:['configuration/entityTypes/Place/attributes/Street',
                   'configuration/entityTypes/Place/attributes/Town', 'configuration/relationTypes/LivesAt/attributes/Use']}"""));
        ArrayNode list = person.putArray("matchGroups");
        for (JsonNode group : groups) {
            list.addObject()
                    .put("uri", GROUPS + "G" + list.size())
                    .put("type", "suspect")
                    .setAll((ObjectNode) group);
        }
    }

    /** Groups are named G1, G2 and so on, and are of type suspect unless they say otherwise. */
    public static Story groups(String... groups) {
        return new Story(Arrays.stream(groups).map(Story::json).toList());
    }

    public static Story rule(String rule) {
        return groups("{rule:" + rule + "}");
    }

    /** A relevance rule that reviews every score. */
    public static Story scored(String content) {
        return groups("{type:'relevance_based', rule:{actionThresholds:{type:'potential_match', threshold:'0-1'}, "
                + content + "}}");
    }

    public static JsonNode json(String text) {
        try {
            return Json.read(LENIENT.readTree(text).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Story with(String rootKeys) {
        document.setAll((ObjectNode) json(rootKeys));
        return this;
    }

    public Story tenant(LookupStrategy strategy, boolean stripDiacritics, boolean allNullTokens, boolean reviewVetoed) {
        settings = new MatchingSettings(
                MatchStrategy.INCREMENTAL_V2,
                strategy,
                stripDiacritics,
                allNullTokens,
                reviewVetoed,
                300,
                false,
                MarkRemoval.NONE,
                MarkRemoval.NONE);
        return this;
    }

    public Story lookups(String json) {
        lookups = Lookups.parse(json(json));
        return this;
    }

    public Story dictionary(String name, String text) {
        dictionaries = Dictionaries.of(Map.of(name, text));
        return this;
    }

    public ObjectNode model() {
        return document;
    }

    public Problems problems() {
        if (book == null) {
            BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);
            book = RuleBook.compile(configuration, settings, lookups, dictionaries, MatchClasses.builtIn(), problems);
        }
        return problems;
    }

    public RuleBook book() {
        assertThat(problems().errors()).isEmpty();
        return book;
    }

    public TypeRules rules() {
        return book().forType("Person");
    }

    public static ObjectNode entity(String person) {
        ObjectNode values = (ObjectNode) json(person);
        ObjectNode entity = Json.object().put("type", "configuration/entityTypes/Person");
        for (JsonNode source : values.path("from")) {
            entity.withArrayProperty("crosswalks")
                    .addObject()
                    .put("type", "configuration/sources/" + source.asText())
                    .put("value", "1");
        }
        return entity.set("attributes", values(values.without("from")));
    }

    public Profile person(String person) {
        return profile(unsaved(person, 1));
    }

    /** One entity of two records, in which the newer one's values are the operational ones. */
    public Profile merged(String older, String newer) {
        Entity first = unsaved(older, 1).entity();
        Entity second = unsaved(newer, 2).entity();
        SourceRecord late = second.records().get(0);
        List<SourceRecord> records =
                List.of(first.records().get(0), new SourceRecord(1, 0, late.crosswalk(), late.attributes()));
        List<Contributor> contributors = List.of(first.contributors().get(0).withRecords(records));
        return profile(new UnsavedEntity(
                new Entity("Person", 2, second.updated(), contributors, List.of(), List.of(), Period.ALWAYS),
                List.of()));
    }

    /** A person under an id and a version, as if stored. */
    public Profile stored(long id, long version, String person) {
        Entity entity = unsaved(person, 1).entity();
        Contributor own = new Contributor(new ObjectId(id), entity.created(), entity.records(), null);
        return profile(new UnsavedEntity(
                new Entity("Person", version, entity.updated(), List.of(own), List.of(), List.of(), Period.ALWAYS),
                List.of()));
    }

    public MatchDocument document(String person) {
        return rules().document(person(person));
    }

    /** The verdict, which must be the same in both directions. */
    public Verdict verdict(String first, String second) {
        return verdict(person(first), person(second));
    }

    public Verdict verdict(Profile first, Profile second) {
        Verdict verdict = rules().evaluate(rules().document(first), rules().document(second));
        assertThat(rules().evaluate(rules().document(second), rules().document(first)))
                .isEqualTo(verdict);
        return verdict;
    }

    public boolean holds(String first, String second) {
        return !verdict(first, second).hits().isEmpty();
    }

    public Story matches(String first, String second) {
        assertThat(holds(first, second)).as("%s matches %s", first, second).isTrue();
        return this;
    }

    public Story parts(String first, String second) {
        assertThat(holds(first, second)).as("%s matches %s", first, second).isFalse();
        return this;
    }

    public double relevance(String first, String second) {
        return verdict(first, second).hits().get(0).rule().relevance();
    }

    public List<String> phrases(String person) {
        return rules().phrases(document(person)).texts();
    }

    private UnsavedEntity unsaved(String person, long time) {
        return new EntityParser(book().configuration(), SizeLimits.DEFAULTS)
                .parse(entity(person))
                .toEntity(new Stamp("test", time));
    }

    private Profile profile(UnsavedEntity unsaved) {
        return new Profiles(book().configuration(), lookups).of(unsaved.entity(), unsaved.references(), 10);
    }

    private static ObjectNode values(JsonNode shorthand) {
        ObjectNode attributes = Json.object();
        shorthand.forEachEntry((name, given) -> {
            for (JsonNode value : given.isArray() ? given : List.of(given)) {
                attributes
                        .withArrayProperty(name)
                        .add(
                                value.has("value")
                                        ? value
                                        : Json.object().set("value", value.isObject() ? values(value) : value));
            }
        });
        return attributes;
    }

    private static ObjectNode type(ArrayNode types, String name, String attributes) {
        return describe(types.addObject().put("uri", "configuration/entityTypes/" + name), json(attributes));
    }

    private static ObjectNode describe(ObjectNode owner, JsonNode attributes) {
        attributes.forEachEntry((name, type) -> {
            ObjectNode attribute = owner.withArrayProperty("attributes")
                    .addObject()
                    .put("uri", owner.get("uri").asText() + "/attributes/" + name)
                    .put("name", name)
                    .put("type", type.isObject() ? "Nested" : type.asText());
            if (name.equals("Tier")) {
                attribute.put("lookupCode", "TIER");
            }
            describe(attribute, type);
        });
        return owner;
    }
}
