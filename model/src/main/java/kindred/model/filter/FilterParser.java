package kindred.model.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;

/** Reads one filter. Its messages give a position and never quote an argument, which may be a record value. */
final class FilterParser {
    static final int MAX_LENGTH = 100_000;
    static final int MAX_DEPTH = 50;
    static final int MAX_CONDITIONS = 1_000;
    private static final int LONGEST_NAME = 40;
    private static final String SAME_VALUE = "inSameAttributeValue";

    private final String text;
    private int at;
    private int conditions;

    FilterParser(String text) {
        this.text = text;
    }

    Filter parse() {
        if (text.length() > MAX_LENGTH) {
            throw fault(MAX_LENGTH, "a filter may have " + MAX_LENGTH + " characters at most");
        }
        Filter filter = disjunction(0);
        if (!atEnd()) {
            throw fault(at, text.charAt(at) == ')' ? "this ')' closes nothing" : "expected 'and' or 'or'");
        }
        return filter;
    }

    private Filter disjunction(int depth) {
        List<Filter> operands = new ArrayList<>();
        do {
            operands.add(conjunction(depth));
        } while (keyword("or"));
        return operands.size() == 1 ? operands.get(0) : new Filter.Or(List.copyOf(operands));
    }

    private Filter conjunction(int depth) {
        List<Filter> operands = new ArrayList<>();
        do {
            operands.add(factor(depth));
        } while (keyword("and"));
        return operands.size() == 1 ? operands.get(0) : new Filter.And(List.copyOf(operands));
    }

    private Filter factor(int depth) {
        skipSpace();
        int start = at;
        if (depth > MAX_DEPTH) {
            throw fault(start, "a filter may be nested " + MAX_DEPTH + " deep at most");
        }
        if (take('(')) {
            return group(depth);
        }
        if (keyword("not")) {
            return new Filter.Not(factor(depth + 1));
        }
        String name = text.substring(start, wordEnd());
        at += name.length();
        if (name.isEmpty() || name.length() > LONGEST_NAME || !take('(')) {
            throw fault(start, "expected a condition, such as equals(property,'value')");
        }
        return name.equalsIgnoreCase(SAME_VALUE) ? sameValue(start, group(depth)) : condition(start, name);
    }

    private Filter group(int depth) {
        Filter inner = disjunction(depth + 1);
        close("expected 'and', 'or' or ')'");
        return inner;
    }

    private Filter sameValue(int start, Filter operand) {
        List<String> properties = operand.conditions().map(Condition::property).toList();
        String parent = properties.get(0);
        for (String property : properties) {
            int shared = 0;
            while (shared < Math.min(parent.length(), property.length())
                    && parent.charAt(shared) == property.charAt(shared)) {
                shared++;
            }
            parent = parent.substring(0, parent.lastIndexOf('.', shared - 1) + 1);
        }
        if (parent.isEmpty() || parent.equals("attributes.")) {
            throw fault(start, SAME_VALUE + " takes conditions on the parts of one nested or reference attribute");
        }
        return new Filter.SameValue(parent.substring(0, parent.length() - 1), operand);
    }

    private Condition condition(int start, String name) {
        FilterFunction function = FilterFunction.named(name).orElseThrow(() -> fault(start, unknown(name)));
        if (++conditions > MAX_CONDITIONS) {
            throw fault(start, "a filter may have " + MAX_CONDITIONS + " conditions at most");
        }
        String property = argument();
        List<String> values = new ArrayList<>();
        while (take(',')) {
            values.add(argument());
        }
        close("expected ',' or ')'; a quote inside quotes is written \\'");
        if (!function.takes(values.size())) {
            throw fault(start, function.usage());
        }
        try {
            return new Condition(function, property, values);
        } catch (IllegalArgumentException unusable) {
            throw fault(start, String.valueOf(unusable.getMessage()));
        }
    }

    private String argument() {
        if (!atEnd() && (text.charAt(at) == '\'' || text.charAt(at) == '"')) {
            return quoted();
        }
        int start = at;
        while (at < text.length() && ",()".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw fault(start, "expected a property or a value");
        }
        return text.substring(start, at).strip();
    }

    private String quoted() {
        int start = at++;
        char quote = text.charAt(start);
        StringBuilder value = new StringBuilder();
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == quote) {
                return value.toString();
            }
            boolean escape = next == '\\' && at < text.length() && "'\"\\".indexOf(text.charAt(at)) >= 0;
            value.append(escape ? text.charAt(at++) : next);
        }
        throw fault(start, "this quote is never closed");
    }

    /** Published clients leave parentheses open at the end. */
    private void close(String otherwise) {
        if (!take(')') && !atEnd()) {
            throw fault(at, otherwise);
        }
    }

    private boolean keyword(String word) {
        skipSpace();
        boolean found = wordEnd() - at == word.length() && text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }

    private int wordEnd() {
        int end = at;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private boolean take(char wanted) {
        boolean found = !atEnd() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean atEnd() {
        skipSpace();
        return at == text.length();
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private static String unknown(String name) {
        return Spelling.unknown(
                "function",
                name,
                Stream.concat(
                                Arrays.stream(FilterFunction.values()).map(FilterFunction::spelling),
                                Stream.of(SAME_VALUE))
                        .toList());
    }

    private static Refusal fault(int index, String cause) {
        return new Refusal(ErrorCode.BAD_FILTER, "The filter is wrong at position " + (index + 1) + ": " + cause);
    }
}
