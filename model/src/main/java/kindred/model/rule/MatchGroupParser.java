package kindred.model.rule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import org.jspecify.annotations.Nullable;

/** Reads one match group. Attributes, classes and action names are checked when the group is compiled. */
public final class MatchGroupParser {
    private static final int HIGHEST_SCORE = 100;
    private static final List<String> WITHOUT_EFFECT = List.of(
            "matchMethodMetadata",
            "documentTokenizer",
            "candidatesLookup",
            "postEvaluation",
            "matchPrerequisites",
            "aliasing",
            "crossTypeMatch");

    private MatchGroupParser() {}

    /** Empty when the group has no URI or no rule; every fault goes to {@code problems}. */
    public static Optional<MatchGroup> parse(JsonNode group, String jsonPath, Problems problems) {
        Place place = new Place(group, jsonPath, ErrorCode.BAD_RULE, problems);
        if (!group.isObject()) {
            place.error("a match group must be an object");
            return Optional.empty();
        }
        Optional<String> uri = place.either("uri", "URI").requiredText().map(String::strip);
        boolean negative = !place.at("negativeRule").empty();
        String type = type(place.at("type"), negative);
        String unsupported = unsupported(place, type);
        checkBoilerplate(place);
        RuleParser parser = new RuleParser();
        RuleNode.And rule = new RuleNode.And(List.of());
        Probabilistic probabilistic = null;
        if (unsupported != null) {
            problems.warning(ErrorCode.UNSUPPORTED, jsonPath, "the group is inactive: " + unsupported);
        } else if (negative) {
            if (!place.at("rule").empty()) {
                place.error("a group has either a rule or a negativeRule, not both");
            }
            rule = parser.negativeRule(place.at("negativeRule").under(ErrorCode.BAD_NEGATIVE_RULE));
        } else if (place.at("rule").empty()) {
            problems.error(ErrorCode.GROUP_WITHOUT_RULE, jsonPath, "the group has neither a rule nor a negativeRule");
            return Optional.empty();
        } else if (type.equals(MatchGroup.PROBABILISTIC)) {
            probabilistic = ProbabilisticParser.parse(place.at("rule"));
            rule = parser.probabilistic(place.at("rule"), probabilistic);
        } else {
            rule = parser.rule(place.at("rule"));
        }
        String name = uri.orElse("");
        MatchGroup parsed = new MatchGroup(
                name,
                place.at("label").text().orElse(name.substring(name.lastIndexOf('/') + 1)),
                type,
                place.at("scope").choice(Scope.ALL),
                place.at("useOvOnly").flag(false),
                negative,
                rule,
                probabilistic,
                parser.settings(),
                aliases(place.at("overrides").at("attributesMapping")),
                place.at("scoreStandalone").number(0, HIGHEST_SCORE),
                place.at("scoreIncremental").number(0, HIGHEST_SCORE),
                unsupported,
                jsonPath);
        return uri.isPresent() ? Optional.of(parsed) : Optional.empty();
    }

    private static String type(Place place, boolean negative) {
        String type = (negative ? place.text() : place.requiredText())
                .orElse(MatchGroup.SUSPECT)
                .strip();
        String folded = type.toLowerCase(Locale.ROOT);
        return MatchGroup.BUILT_IN_TYPES.contains(folded) ? folded : type;
    }

    private static @Nullable String unsupported(Place group, String type) {
        String method = group.at("matchMethod").text().orElse("").strip();
        if (!method.isEmpty() && !method.equalsIgnoreCase("rule_based")) {
            return "Kindred does not run the match method '" + method + "'";
        }
        if (type.equalsIgnoreCase("composite") || !group.at("methods").empty()) {
            return "Kindred does not run composite groups";
        }
        return ClassSpec.parse(group.either("documentComparator", "DocumentComparator"))
                .map(ClassSpec::simpleName)
                .filter(name -> !name.equals("AlwaysDocumentComparator"))
                .map(name -> "Kindred does not have the document comparator '" + name + "'")
                .orElse(null);
    }

    private static void checkBoilerplate(Place group) {
        Place service = group.at("matchServiceClass").under(ErrorCode.UNKNOWN_MATCH_SERVICE);
        ClassSpec.parse(service)
                .filter(spec -> !spec.simpleName().equals("InternalMatchService"))
                .ifPresent(spec -> service.error(
                        "unknown match service '" + spec.simpleName() + "'; the only one is 'InternalMatchService'"));
        for (String key : WITHOUT_EFFECT) {
            if (!group.at(key).empty()) {
                group.at(key).under(ErrorCode.UNSUPPORTED).warning("this is stored, but has no effect in Kindred");
            }
        }
    }

    private static List<MatchGroup.Alias> aliases(Place mapping) {
        List<MatchGroup.Alias> aliases = new ArrayList<>();
        for (Place entry : mapping.objects()) {
            Optional<AttributeName> name = entry.at("matchMethodAttribute").attribute();
            entry.at("dataModelAttribute")
                    .attribute()
                    .flatMap(attribute -> name.map(alias -> new MatchGroup.Alias(attribute, alias)))
                    .ifPresent(aliases::add);
        }
        return List.copyOf(aliases);
    }
}
