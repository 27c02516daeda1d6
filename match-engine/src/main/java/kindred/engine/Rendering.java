package kindred.engine;

import java.util.Objects;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.text.TextNormalizer;
import kindred.model.config.Attribute;
import kindred.model.config.ValueType;
import kindred.model.lookup.Lookup;
import kindred.model.lookup.Lookups;
import kindred.model.tenant.LookupStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Turns an attribute's stored text into the text that rules see.
 *
 * @param lookupType null unless the attribute is a lookup and the tenant's strategy resolves lookups
 */
record Rendering(
        ValueType type, @Nullable String lookupType, boolean byCode, Lookups lookups, TextNormalizer normalizer) {

    static Rendering of(@Nullable Attribute attribute, Environment environment) {
        LookupStrategy strategy = environment.settings().lookupStrategy();
        return new Rendering(
                attribute == null ? ValueType.STRING : attribute.valueType(),
                attribute == null || strategy == LookupStrategy.NONE ? null : attribute.lookupCode(),
                strategy == LookupStrategy.LOOKUP_CODE,
                environment.lookups(),
                environment.normalizer());
    }

    ValueKind kind() {
        return switch (type) {
            case STRING, BLOB -> ValueKind.TEXT;
            case INTEGER, NUMBER -> ValueKind.NUMBER;
            case DATE, TIMESTAMP -> ValueKind.DATE;
            case BOOLEAN -> ValueKind.BOOLEAN;
        };
    }

    /** For a value that a rule lists, in any spelling that a record could use. */
    String listed(String given) {
        return text(Objects.requireNonNullElse(type.spelling(given), given));
    }

    String text(String stored) {
        Lookup lookup = lookupType == null
                ? null
                : lookups.resolve(lookupType, stored.strip()).orElse(null);
        if (lookup != null) {
            return normalizer.normalize(byCode ? lookup.code() : lookup.displayName());
        }
        String text = normalizer.normalize(stored);
        return type == ValueType.NUMBER ? withoutTrailingZeros(text) : text;
    }

    private static String withoutTrailingZeros(String number) {
        if (number.indexOf('.') < 1 || number.indexOf('e') >= 0) {
            return number;
        }
        int end = number.length();
        while (number.charAt(end - 1) == '0') {
            end--;
        }
        return number.substring(0, number.charAt(end - 1) == '.' ? end - 1 : end);
    }
}
