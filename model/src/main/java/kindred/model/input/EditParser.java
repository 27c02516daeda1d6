package kindred.model.input;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.lookup.Lookups;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;

/** Reads changes to a stored entity. A refusal names the JSON path and the cause, never a value. */
public final class EditParser {
    private static final int MOST_CHANGES = 1000;

    private enum Kind {
        INSERT_ATTRIBUTE,
        UPDATE_ATTRIBUTE,
        DELETE_ATTRIBUTE,
        PIN_ATTRIBUTE,
        IGNORE_ATTRIBUTE,
        UPDATE_TAGS,
        UPDATE_ROLES,
        UPDATE_START_DATE,
        UPDATE_END_DATE
    }

    private final BusinessConfiguration configuration;
    private final String type;
    private final ValueReader values;
    private final CrosswalkReader crosswalks;
    private final ReferenceReader references;

    /** For an entity of that type. */
    public EditParser(BusinessConfiguration configuration, Lookups lookups, SizeLimits limits, String type) {
        this.configuration = configuration;
        this.type = type;
        values = new ValueReader(configuration, lookups, limits, false);
        crosswalks = new CrosswalkReader(configuration, limits);
        references = new ReferenceReader(configuration, values, crosswalks);
    }

    /** The body of {@code _update}. With {@code ownDefault}, any crosswalk of the default source means the entity's. */
    public List<Edit> changes(JsonNode body, boolean ownDefault) {
        if (!body.isArray()) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The body must be a JSON array of changes");
        }
        if (body.size() > MOST_CHANGES) {
            throw new Refusal(
                    ErrorCode.TOO_MANY_OBJECTS,
                    "The body has " + body.size() + " changes; the limit is " + MOST_CHANGES);
        }
        Field array = Field.any(body);
        return IntStream.range(0, array.size())
                .mapToObj(i -> change(array.element(i).object(ErrorCode.BAD_PARAMETER), ownDefault))
                .toList();
    }

    /** New values of the attribute that the path names, or the one that replaces the value that it names. */
    public Edit write(ValuePath path, CrosswalkInput crosswalk, JsonNode json) {
        return write(path, crosswalk, Field.any(json));
    }

    /** From a body like {@code {"value":true}}. */
    public static Edit flagging(ValuePath path, Flag flag, JsonNode json) {
        return new Edit.Flagging(path, flag, truth(Field.any(json)));
    }

    private Edit change(Field change, boolean ownDefault) {
        Field value = change.at("newValue");
        return switch (kind(change.at("type"))) {
            case INSERT_ATTRIBUTE -> write(path(change, false), crosswalk(change, ownDefault), value);
            case UPDATE_ATTRIBUTE -> write(path(change, true), crosswalk(change, ownDefault), value);
            case DELETE_ATTRIBUTE -> new Edit.Delete(path(change, true), crosswalk(change, ownDefault));
            case PIN_ATTRIBUTE -> new Edit.Flagging(path(change, true), Flag.PINNED, truth(value));
            case IGNORE_ATTRIBUTE -> new Edit.Flagging(path(change, true), Flag.IGNORED, truth(value));
            case UPDATE_TAGS -> new Edit.Tags(words(value));
            case UPDATE_ROLES -> new Edit.Roles(words(value));
            case UPDATE_START_DATE -> new Edit.StartDate(value.bare().time());
            case UPDATE_END_DATE -> new Edit.EndDate(value.bare().time());
        };
    }

    private Edit write(ValuePath path, CrosswalkInput crosswalk, Field field) {
        EntityType owner = configuration.entityType(type);
        Attribute attribute = attribute(owner, path.names(), field);
        Map<String, List<Value>> own = new HashMap<>();
        List<ReferenceInput> referenced = new ArrayList<>();
        if (attribute.kind() == Attribute.Kind.REFERENCE && path.names().size() == 1) {
            references.read(
                    field, owner, attribute.name(), List.of(crosswalk.key().source()), referenced, removal -> {});
        } else {
            values.read(field, attribute, own);
        }
        List<Value> read = values.finish(field, own).get(attribute.name());
        int count = read.size() + referenced.size();
        if (count == 0 || (count > 1 && path.namesValue())) {
            throw field.refusal(
                    ErrorCode.BAD_ATTRIBUTE, path.namesValue() ? "must be exactly one value" : "needs a value");
        }
        return new Edit.Write(path, crosswalk, read, List.copyOf(referenced));
    }

    private static Attribute attribute(EntityType owner, List<String> names, Field field) {
        Map<String, Attribute> level = owner.attributes();
        Attribute attribute = null;
        for (String name : names) {
            attribute = level.get(name);
            if (attribute == null) {
                throw ValueReader.unknown(field, name, level.keySet());
            }
            level = attribute.attributes();
        }
        return requireNonNull(attribute);
    }

    private CrosswalkInput crosswalk(Field change, boolean ownDefault) {
        CrosswalkInput crosswalk = crosswalks.ofEdit(change.at("crosswalk").object(ErrorCode.BAD_PARAMETER));
        CrosswalkKey key = crosswalk.key();
        return ownDefault && key.source().equals(CrosswalkKey.DEFAULT_SOURCE)
                ? crosswalk.under(new CrosswalkKey(key.source(), key.table(), ""))
                : crosswalk;
    }

    private List<String> words(Field array) {
        if (!array.json.isArray()) {
            throw array.refusal(ErrorCode.BAD_PARAMETER, "must be the complete new array");
        }
        return values.words(array);
    }

    private static Kind kind(Field type) {
        String name = type.text(ErrorCode.BAD_PARAMETER);
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> type.refusal(
                        ErrorCode.BAD_PARAMETER,
                        Spelling.unknown(
                                "change",
                                name,
                                Stream.of(Kind.values()).map(Kind::name).toList())));
    }

    private static ValuePath path(Field change, boolean ofValue) {
        Field uri = change.either("uri", "URI");
        return ValuePath.parse(uri.text(ErrorCode.BAD_PARAMETER))
                .filter(path -> path.namesValue() == ofValue)
                .orElseThrow(() -> uri.refusal(
                        ErrorCode.BAD_PARAMETER,
                        "must have the form entities/{id}/attributes/{Name}" + (ofValue ? "/{valueId}" : "")));
    }

    private static boolean truth(Field field) {
        String text = field.bare().json.asText();
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw field.refusal(ErrorCode.BAD_PARAMETER, "must be {\"value\":true} or {\"value\":false}");
        }
        return Boolean.parseBoolean(text);
    }
}
