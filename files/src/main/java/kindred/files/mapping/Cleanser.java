package kindred.files.mapping;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.DictionaryListener;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.RegexLimitException;
import kindred.cleansers.plugin.UnknownClassException;
import kindred.cleansers.text.TextNormalizer;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.json.Json;
import kindred.tokenizers.MatchClasses;
import org.apache.commons.text.WordUtils;

/** Rewrites a value before it is stored: into none, one or several. */
record Cleanser(JsonNode written, Function<String, List<String>> step) {
    private static final int MOST_GROWTH = 10_000;
    private static final Map<String, UnaryOperator<String>> PLAIN = new TreeMap<>(Map.of(
            "upperCase", text -> text.toUpperCase(Locale.ROOT),
            "lowerCase", text -> text.toLowerCase(Locale.ROOT),
            "titleCase", text -> WordUtils.capitalize(text.toLowerCase(Locale.ROOT), ' ', '-', '\'', '\u2019'),
            "digits", text -> text.replaceAll("\\D", ""),
            "singleSpaces", text -> text.replaceAll("\\s+", " ")));

    static Optional<Cleanser> parse(JsonNode json, Consumer<String> faults) {
        try {
            return Optional.of(new Cleanser(json, step(json)));
        } catch (Refusal | BadParameterException | UnknownClassException wrong) {
            faults.accept(String.valueOf(wrong.getMessage()));
        } catch (PatternSyntaxException malformed) {
            faults.accept("'replace' is not a regular expression: " + malformed.getDescription());
        }
        return Optional.empty();
    }

    private static Function<String, List<String>> step(JsonNode json) {
        if (json.isTextual()) {
            UnaryOperator<String> plain = PLAIN.get(json.asText());
            if (plain == null) {
                throw wrong(Spelling.unknown("cleanser", json.asText(), PLAIN.keySet()));
            }
            return text -> List.of(plain.apply(text));
        }
        if (json.path("drop").isArray() && json.size() == 1) {
            Set<String> dropped = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            json.get("drop").forEach(word -> dropped.add(word.asText()));
            return text -> dropped.contains(text) ? List.of() : List.of(text);
        }
        if (json.path("replace").isTextual() && json.path("with").isTextual() && json.size() == 2) {
            return replacing(json.get("replace").asText(), json.get("with").asText());
        }
        if (json.path("class").isTextual()
                && json.size() == (json.path("parameters").isObject() ? 2 : 1)) {
            return matchCleanser(json.get("class").asText(), json.path("parameters"));
        }
        throw wrong("must be one of " + PLAIN.keySet()
                + ", {\"drop\":[...]}, {\"replace\",\"with\"} or {\"class\",\"parameters\"}");
    }

    /** In the replacement {@code $1} to {@code $9} are groups, and all else is literal. */
    private static Function<String, List<String>> replacing(String regex, String replacement) {
        Pattern pattern = Pattern.compile(regex);
        java.util.regex.Pattern group = java.util.regex.Pattern.compile("\\$([1-9])");
        if (group.matcher(replacement)
                .results()
                .anyMatch(found -> Integer.parseInt(found.group(1)) > pattern.groupCount())) {
            throw wrong("'with' names a group that 'replace' lacks");
        }
        return text -> {
            Matcher match = pattern.matcher(text);
            StringBuilder result = new StringBuilder();
            int done = 0;
            while (match.find()) {
                result.append(text, done, match.start())
                        .append(group.matcher(replacement)
                                .replaceAll(found -> java.util.regex.Matcher.quoteReplacement(
                                        Objects.toString(match.group(Integer.parseInt(found.group(1))), ""))));
                done = match.end();
                if (result.length() > done + MOST_GROWTH) {
                    throw wrong("A 'replace' cleanser makes a value more than " + MOST_GROWTH + " characters longer");
                }
            }
            return List.of(result.append(text, done, text.length()).toString());
        };
    }

    private static Function<String, List<String>> matchCleanser(String name, JsonNode given) {
        Parameters parameters = given.isObject()
                ? Parameters.of(Json.MAPPER.convertValue(given, new TypeReference<Map<String, Object>>() {}))
                : Parameters.NONE;
        MatchClass<MatchCleanser> type = MatchClasses.builtIn().get(MatchCleanser.KIND, name);
        for (String unknown : type.unknownParameters(parameters)) {
            throw wrong(Spelling.unknown("parameter", unknown, type.parameters()));
        }
        TextNormalizer normalizer = TextNormalizer.KEEP_DIACRITICS;
        MatchCleanser cleanser = type.create(
                parameters, MatchClasses.builtIn().context(Dictionaries.BUILT_IN, normalizer, new Strict()));
        return text -> {
            try {
                return cleanser.cleanse(normalizer.normalize(text));
            } catch (RegexLimitException gaveUp) {
                throw wrong("A regular expression of " + type.name() + " gave up on a value");
            }
        };
    }

    private static Refusal wrong(String message) {
        return new Refusal(ErrorCode.BAD_MAPPING, message);
    }

    private static final class Strict implements DictionaryListener {
        @Override
        public void missing(String dictionary) {
            throw wrong(Spelling.unknown("built-in dictionary", dictionary, Dictionaries.builtInNames()));
        }

        @Override
        public void badLine(String dictionary, int line, String fault) {
            throw wrong("line " + line + " of " + dictionary + ": " + fault);
        }
    }
}
