package kindred.pipeline.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kindred.model.entity.ObjectId;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;

/** Random records and filters over one small stock of awkward values, so that they often meet. */
final class RandomSearches {
    private static final String LONG = "x".repeat(120);
    private static final List<String> TEXTS = List.of(
            "Ann",
            "ANN",
            "ann",
            "Anne",
            "Anne Marie",
            "Marie ann",
            "(Ann) O'Neil",
            "McAnn",
            "Éva",
            "éva",
            "Иван",
            "李 明",
            "a\0b",
            "100%",
            "'; DROP TABLE x; --",
            "😀 x",
            LONG + "a",
            LONG + "B",
            "ann " + LONG + "a",
            "w ".repeat(5_119) + "zz");
    private static final List<String> NUMBERS =
            List.of("-3", "0", "1", "2", "2.5", "40", "9007199254740992", "9007199254740993");
    private static final List<String> DATES = List.of("1969-12-31", "1980-02-03", "2001-01-01");
    private static final List<String> PATTERNS =
            List.of("an", "an*", "*e", "?nn*", "mar an", "ann marie", "neil", "zz", "", "anme", LONG);
    private static final List<String> TEXT_PROPERTIES = List.of(
            "attributes",
            "attributes.First",
            "attributes.Last",
            "attributes.Address",
            "attributes.Address.City",
            "attributes.Use",
            "label",
            "tags",
            "nothing");
    private static final List<String> FUNCTIONS = List.of(
            "equals",
            "equalsCaseSensitive",
            "in",
            "startsWith",
            "containsWordStartingWith",
            "contains",
            "fullText",
            "equalsAnalyzed",
            "fuzzy",
            "lt",
            "lte",
            "gt",
            "gte");

    static final List<String> SORTS = List.of(
            "attributes.First",
            "attributes.Size",
            "attributes.Born",
            "attributes.Address.City",
            "attributes.Address",
            "label",
            "type",
            "uri",
            "sourceSystems",
            "updatedTime",
            "matches",
            "notMatches",
            "matchRules",
            "matchScore",
            "relevanceScores.relevance",
            "nothing");

    private final Random random;

    RandomSearches(long seed) {
        random = new Random(seed);
    }

    <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    Post person(String key) {
        List<String> values =
                new ArrayList<>(List.of("Email=e" + below(150), "Phone=p" + below(70), "TaxId=t" + below(70)));
        for (int i = below(7); i > 0; i--) {
            values.add(any(List.of(
                    "First=" + any(TEXTS), "Last=" + any(TEXTS), "Size=" + any(NUMBERS), "Born=" + any(DATES))));
        }
        Post post = Post.person(key, values.stream().distinct().toArray(String[]::new));
        for (int i = below(3); i > 0; i--) {
            post.at(
                    "place" + below(12),
                    "City=" + any(TEXTS),
                    "Street=" + any(TEXTS.subList(0, 4)),
                    "Use=" + any(TEXTS.subList(0, 4)));
        }
        return post.edit(json -> {
            if (below(8) == 0) {
                ((ObjectNode) json.at("/crosswalks/0")).put("deleteDate", "2001-01-01T00:00:00Z");
            }
            if (below(4) == 0) {
                json.putArray("tags").add(any(TEXTS.subList(0, 8)));
            }
        });
    }

    String filter(int depth, List<ObjectId> ids) {
        return switch (depth == 0 ? 5 : below(7)) {
            case 0, 1 -> "(" + filter(depth - 1, ids) + any(List.of(" and ", " or ")) + filter(depth - 1, ids) + ")";
            case 2 -> "not " + filter(depth - 1, ids);
            case 3 ->
                "inSameAttributeValue(" + text("attributes.Address.City") + any(List.of(" and ", " or ", " and not "))
                        + text(any(List.of("attributes.Address.Street", "attributes.Address.Use"))) + ")";
            default -> condition(ids);
        };
    }

    private String condition(List<ObjectId> ids) {
        return switch (below(10)) {
            case 0 -> ordered("attributes.Size", NUMBERS);
            case 1 ->
                ordered(any(List.of("attributes.Born", "attributes", "crosswalks.deleteDate", "activity_end")), DATES);
            case 2, 3 ->
                ordered(
                        any(List.of(
                                "matches",
                                "notMatches",
                                "matchScore",
                                "relevanceScores.relevance",
                                "crosswalks_count")),
                        NUMBERS.subList(0, 6));
            case 4 ->
                any(List.of(
                        "equals(type,Person)",
                        "equals(type,'" + Model.LOCATION + "')",
                        "equals(sourceSystems,crm)",
                        "startsWith(crosswalks.value,k1)",
                        "equals(matchRules,'" + Model.group("Phone") + "')",
                        "missing(matchRules)",
                        "equals(relevanceScores.actionLabel,close)",
                        "regexp(attributes.First,'a.+e')",
                        "contains(attributes.Born,'19*')",
                        "fullText(attributes,2)",
                        "changes(label)"));
            case 5 ->
                "in(" + any(List.of("id", "uri", "startObject", "endObject")) + ",'" + any(ids) + ","
                        + any(ids).entityUri() + "')";
            default -> text(any(TEXT_PROPERTIES));
        };
    }

    private String ordered(String property, List<String> values) {
        return below(5) == 0
                ? "range(" + property + "," + any(values) + "," + any(values) + ")"
                : any(List.of("equals", "lt", "lte", "gt", "gte", "startsWith")) + "(" + property + "," + any(values)
                        + ")";
    }

    private String text(String property) {
        return below(6) == 0
                ? any(List.of("exists(", "missing(")) + property + ")"
                : any(FUNCTIONS) + "(" + property + ",\""
                        + (below(2) == 0 ? any(TEXTS.subList(0, TEXTS.size() - 1)) : any(PATTERNS)) + "\")";
    }
}
