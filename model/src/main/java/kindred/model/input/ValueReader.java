package kindred.model.input;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.Uris;
import kindred.model.config.ValueType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.lookup.Lookups;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.Flag;
import kindred.model.record.RelationEnd;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;
import kindred.model.value.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the values of simple and nested attributes. */
final class ValueReader {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final SizeLimits limits;
    private final Flag pinnedAndIgnored;
    private final boolean preservesUris;

    ValueReader(BusinessConfiguration configuration, Lookups lookups, SizeLimits limits, boolean preservesUris) {
        this.preservesUris = preservesUris;
        this.configuration = configuration;
        this.lookups = lookups;
        this.limits = limits;
        pinnedAndIgnored = configuration.stronger(Flag.IGNORED, Flag.PINNED);
    }

    /** Reads an object whose keys name the given attributes. */
    Map<String, List<Value>> attributes(Field object, Map<String, Attribute> declared) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry :
                object.object(ErrorCode.BAD_ATTRIBUTE).json.properties()) {
            Field field = object.at(entry.getKey(), entry.getValue());
            Attribute attribute = declared.get(entry.getKey());
            if (attribute == null) {
                throw unknown(field, entry.getKey(), declared.keySet());
            }
            read(field, attribute, values);
        }
        return values;
    }

    /** Adds the attribute's distinct values, if it has any. */
    void read(Field field, Attribute attribute, Map<String, List<Value>> into) {
        if (field.size() == 1) {
            Value value = value(field.element(0), attribute);
            if (value != null) {
                into.put(attribute.name(), List.of(value));
            }
            return;
        }
        Map<Content, Value> distinct = new LinkedHashMap<>();
        for (int i = 0; i < field.size(); i++) {
            Value value = value(field.element(i), attribute);
            if (value != null) {
                distinct.merge(new Content(value), value, this::withStrongerFlag);
                requireFewEnough(field, distinct.size());
            }
        }
        if (!distinct.isEmpty()) {
            into.put(attribute.name(), List.copyOf(distinct.values()));
        }
    }

    /** The top-level values of one object, within the limit on sub-values. */
    Attributes finish(Field object, Map<String, List<Value>> values) {
        long subValues = 0;
        for (List<Value> list : values.values()) {
            for (Value value : list) {
                subValues += value.subValues();
            }
        }
        if (subValues > limits.maxSubNestedAttributesPerEntity()) {
            throw object.refusal(
                    ErrorCode.OBJECT_TOO_LARGE,
                    "has more than " + limits.maxSubNestedAttributesPerEntity()
                            + " values inside nested attributes (maxSubNestedAttributesPerEntity)");
        }
        return values.isEmpty() ? Attributes.NONE : new Attributes(values);
    }

    void requireFewEnough(Field field, int values) {
        if (values > limits.maxAttributeValues()) {
            throw field.refusal(
                    ErrorCode.OBJECT_TOO_LARGE,
                    "has more than " + limits.maxAttributeValues() + " values (maxAttributeValues)");
        }
    }

    Flag flag(Field element) {
        return element.json.size() == 1 ? Flag.NEUTRAL : element.flag("pin", "ignored", pinnedAndIgnored);
    }

    Flag flag(Field relation, RelationEnd end) {
        return relation.flag(end.pinnedKey(), end.ignoredKey(), pinnedAndIgnored);
    }

    static Refusal unknown(Field field, String name, Collection<String> known) {
        JsonNode first = field.json.isArray() ? field.json.path(0) : field.json;
        boolean compound = first.path("value").isObject() || first.has("refEntity");
        return field.refusal(
                compound ? ErrorCode.UNKNOWN_ATTRIBUTE : ErrorCode.BAD_ATTRIBUTE,
                Spelling.unknown("attribute", name, known));
    }

    /** Distinct tags or roles. */
    List<String> words(Field array) {
        Set<String> words = new LinkedHashSet<>();
        for (int i = 0; i < array.size(); i++) {
            String word = array.element(i).text(ErrorCode.BAD_PARAMETER, limits);
            if (!word.isEmpty()) {
                words.add(word);
                requireFewEnough(array, words.size());
            }
        }
        return List.copyOf(words);
    }

    private @Nullable Value value(Field element, Attribute attribute) {
        Value value = content(element, attribute);
        if (!preservesUris || value == null || element.either("uri", "URI").absent()) {
            return value;
        }
        Field uri = element.either("uri", "URI");
        String id = Uris.name(uri.text(ErrorCode.BAD_PARAMETER));
        if (!ID.matcher(id).matches() || id.equals("pin") || id.equals("ignore")) {
            throw uri.refusal(ErrorCode.BAD_PARAMETER, "must end in a value id: 1 to 64 letters, digits, '_' or '-'");
        }
        return value.identified(id);
    }

    private @Nullable Value content(Field element, Attribute attribute) {
        if (element.absent()) {
            return null;
        }
        if (attribute.kind() == Attribute.Kind.REFERENCE) {
            throw element.refusal(
                    ErrorCode.UNSUPPORTED, "a reference takes values only at the top level of the posted entity");
        }
        boolean simple = attribute.kind() == Attribute.Kind.SIMPLE;
        if (simple && element.json.isValueNode()) {
            return simple(element, attribute, Flag.NEUTRAL);
        }
        Field value = element.object(ErrorCode.BAD_ATTRIBUTE).at("value");
        if (attribute.lookupCode() != null) {
            value = rawIfUnedited(element, value, attribute);
        }
        if (value.json.isMissingNode() && !element.json.isEmpty()) {
            throw element.refusal(ErrorCode.BAD_ATTRIBUTE, "needs the key 'value'");
        }
        if (simple) {
            return simple(value, attribute, flag(element));
        }
        Map<String, List<Value>> subValues = attributes(value, attribute.attributes());
        return subValues.isEmpty() ? null : new Value.Nested(new Attributes(subValues), flag(element));
    }

    /** A lookup value is read back as its display name; posted again unedited, it keeps the text it was loaded with. */
    private Field rawIfUnedited(Field element, Field value, Attribute attribute) {
        Field raw = element.either("lookupRawValue", "lookupCode");
        if (raw.absent()) {
            return value;
        }
        String shown = value.text(ErrorCode.BAD_ATTRIBUTE);
        boolean unedited = value.json.isMissingNode()
                || lookups.resolve(requireNonNull(attribute.lookupCode()), raw.text(ErrorCode.BAD_ATTRIBUTE))
                        .map(lookup -> lookup.displayName().equals(shown))
                        .orElseGet(
                                () -> !shown.isEmpty() && attribute.valueType().spelling(shown) == null);
        return unedited ? raw : value;
    }

    private @Nullable Value simple(Field field, Attribute attribute, Flag flag) {
        String text = attribute.valueType().spelling(field.text(ErrorCode.BAD_ATTRIBUTE, limits));
        if (text == null && field.json instanceof Verbatim kept) {
            return new Value.Simple(kept.textValue(), flag);
        }
        if (text == null) {
            throw field.refusal(ErrorCode.BAD_ATTRIBUTE, "must be " + expected(attribute.valueType()));
        }
        return text.isEmpty() ? null : new Value.Simple(text, flag);
    }

    private static String expected(ValueType type) {
        return switch (type) {
            case STRING, BLOB -> "text";
            case INTEGER -> "a whole number of at most 64 bits";
            case NUMBER -> "a decimal number that can be written out in " + Numbers.MAX_LENGTH + " characters";
            case BOOLEAN -> "true or false";
            case DATE -> "a date that exists, as yyyy-MM-dd or MM/dd/yyyy, for example";
            case TIMESTAMP -> "a time that exists, as yyyy-MM-ddTHH:mm:ssZ or epoch milliseconds, for example";
        };
    }

    private Value withStrongerFlag(Value kept, Value repeated) {
        Flag flag = configuration.stronger(kept.flag(), repeated.flag());
        if (!(kept instanceof Value.Nested nested)) {
            return kept.with(flag, kept.note());
        }
        Map<String, List<Value>> joined = new LinkedHashMap<>();
        nested.attributes().byName().forEach((name, values) -> {
            Map<Content, Value> distinct = new LinkedHashMap<>();
            Stream.concat(values.stream(), ((Value.Nested) repeated).attributes().get(name).stream())
                    .forEach(value -> distinct.merge(new Content(value), value, this::withStrongerFlag));
            joined.put(name, List.copyOf(distinct.values()));
        });
        return new Value.Nested(new Attributes(joined), flag, kept.note());
    }
}
