package kindred.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.record.Flag;
import kindred.model.tenant.SizeLimits;
import kindred.model.value.Numbers;
import kindred.model.value.Times;
import org.jspecify.annotations.Nullable;

/** A place in a posted object. Its JSON path is spelt out only for a refusal. */
final class Field {
    final JsonNode json;
    private final @Nullable Field parent;
    private final @Nullable String key;
    private final int index;

    private Field(JsonNode json, @Nullable Field parent, @Nullable String key, int index) {
        this.json = json;
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    static Field root(JsonNode json) {
        Field root = new Field(json, null, null, 0);
        if (!json.isObject()) {
            throw root.refusal(ErrorCode.BAD_PARAMETER, "must be an object");
        }
        return root;
    }

    /** A body of any shape. */
    static Field any(JsonNode json) {
        return new Field(json, null, null, 0);
    }

    /** What stands here by itself, under the key {@code value}, or as such in an array of one. */
    Field bare() {
        Field only = json.isArray() && json.size() == 1 ? element(0) : this;
        Field value = only.json.isObject() ? only.at("value") : only;
        if (value.json.isMissingNode()) {
            throw value.refusal(ErrorCode.BAD_PARAMETER, "is required");
        }
        return value;
    }

    Field at(String name) {
        JsonNode child = json.get(name);
        return at(name, child == null ? MissingNode.getInstance() : child);
    }

    Field at(String name, JsonNode child) {
        return new Field(child, this, name, 0);
    }

    /** The field under the first key, or under the second if the first is absent. */
    Field either(String name, String otherName) {
        return at(json.hasNonNull(name) || !json.hasNonNull(otherName) ? name : otherName);
    }

    /** The keys of an object. */
    Set<String> names() {
        Set<String> names = new HashSet<>();
        json.fieldNames().forEachRemaining(names::add);
        return Collections.unmodifiableSet(names);
    }

    /** Missing, null or the empty string. */
    boolean absent() {
        return json.isMissingNode()
                || json.isNull()
                || (json.isTextual() && json.textValue().isEmpty());
    }

    /** The number of elements, where anything but an array stands for an array of one. */
    int size() {
        return json.isArray() ? json.size() : absent() ? 0 : 1;
    }

    Field element(int position) {
        return json.isArray() ? new Field(json.get(position), this, null, position) : this;
    }

    /** This field, which must be an object or absent. */
    Field object(ErrorCode code) {
        if (!json.isObject() && !absent()) {
            throw refusal(code, "must be an object");
        }
        return this;
    }

    /** The text of a string, number or boolean; empty when absent. */
    String text(ErrorCode code) {
        if (json.isTextual()) {
            return json.textValue();
        }
        if (json.isContainerNode()) {
            throw refusal(code, "must be text, a number or a boolean");
        }
        if (json.isBigDecimal()) {
            BigDecimal number = json.decimalValue();
            return Math.abs((long) number.scale()) <= Numbers.MAX_LENGTH ? number.toPlainString() : number.toString();
        }
        return absent() ? "" : json.asText();
    }

    String text(ErrorCode code, SizeLimits limits) {
        String text = text(code);
        int limit = limits.maxAttributeValueSize();
        if (text.length() > limit && text.codePointCount(0, text.length()) > limit) {
            throw refusal(ErrorCode.VALUE_TOO_LONG, "is longer than " + limit + " characters (maxAttributeValueSize)");
        }
        return text;
    }

    boolean isSet(String name, boolean byDefault) {
        if (!json.has(name)) {
            return byDefault;
        }
        Field field = at(name);
        String text = field.json.asText();
        if (!field.absent() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw field.refusal(ErrorCode.BAD_PARAMETER, "must be true or false");
        }
        return field.absent() ? byDefault : Boolean.parseBoolean(text);
    }

    /** The flag that two boolean keys spell; {@code onBoth} is the stronger one. */
    Flag flag(String pinnedKey, String ignoredKey, Flag onBoth) {
        boolean pinned = isSet(pinnedKey, false);
        boolean ignored = isSet(ignoredKey, false);
        return pinned && ignored ? onBoth : pinned ? Flag.PINNED : ignored ? Flag.IGNORED : Flag.NEUTRAL;
    }

    /** Epoch milliseconds; null when absent. */
    @Nullable
    Long time(String name) {
        return json.has(name) ? at(name).time() : null;
    }

    @Nullable
    Long time() {
        if (absent()) {
            return null;
        }
        Long time = json.isIntegralNumber() && json.canConvertToLong()
                ? Times.inRange(json.longValue())
                : Times.millis(text(ErrorCode.BAD_PARAMETER).strip());
        if (time == null) {
            throw refusal(
                    ErrorCode.BAD_PARAMETER, "must be a time such as 2025-03-04T09:30:00Z, or epoch milliseconds");
        }
        return time;
    }

    Refusal refusal(ErrorCode code, String cause) {
        return new Refusal(code, path() + ": " + cause);
    }

    private String path() {
        if (parent == null) {
            return "$";
        }
        return parent.path() + (key == null ? "[" + index + "]" : "." + Spelling.shortened(key));
    }
}
