package kindred.api.match;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.api.http.Query;
import kindred.engine.GroupStatus;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenant;
import kindred.pipeline.read.PotentialMatches.Match;
import kindred.store.Pair;

/** The parameters that narrow, order and page a list of potential matches. */
final class MatchSelection {
    private enum Activeness {
        ALL,
        ACTIVE,
        NOT_ACTIVE
    }

    private enum Order {
        ASC,
        DESC
    }

    private final Tenant tenant;
    private final Query query;
    private final long now;

    MatchSelection(Tenant tenant, Query query, long now) {
        this.tenant = tenant;
        this.query = query;
        this.now = now;
        if (query.text("filter").isPresent()) {
            throw new Refusal(ErrorCode.UNSUPPORTED, "Kindred does not support 'filter' on matches");
        }
    }

    /** The rules of a match's last hop that the request asks for. */
    List<RuleScore> rules(Match match) {
        List<String> uris = query.list("rules");
        return match.lastHop().rules().stream()
                .filter(rule -> uris.isEmpty() || uris.contains(rule.uri()))
                .filter(rule -> query.text("type")
                        .map(type -> ofType(match.lastHop(), rule, type))
                        .orElse(true))
                .toList();
    }

    List<Match> page(List<Match> all) {
        Activeness activeness = query.word("activeness", Activeness.ALL);
        Set<String> sources = query.list("sources").stream()
                .map(source -> tenant.configuration().source(source).name())
                .collect(Collectors.toSet());
        List<Match> matches = all.stream()
                .filter(match -> !rules(match).isEmpty())
                .filter(match -> activeness == Activeness.ALL
                        || match.profile().entity().activeAt(now) == (activeness == Activeness.ACTIVE))
                .filter(match -> sources.isEmpty()
                        || match.profile().entity().records().stream()
                                .anyMatch(
                                        record -> sources.contains(record.key().source())))
                .sorted(query.word("order", Order.DESC) == Order.DESC ? order().reversed() : order())
                .toList();
        int max = query.integer("max", query.integer("limit", 200, 1, Integer.MAX_VALUE), 1, Integer.MAX_VALUE);
        int offset = query.text("showObject")
                .flatMap(ObjectId::parseEntityUri)
                .flatMap(id -> IntStream.range(0, matches.size())
                        .filter(i -> matches.get(i)
                                .profile()
                                .entity()
                                .contributorIds()
                                .contains(id))
                        .boxed()
                        .findFirst())
                .map(position -> position - position % max)
                .orElseGet(() -> query.integer("offset", 0, 0, Integer.MAX_VALUE));
        return matches.stream().skip(offset).limit(max).toList();
    }

    private Comparator<Match> order() {
        return switch (query.text("sort").orElse("").replace("relevanceScores.", "")) {
            case "score" -> Comparator.comparingDouble(match -> match.lastHop().score());
            case "relevance" ->
                Comparator.comparingDouble(match -> match.lastHop().relevance().orElse(-1));
            case "actionLabel" ->
                Comparator.comparing(match -> PairJson.mostRelevant(rules(match))
                        .map(RuleScore::actionLabel)
                        .orElse(""));
            default -> (one, other) -> 0;
        };
    }

    private static boolean reached(GroupStatus group, double relevance, String type) {
        return group.definition().settings().thresholds().stream()
                .anyMatch(threshold -> threshold.type().equalsIgnoreCase(type)
                        && relevance >= threshold.low()
                        && relevance <= threshold.high());
    }

    /** A relevance-based rule is also of the type of the threshold that its score reached. */
    private boolean ofType(Pair pair, RuleScore rule, String type) {
        return tenant.rules().forType(pair.type()).groups().stream()
                .filter(group -> group.uri().equals(rule.uri()))
                .anyMatch(group -> group.definition().type().equalsIgnoreCase(type)
                        || (rule.relevance() != null && reached(group, rule.relevance(), type)));
    }
}
