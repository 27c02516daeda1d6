package kindred.files.mapping;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import kindred.files.DateStyle;
import kindred.model.config.ValueType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.Verbatim;

/** Reads numbers and truth values as people write them. What can be read in two ways, like 1,234, is left to be refused. */
final class TypedValues {
    private static final Set<String> NOTHING = Set.of("n/a", "#n/a", "na", "nan", "null", "none", "\\n", "-", "?");
    private static final Set<String> YES = Set.of("yes", "y", "t", "1");
    private static final Set<String> NO = Set.of("no", "n", "f", "0");
    private static final Pattern DECIMAL_POINT = Pattern.compile(
            "[+-]?\\d{1,3}(?:(?:,\\d{3}){1,9}\\.\\d+|(?:,\\d{3}){2,9}|(?:[ ']\\d{3}){1,9}(?:\\.\\d+)?)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile(
            "[+-]?(?:\\d{1,3}(?:(?:[. ]\\d{3}){1,9},\\d+|(?:\\.\\d{3}){2,9})|(?![1-9]\\d{0,2},\\d{3}$)\\d+,\\d+)");

    private TypedValues() {}

    /** Empty for a word that stands for no value. A date is kept even if the calendar lacks it, since it is still evidence. */
    static TextNode value(ValueType type, String attribute, String text) {
        String spelt = spelling(type, attribute, text);
        boolean date = type == ValueType.DATE || type == ValueType.TIMESTAMP;
        return date && type.spelling(spelt) == null ? new Verbatim(spelt) : new TextNode(spelt);
    }

    private static String spelling(ValueType type, String attribute, String text) {
        if (type == ValueType.STRING || type == ValueType.BLOB) {
            return text;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        if (NOTHING.contains(lower)) {
            return "";
        }
        if (type == ValueType.BOOLEAN) {
            return YES.contains(lower) ? "true" : NO.contains(lower) ? "false" : text;
        }
        if (type.isNumeric()) {
            return DECIMAL_POINT.matcher(text).matches()
                    ? text.replaceAll("[, ']", "")
                    : DECIMAL_COMMA.matcher(text).matches()
                            ? text.replaceAll("[. ]", "").replace(',', '.')
                            : text;
        }
        if (DateStyle.isOpen(text)) {
            throw new Refusal(
                    ErrorCode.BAD_ATTRIBUTE,
                    "The date for " + attribute
                            + " can be read day first or month first; give its column a dateFormat in the mapping");
        }
        return text;
    }
}
