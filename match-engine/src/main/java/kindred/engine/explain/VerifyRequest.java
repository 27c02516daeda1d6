package kindred.engine.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.MatchGroupParser;

/**
 * The body of {@code _verifyMatches}.
 *
 * @param raw whether the two sides are serialized match documents, not entities
 * @param matchGroups to use in place of the configured ones; empty for none
 */
public record VerifyRequest(boolean raw, JsonNode first, JsonNode second, List<MatchGroup> matchGroups) {
    private static final int MOST_GROUPS = 200;

    /** Refuses a body that mixes the two modes, lacks a side or has a faulty match group. */
    public static VerifyRequest parse(JsonNode body) {
        boolean entities = body.hasNonNull("first") || body.hasNonNull("second");
        boolean raw = body.hasNonNull("firstDocument") || body.hasNonNull("secondDocument");
        if (entities == raw) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The body must have either 'first' and 'second', or 'firstDocument' and 'secondDocument'");
        }
        String suffix = raw ? "Document" : "";
        return new VerifyRequest(
                raw, side(body, "first" + suffix), side(body, "second" + suffix), groups(body.path("matchGroups")));
    }

    /** The URI of a side that names a stored entity, as text or as an object with {@code uri} and no attributes. */
    public static Optional<String> uriOf(JsonNode side) {
        JsonNode uri = side.isObject() && !side.has("attributes") ? side.path(side.has("URI") ? "URI" : "uri") : side;
        return uri.isTextual() ? Optional.of(uri.asText()) : Optional.empty();
    }

    private static JsonNode side(JsonNode body, String key) {
        if (!body.hasNonNull(key)) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER, "The body lacks '" + key + "': both sides of the pair are needed");
        }
        return body.path(key);
    }

    /** Reads the {@code matchGroups} of a request. */
    public static List<MatchGroup> groups(JsonNode list) {
        if (list.isMissingNode() || list.isNull()) {
            return List.of();
        }
        if (!list.isArray() || list.size() > MOST_GROUPS) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER, "'matchGroups' must be an array of at most " + MOST_GROUPS + " groups");
        }
        Problems problems = new Problems();
        List<MatchGroup> groups = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            MatchGroupParser.parse(list.get(i), "$.matchGroups[" + i + "]", problems)
                    .ifPresent(groups::add);
        }
        problems.refuseOnError("The request");
        return List.copyOf(groups);
    }
}
