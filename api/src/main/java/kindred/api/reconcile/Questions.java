package kindred.api.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.config.ValueType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.pipeline.Item;
import kindred.pipeline.reconcile.Criterion;
import kindred.pipeline.reconcile.Criterion.Given;
import kindred.pipeline.reconcile.Criterion.Kind;
import kindred.pipeline.reconcile.Criterion.Qualifier;
import kindred.pipeline.reconcile.Criterion.Quantifier;
import kindred.pipeline.reconcile.Question;

/**
 * Reads batches of queries. A client loses the whole batch to an error status, so a query of the wrong form is refused by
 * itself, unless all are. No message quotes a value.
 */
final class Questions {
    static final int BATCH_SIZE = 50;
    static final int MOST_RESULTS = 100;
    static final int USUAL_RESULTS = 10;

    /** A way to compare, as property suggest lists it. */
    record NamedQualifier(String id, String name, Qualifier qualifier) {}

    static final List<NamedQualifier> QUALIFIERS = List.of(
            new NamedQualifier("ExactMatch", "Exact match", Qualifier.EXACT),
            new NamedQualifier("WildcardMatch", "Wildcard match", Qualifier.WILDCARD),
            new NamedQualifier("FuzzyMatch", "Fuzzy match", Qualifier.FUZZY));

    private static final List<String> STABLE_KEYS = List.of("query", "type", "type_strict", "limit", "properties");
    private static final List<String> DRAFT_KEYS = List.of("conditions", "type", "limit", "lang", "dir");

    private Questions() {}

    /** In the order of the batch's keys. */
    static List<Item<Question>> stable(JsonNode batch) {
        require(batch.isObject(), "queries", "must be an object that has a query under each key");
        return all(
                batch.size(),
                batch.propertyStream()
                        .map(entry -> () -> stable(entry.getValue(), "queries." + Spelling.shortened(entry.getKey()))));
    }

    static List<Item<Question>> draft(JsonNode body) {
        JsonNode batch = body.path("queries");
        require(batch.isArray(), "$.queries", "must be an array of queries");
        return all(
                batch.size(),
                IntStream.range(0, batch.size()).mapToObj(i -> () -> draft(batch.get(i), "$.queries[" + i + "]")));
    }

    static void require(boolean holds, String place, String fault) {
        if (!holds) {
            throw refusal(place, fault);
        }
    }

    static void requireAtMost(int most, int size, String things) {
        if (size > most) {
            throw new Refusal(
                    ErrorCode.RECONCILIATION_TOO_LARGE,
                    "The request has " + size + " " + things + "; send " + most + " at most");
        }
    }

    private static List<Item<Question>> all(int size, Stream<Supplier<Question>> readings) {
        requireAtMost(BATCH_SIZE, size, "queries");
        List<Item<Question>> items = readings.map(Item::attempt).toList();
        if (size > 0 && Item.accepted(items).isEmpty()) {
            throw ((Item.Refused<Question>) items.get(0)).refusal();
        }
        return items;
    }

    private static Question stable(JsonNode query, String place) {
        requireKeys(query, STABLE_KEYS, place);
        List<Criterion> criteria = new ArrayList<>();
        if (query.hasNonNull("query")) {
            criteria.add(Criterion.name(text(query.get("query"), place + ".query")));
        }
        JsonNode properties = query.path("properties");
        require(!query.hasNonNull("properties") || properties.isArray(), place + ".properties", "must be an array");
        for (int i = 0; i < properties.size(); i++) {
            JsonNode property = properties.get(i);
            String at = place + ".properties[" + i + "]";
            String id = text(property.path("pid"), at + ".pid");
            criteria.add(criterion(Kind.PROPERTY, id, values(property.path("v"), at + ".v"), property, at));
        }
        require(!criteria.isEmpty(), place, "needs 'query' or some 'properties'");
        List<String> types = items(query.path("type"))
                .map(type -> text(type, place + ".type"))
                .toList();
        return question(types, query, criteria, place);
    }

