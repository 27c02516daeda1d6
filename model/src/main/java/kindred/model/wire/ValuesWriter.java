package kindred.model.wire;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ObjectType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Labels;
import kindred.model.profile.ProfileValue;
import kindred.model.profile.Reason;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** Writes the {@code attributes} of one object under one view. */
final class ValuesWriter {
    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final Labels labels;
    private final EntityView view;
    private final String objectUri;
    private final @Nullable ObjectType type;
    private final long now;

    /** {@code type} is null if the configuration no longer has it. */
    ValuesWriter(
            BusinessConfiguration configuration,
            Lookups lookups,
            Labels labels,
            EntityView view,
            String objectUri,
            @Nullable ObjectType type,
            long now) {
        this.configuration = configuration;
        this.lookups = lookups;
        this.labels = labels;
        this.view = view;
        this.objectUri = objectUri;
        this.type = type;
        this.now = now;
    }

    ObjectNode attributes(Map<String, List<ProfileValue>> values, String typeUri) {
        ObjectNode json = write(values, declared(), view.attributes(), objectUri + "/attributes", typeUri);
        if (view.names("attributes")) {
            declared().forEach((name, attribute) -> {
                if (view.attributes().names(name) && view.shows(attribute) && !json.has(name)) {
                    json.putArray(name);
                }
            });
        }
        return json;
    }

    ArrayNode crosswalks(Map<String, List<ProfileValue>> values, List<SourceRecord> records) {
        return CommonFields.crosswalks(
                objectUri, records, new Provenance(objectUri + "/attributes", values, declared(), view));
    }

    /** The names that have values: the declared ones in their order, then those that the configuration has dropped. */
    static List<String> namesInOrder(Map<String, List<ProfileValue>> values, Map<String, Attribute> declared) {
        List<String> names = new ArrayList<>(values.size());
        for (Iterator<String> all = declared.keySet().iterator(); all.hasNext() && names.size() < values.size(); ) {
            String name = all.next();
            if (values.containsKey(name)) {
                names.add(name);
            }
        }
        if (names.size() < values.size()) {
            values.keySet().stream()
                    .filter(name -> !declared.containsKey(name))
                    .sorted()
                    .forEach(names::add);
        }
        return names;
    }

    private Map<String, Attribute> declared() {
        return type == null ? Map.of() : type.attributes();
    }

    private ObjectNode write(
            Map<String, List<ProfileValue>> values,
            Map<String, Attribute> declared,
            Selection selection,
            String base,
            String ownerTypeUri) {
        ObjectNode json = Json.object();
        for (String name : namesInOrder(values, declared)) {
            Attribute attribute = declared.get(name);
            Selection inside = selection.inside(name);
            if (inside == null || !view.shows(attribute)) {
                continue;
            }
            String typeUri = attribute == null ? ownerTypeUri + "/attributes/" + name : attribute.uri();
            ArrayNode array = Json.array();
            for (ProfileValue value : values.getOrDefault(name, List.of())) {
                if (array.size() < view.maxValues() && view.shows(value, now)) {
                    String uri = base + "/" + name + "/" + ValueIds.of(value);
                    ObjectNode written = value instanceof ProfileValue.Nested nested
                            ? compound(nested, attribute, inside, uri, typeUri)
                            : simple((ProfileValue.Simple) value, attribute, uri, typeUri);
                    Reason reason = value.details().reason();
                    if (reason != null) {
                        written.set("ovExplanation", ReasonWriter.write(reason, base + "/" + name));
                    }
                    array.add(written);
                }
            }
            if (!array.isEmpty()) {
                json.set(name, array);
            }
        }
        return json;
    }

    private ObjectNode simple(ProfileValue.Simple value, @Nullable Attribute attribute, String uri, String typeUri) {
        ObjectNode json = flags(Json.object().put("type", typeUri), value).put("value", value.text());
        if (attribute != null && attribute.lookupCode() != null) {
            lookups.resolve(attribute.lookupCode(), value.text())
                    .ifPresent(lookup -> json.put("value", lookup.displayName())
                            .put("lookupCode", lookup.code())
                            .put("lookupRawValue", value.text()));
        }
        return json.put("uri", uri);
    }

    private ObjectNode compound(
            ProfileValue.Nested value, @Nullable Attribute attribute, Selection selection, String uri, String typeUri) {
        Map<String, Attribute> declared = attribute == null ? Map.of() : attribute.attributes();
        ObjectNode json = Json.object().put("label", labels.label(value, attribute, now));
        ReferenceAttribute reference = !value.references().isEmpty() && type instanceof EntityType owner
                ? owner.reference(value.references().get(0).attribute()).orElse(null)
                : null;
        if (reference != null) {
            json.put(
                    "relationshipLabel",
                    labels.render(reference.relationshipLabel(), value.attributes(), declared, now));
        }
        flags(json, value).put("uri", uri).set("value", write(value.attributes(), declared, selection, uri, typeUri));
        if (reference != null) {
            new ReferenceFields(objectUri, uri, new Provenance(uri, value.attributes(), declared, view))
                    .write(json, value.references(), reference, configuration, now);
        }
        return json;
    }

    private static ObjectNode flags(ObjectNode json, ProfileValue value) {
        json.put("ov", value.ov());
        return switch (value.flag()) {
            case NEUTRAL -> json;
            case PINNED -> json.put("pin", true);
            case IGNORED -> json.put("ignored", true);
        };
    }
}
