package kindred.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import kindred.model.config.BusinessConfiguration;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import kindred.model.tenant.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Reads the bodies and parameters of calls that name or change one crosswalk. Thread-safe. */
public final class CrosswalkParser {
    private final CrosswalkReader crosswalks;
    private final SizeLimits limits;

    public CrosswalkParser(BusinessConfiguration configuration, SizeLimits limits) {
        this.limits = limits;
        crosswalks = new CrosswalkReader(configuration, limits);
    }

    /** A crosswalk to add, which must have a value. */
    public CrosswalkInput parse(JsonNode json) {
        Field crosswalk = Field.root(json);
        key(crosswalk.at("value"));
        return crosswalks.ofEdit(crosswalk);
    }

    /** The crosswalk of an {@link Edit}. Each part may be empty. */
    public CrosswalkInput named(String source, String table, String value) {
        return crosswalks.ofEdit(Field.root(
                Json.object().put("type", source).put("sourceTable", table).put("value", value)));
    }

    /** From a body like {@code {"value":"c-2001"}}. */
    public String value(JsonNode json) {
        return key(Field.any(json).bare());
    }

    /** From a body like {@code {"value":"2025-04-01T00:00:00Z"}}; null for a null value. */
    public static @Nullable Long date(JsonNode json) {
        return Field.any(json).bare().time();
    }

    private String key(Field field) {
        String value = field.text(ErrorCode.BAD_PARAMETER, limits);
        if (CrosswalkReader.asksForSurrogate(value)) {
            throw field.refusal(ErrorCode.BAD_PARAMETER, "needs the record's key");
        }
        return value;
    }
}