    private static Question draft(JsonNode query, String place) {
        requireKeys(query, DRAFT_KEYS, place);
        JsonNode conditions = query.path("conditions");
        require(
                conditions.isArray() && !conditions.isEmpty(),
                place + ".conditions",
                "must be an array of one or more");
        List<Criterion> criteria = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            JsonNode condition = conditions.get(i);
            String at = place + ".conditions[" + i + "]";
            Kind kind = word(condition.path("matchType"), Kind.values(), at + ".matchType");
            String id = kind == Kind.PROPERTY ? text(condition.path("propertyId"), at + ".propertyId") : "";
            criteria.add(
                    criterion(kind, id, values(condition.path("propertyValue"), at + ".propertyValue"), condition, at));
        }
        List<String> types = query.hasNonNull("type") ? List.of(text(query.get("type"), place + ".type")) : List.of();
        return question(types, query, criteria, place);
    }

    private static Question question(List<String> types, JsonNode query, List<Criterion> criteria, String place) {
        JsonNode limit = query.path("limit");
        boolean limited = query.hasNonNull("limit");
        require(
                !limited || (limit.isNumber() && limit.asDouble() >= 1),
                place + ".limit",
                "must be a number from 1 up");
        return new Question(
                types.stream().filter(type -> !type.isBlank()).toList(),
                limited ? (int) Math.min(MOST_RESULTS, limit.asDouble()) : USUAL_RESULTS,
                criteria);
    }

    /** Both versions take both spellings of the controls. */
    private static Criterion criterion(Kind kind, String property, List<Given> values, JsonNode json, String place) {
        JsonNode required = json.path("required");
        require(!json.hasNonNull("required") || required.isBoolean(), place + ".required", "must be true or false");
        Quantifier quantifier = Stream.of("matchQuantifier", "match_quantifier")
                .filter(json::hasNonNull)
                .map(key -> word(json.get(key), Quantifier.values(), place + "." + key))
                .findFirst()
                .orElse(Quantifier.ANY);
        Qualifier qualifier = Stream.of("matchQualifier", "match_qualifier")
                .filter(json::hasNonNull)
                .map(key -> qualifier(json.get(key), place + "." + key))
                .findFirst()
                .orElse(Qualifier.RULES);
        return new Criterion(kind, property, values, required.asBoolean(), quantifier, qualifier);
    }

    private static Qualifier qualifier(JsonNode json, String place) {
        return QUALIFIERS.stream()
                .filter(known -> known.id.equalsIgnoreCase(json.asText()))
                .map(NamedQualifier::qualifier)
                .findFirst()
                .orElseThrow(() -> refusal(
                        place,
                        "must be one of "
                                + QUALIFIERS.stream().map(NamedQualifier::id).toList()));
    }

    private static List<Given> values(JsonNode json, String place) {
        require(!json.isMissingNode(), place, "is required");
        return items(json).map(value -> value(value, place)).toList();
    }

    private static Given value(JsonNode json, String place) {
        if (json.isObject()) {
            String id = text(json.path("id"), place + ".id");
            return new Given(json.path("name").isTextual() ? json.get("name").asText() : id, id);
        }
        require(
                json.isValueNode(),
                place,
                "must be text, a number, a boolean, an object with an id, or an array of them");
        // A spreadsheet's 12345 may come as 12345.0.
        String text = json.isFloatingPointNumber()
                ? Objects.requireNonNullElse(ValueType.INTEGER.spelling(json.asText()), json.asText())
                : json.asText();
        return new Given(text, null);
    }

    private static Stream<JsonNode> items(JsonNode json) {
        return (json.isArray() ? json.valueStream() : Stream.of(json))
                .filter(item -> !item.isNull() && !item.isMissingNode());
    }

    private static <E extends Enum<E>> E word(JsonNode json, E[] words, String place) {
        return Stream.of(words)
                .filter(word -> word.name().equalsIgnoreCase(json.asText()))
                .findFirst()
                .orElseThrow(() -> refusal(
                        place, "must be one of " + Arrays.toString(words).toLowerCase(Locale.ROOT)));
    }

    private static String text(JsonNode json, String place) {
        require(json.isTextual(), place, "must be text");
        return json.asText();
    }

    private static void requireKeys(JsonNode query, List<String> known, String place) {
        require(query.isObject(), place, "must be an object");
        query.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw refusal(place, "has an " + Spelling.unknown("key", key, known));
            }
        });
    }

    private static Refusal refusal(String place, String fault) {
        return new Refusal(ErrorCode.BAD_RECONCILIATION, place + " " + fault);
    }
}
