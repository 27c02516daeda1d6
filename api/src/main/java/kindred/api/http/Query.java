package kindred.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A query string, read leniently: names and words ignore case (so {@code URI} is {@code uri}), an empty value is
 * absent, and a value of the wrong form is refused with 9001. Inject it to read the current request's.
 */
public class Query {
    public static final int MOST_PARAMETERS = 10_000;

    private static final int MOST_LISTED = 100_000;

    private final Map<String, List<String>> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Query() {}

    /** Reads text in the form of a query string, without the question mark. */
    public static Query parse(@Nullable String encoded) {
        Query query = new Query();
        try {
            new QueryStringDecoder(encoded == null ? "" : encoded, UTF_8, false, MOST_PARAMETERS, true)
                    .parameters()
                    .forEach(query::add);
        } catch (IllegalArgumentException badEscape) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The query string has a '%' that starts no valid escape");
        }
        return query;
    }

    /** One parameter with these values, as they are. */
    public static Query of(String name, List<String> values) {
        Query query = new Query();
        query.add(name, values);
        return query;
    }

    /** Reads a form as a query string. It may be large, so it is decoded where it lies, and the bytes are of no use afterwards. */
    public static Query ofForm(byte[] form) {
        Query query = new Query();
        for (int start = 0, fields = 0; start < form.length && fields < MOST_PARAMETERS; fields++) {
            int end = find(form, '&', start, form.length);
            int equals = find(form, '=', start, end);
            if (equals + 1 < end) {
                query.add(decode(form, start, equals), List.of(decode(form, equals + 1, end)));
            }
            start = end + 1;
        }
        return query;
    }

    private void add(String name, List<String> values) {
        for (String value : values) {
            if (!value.isEmpty()) {
                parameters.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
            }
        }
    }

    private static int find(byte[] form, char wanted, int from, int to) {
        int at = from;
        while (at < to && form[at] != wanted) {
            at++;
        }
        return at;
    }

    private static String decode(byte[] form, int from, int to) {
        int length = 0;
        for (int at = from; at < to; at++) {
            int next = form[at] == '+' ? ' ' : form[at];
            if (next == '%') {
                if (at + 2 >= to || !HexFormat.isHexDigit(form[at + 1]) || !HexFormat.isHexDigit(form[at + 2])) {
                    throw new Refusal(ErrorCode.BAD_PARAMETER, "The form has a '%' that starts no valid escape");
                }
                next = HexFormat.fromHexDigit(form[at + 1]) << 4 | HexFormat.fromHexDigit(form[at + 2]);
                at += 2;
            }
            form[from + length++] = (byte) next;
        }
        return new String(form, from, length, UTF_8);
    }

    /** These parameters, and the named keys of a JSON object where the query lacks them. An array repeats its key. */
    public Query orElse(JsonNode body, List<String> names) {
        Query both = new Query();
        both.parameters.putAll(parameters);
        for (String name : names) {
            JsonNode given = body.path(name);
            List<JsonNode> items = given.isArray() ? given.valueStream().toList() : List.of(given);
            if (items.stream().anyMatch(JsonNode::isContainerNode)) {
                throw refusal(name, "must be text or a number");
            }
            List<String> values = items.stream()
                    .map(item -> item.asText(""))
                    .filter(value -> !value.isEmpty())
                    .toList();
            if (!values.isEmpty()) {
                both.parameters.putIfAbsent(name, values);
            }
        }
        return both;
    }

    /** The parameter's first value. */
    public Optional<String> text(String name) {
        return all(name).stream().findFirst();
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> refusal(name, "is required"));
    }

    /** The values of a repeated parameter, each whole. */
    public List<String> all(String name) {
        return List.copyOf(parameters.getOrDefault(name, List.of()));
    }

    /** The items of a parameter that is repeated, comma-separated, or both. */
    public List<String> list(String name) {
        if (all(name).stream().flatMapToInt(String::chars).filter(c -> c == ',').count() >= MOST_LISTED) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER, "The parameter '" + name + "' lists more than " + MOST_LISTED + " items");
        }
        return all(name).stream()
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean flag(String name, boolean fallback) {
        return switch (text(name).orElse(String.valueOf(fallback)).strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw refusal(name, "must be true or false");
        };
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public int integer(String name, int fallback, int min, int max) {
        long number = number(name).orElse(fallback);
        if (number < min || number > max) {
            throw refusal(name, "must be from " + min + " to " + max);
        }
        return (int) number;
    }

    /** A whole number of any size, such as a time. */
    public OptionalLong number(String name) {
        try {
            return text(name).stream()
                    .mapToLong(value -> Long.parseLong(value.strip()))
                    .findFirst();
        } catch (NumberFormatException notANumber) {
            throw refusal(name, "must be a whole number");
        }
    }

    public OptionalDouble decimal(String name) {
        Optional<String> value = text(name).map(String::strip);
        if (value.isPresent()
                && !value.get().matches("[+-]?([0-9]{1,30}(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]{1,2})?")) {
            throw refusal(name, "must be a number");
        }
        return value.stream().mapToDouble(Double::parseDouble).findFirst();
    }

    /** A constant of the fallback's enum. Underscores do not count, so {@code notActive} is {@code NOT_ACTIVE}. */
    public <E extends Enum<E>> E word(String name, E fallback) {
        String given = text(name).orElse(fallback.name()).strip().replace("_", "");
        List<E> words = List.of(fallback.getDeclaringClass().getEnumConstants());
        return words.stream()
                .filter(word -> word.name().replace("_", "").equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(
                        () -> refusal(name, "must be one of " + words.toString().toLowerCase(Locale.ROOT)));
    }

    private static Refusal refusal(String name, String fault) {
        return new Refusal(ErrorCode.BAD_PARAMETER, "The parameter '" + name + "' " + fault);
    }
}
