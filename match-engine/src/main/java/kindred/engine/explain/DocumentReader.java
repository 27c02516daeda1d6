package kindred.engine.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kindred.engine.AttributeNames;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.tenant.SizeLimits;

/** Reads one serialized match document, Reltio's or Kindred's, back into a profile. */
final class DocumentReader {
    private static final int MOST_VALUES = 1_000;
    private static final String SOURCES = "configuration/sources";

    private final String side;
    private final Nest root = new Nest();
    private final List<SourceRecord> records = new ArrayList<>();
    private final Set<String> notes;

    /** A nested value while it is put together. It is operational if anything in it is. */
    private static final class Nest {
        private final Map<String, List<ProfileValue>> simple = new LinkedHashMap<>();
        private final Map<String, Map<Integer, Nest>> nested = new LinkedHashMap<>();
        private boolean ov;

        Map<String, List<ProfileValue>> attributes() {
            Map<String, List<ProfileValue>> attributes = new LinkedHashMap<>(simple);
            nested.forEach((name, values) -> attributes.put(
                    name,
                    values.values().stream()
                            .<ProfileValue>map(nest -> new ProfileValue.Nested(
                                    nest.attributes(), nest.ov, Flag.NEUTRAL, List.of(), List.of()))
                            .toList()));
            return attributes;
        }
    }

    /** {@code side} is the body's key; what the reader had to assume or leave out goes to {@code notes}. */
    DocumentReader(String side, Set<String> notes) {
        this.side = side;
        this.notes = notes;
    }

    Profile read(JsonNode given, BusinessConfiguration configuration) {
        JsonNode outer = given.isTextual() ? Json.read(given.asText()) : given;
        outer = outer.isArray() && outer.size() == 1 ? outer.path(0) : outer;
        outer = outer.path("generatedDocument").isObject() ? outer.path("generatedDocument") : outer;
        boolean wrapped = outer.path("document").isObject();
        JsonNode document = wrapped ? outer.path("document") : outer;
        JsonNode typeName = document.has(DocumentWriter.TYPE) ? document.path(DocumentWriter.TYPE) : outer.path("type");
        typeName = typeName.isArray() ? typeName.path(0) : typeName;
        if (!document.isObject() || !typeName.isTextual()) {
            throw refusal("must be a match document that names its entity type in '" + DocumentWriter.TYPE + "'");
        }
        EntityType type = configuration.entityType(typeName.asText());
        AttributeNames names = new AttributeNames(type);
        JsonNode places = outer.path(wrapped ? "places" : DocumentWriter.PLACES);
        document.forEachEntry((key, values) -> {
            List<String> path = names.path(key);
            if (key.equals(SOURCES)) {
                texts(key, values).forEach(this::addSource);
            } else if (names.find(path)
                    .filter(found -> found.kind() == Attribute.Kind.SIMPLE)
                    .isPresent()) {
                addValues(key, path, texts(key, values), places.path(key));
            } else if (!key.contains("~") && !key.startsWith("$$") && !key.startsWith("_") && !key.equals("type")) {
                notes.add("In " + side + ", '" + key + "' is no simple attribute of " + type.name()
                        + " and was left out.");
            }
        });
        Stamp stamp = new Stamp("", 0);
        Contributor contributor = new Contributor(new ObjectId(0), stamp, List.copyOf(records), null);
        Entity entity = new Entity(type.name(), 0, stamp, List.of(contributor), List.of(), List.of(), Period.ALWAYS);
        return new Profile(entity, root.attributes());
    }

    private void addSource(String source) {
        Crosswalk crosswalk = new Crosswalk(new CrosswalkKey(source, "", ""), null, true, 0, 0, 0, null, null);
        records.add(new SourceRecord(0, 0, crosswalk, Attributes.NONE));
    }

    private void addValues(String key, List<String> path, List<String> texts, JsonNode places) {
        if (path.size() > 1 && texts.size() > 1 && places.size() != texts.size()) {
            notes.add(side + " does not say which nested value each '" + key
                    + "' lies in, so all count as lying in one.");
        }
        for (int i = 0; i < texts.size(); i++) {
            JsonNode place = places.path(i);
            boolean ov = place.path("ov").asBoolean(true);
            Nest nest = root;
            for (int depth = 0; depth < path.size() - 1; depth++) {
                nest = nest.nested
                        .computeIfAbsent(path.get(depth), name -> new TreeMap<>())
                        .computeIfAbsent(place.path("in").path(depth).asInt(0), number -> new Nest());
                nest.ov |= ov;
            }
            nest.simple
                    .computeIfAbsent(path.get(path.size() - 1), name -> new ArrayList<>())
                    .add(new ProfileValue.Simple(texts.get(i), ov, Flag.NEUTRAL, List.of()));
        }
    }

    private List<String> texts(String key, JsonNode values) {
        List<JsonNode> items = values.isArray() ? values.valueStream().toList() : List.of(values);
        int longest = SizeLimits.DEFAULTS.maxAttributeValueSize();
        if (items.size() > MOST_VALUES
                || items.stream()
                        .anyMatch(
                                item -> item.isContainerNode() || item.asText().length() > longest)) {
            throw refusal("must have at most " + MOST_VALUES + " texts of at most " + longest + " characters under '"
                    + key + "'");
        }
        return items.stream().map(item -> item.isNull() ? "" : item.asText()).toList();
    }

    private Refusal refusal(String fault) {
        return new Refusal(ErrorCode.BAD_PARAMETER, "'" + side + "' " + fault);
    }
}
