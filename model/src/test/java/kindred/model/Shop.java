package kindred.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.input.EntityInput;
import kindred.model.input.EntityParser;
import kindred.model.input.ReferenceInput;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.model.tenant.SizeLimits;

/** The test tenant. JSON is written with single quotes, and {@code P/} stands for the start of Person's attribute URIs. */
public final class Shop {
    public static final long NOW = 1_000_000;
    public static final Stamp STAMP = new Stamp("loader", NOW);
    public static final Lookups LOOKUPS =
            Lookups.parse(json("{'TIER':{'G':{'displayName':'Gold'},'S':{'displayName':'Silver'}}}"));
    public static final BusinessConfiguration CONFIGURATION = valid(document());
    public static final EntityParser PARSER = new EntityParser(CONFIGURATION, LOOKUPS, SizeLimits.DEFAULTS);

    private static final AtomicLong RECORD_IDS = new AtomicLong();

    private Shop() {}

    public static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"').replace("\"P/", "\"configuration/entityTypes/Person/attributes/"));
    }

    public static ObjectNode document() {
        try (InputStream in = Shop.class.getResourceAsStream("/shop.json")) {
            return (ObjectNode) Json.read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static BusinessConfiguration valid(JsonNode document) {
        Problems problems = new Problems();
        BusinessConfiguration configuration = ConfigurationParser.parse((ObjectNode) document, problems);
        assertThat(problems.errors()).isEmpty();
        return configuration;
    }

    /** The document with more keys at its root and on Person. */
    public static ObjectNode document(String rootKeys, String personKeys) {
        ObjectNode document = document().setAll((ObjectNode) json("{" + rootKeys + "}"));
        ((ObjectNode) document.at("/entityTypes/1")).setAll((ObjectNode) json("{" + personKeys + "}"));
        return document;
    }

    /** Person's keys for a default survivorship group with these mappings. */
    public static String mapping(String mappings) {
        return "'survivorshipGroups':[{'uri':'main','default':true,'mapping':[" + mappings + "]}]";
    }

    public static EntityInput person(String attributes) {
        return PARSER.parse(json("{'type':'Person','attributes':{" + attributes + "}}"));
    }

    /** A Person's record under a key like {@code CRM:1}, created and updated at that time. */
    public static SourceRecord record(String key, long time, String attributes) {
        return record(key, time, person(attributes).attributes());
    }

    public static SourceRecord record(String key, long time, Attributes attributes) {
        int colon = key.indexOf(':');
        CrosswalkKey crosswalk = new CrosswalkKey(key.substring(0, colon), "", key.substring(colon + 1));
        return new SourceRecord(
                RECORD_IDS.incrementAndGet(),
                1,
                new Crosswalk(crosswalk, null, true, time, time, time, null, null),
                attributes);
    }

    public static SourceRecord dated(SourceRecord record, long created, Long published, Long deleted) {
        Crosswalk old = record.crosswalk();
        return new SourceRecord(
                record.id(),
                1,
                new Crosswalk(old.key(), null, true, created, old.updateDate(), old.loadDate(), published, deleted),
                record.attributes());
    }

    /** One contributor per record, merged in the order given, with ids from {@code id} upwards. */
    public static Entity entity(String type, long id, List<SourceRecord> records) {
        Entity entity = null;
        long next = id;
        for (SourceRecord record : records) {
            Contributor contributor = new Contributor(new ObjectId(next++), STAMP, List.of(record), null);
            Entity single = new Entity(type, 1, STAMP, List.of(contributor), List.of(), List.of(), Period.ALWAYS);
            entity = entity == null ? single : entity.absorb(single, STAMP, MergeReason.BY_HAND, List.of(), 1);
        }
        return entity;
    }

    public static Entity entity(SourceRecord... records) {
        return entity("Person", 1, List.of(records));
    }

    /** An Address value, as the given records of the owner supplied it. */
    public static Reference address(long relationId, long locationId, String value, SourceRecord... suppliers) {
        ReferenceInput input = person("'Address':" + value).references().get(0);
        Entity location = entity(
                "Location",
                locationId,
                List.of(record("CRM:loc" + locationId, 1, input.target().attributes())));
        Relation relation = new Relation(
                new ObjectId(relationId),
                "HasAddress",
                1,
                STAMP,
                STAMP,
                new ObjectId(1),
                location.id(),
                List.of(record("Reltio:r" + relationId, relationId, input.relationAttributes())),
                Stream.of(suppliers).map(SourceRecord::key).toList(),
                input.relationPeriod());
        return new Reference("Address", relation, location);
    }

    /** Values in display order; a star marks the operational ones, as in {@code *Ann Anne *{Number=*1}}. */
    public static String show(List<ProfileValue> values) {
        return values.stream()
                .map(value -> (value.ov() ? "*" : "")
                        + (value instanceof ProfileValue.Nested nested
                                ? show(nested.attributes())
                                : ((ProfileValue.Simple) value).text()))
                .collect(Collectors.joining(" "));
    }

    public static String show(Map<String, List<ProfileValue>> attributes) {
        Map<String, String> shown = new TreeMap<>();
        attributes.forEach((name, values) -> shown.put(name, show(values)));
        return shown.toString();
    }

    /** The refusal's code and message. */
    public static String refusal(Runnable action) {
        Refusal refusal = catchThrowableOfType(Refusal.class, action::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.code().number() + " " + refusal.getMessage();
    }
}
