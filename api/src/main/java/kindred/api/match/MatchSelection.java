package kindred.api.match;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.api.http.Query;
import kindred.api.search.SearchRequest;
import kindred.engine.GroupStatus;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.filter.MatchFacts;
import kindred.model.filter.ObjectSubject;
import kindred.model.filter.Subjects;
import kindred.model.filter.ValueRank;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.PotentialMatches.Match;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.search.MatchTotals;
import kindred.pipeline.search.SearchQuery;
import kindred.store.Pair;

/** The parameters that narrow, order and page a list of potential matches. */
final class MatchSelection {
    private enum Order {
        ASC,
        DESC
    }

    private final Tenant tenant;
    private final Query query;
    private final Transactions transactions;
    private final SearchQuery wanted;
    private final Subjects subjects;

    MatchSelection(Tenant tenant, Query query, Transactions transactions) {
        this.tenant = tenant;
        this.query = query;
        this.transactions = transactions;
        this.wanted = new SearchRequest(query).query(Activeness.ALL);
        this.subjects = tenant.subjects();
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
        long now = transactions.now();
        Map<ObjectId, MatchFacts> facts = MatchFacts.neededBy(wanted.filter())
                ? transactions.read(
                        tenant,
                        session -> MatchTotals.of(
                                session,
                                all.stream()
                                        .map(match -> match.profile().entity())
                                        .toList()))
                : Map.of();
        Set<String> sources = query.list("sources").stream()
                .map(source -> tenant.configuration().source(source).name())
                .collect(Collectors.toSet());
        List<Match> matches = all.stream()
                .filter(match -> !rules(match).isEmpty())
                .filter(match ->
                        wanted.activeness().admits(match.profile().entity().activeAt(now)))
                .filter(match -> wanted.filter()
                        .test(subject(match)
                                .withMatches(facts.getOrDefault(
                                        match.profile().entity().id(), MatchFacts.NONE))))
                .filter(match -> sources.isEmpty()
                        || match.profile().entity().records().stream()
                                .anyMatch(
                                        record -> sources.contains(record.key().source())))
                .sorted(order(query.word("order", Order.DESC) == Order.DESC))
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

    private ObjectSubject subject(Match match) {
        return subjects.of(match.profile()).ovOnly(wanted.byOv());
    }

    private Comparator<Match> order(boolean descending) {
        String sort = query.text("sort").orElse("");
        if (!sort.startsWith("attributes.")) {
            return descending ? byPair().reversed() : byPair();
        }
        Comparator<ValueRank> order = ValueRank.order(descending);
        IdentityHashMap<Match, Optional<ValueRank>> ranks = new IdentityHashMap<>();
        Function<Match, Optional<ValueRank>> rank = match -> subject(match).values(sort).stream()
                .filter(value -> !value.alias())
                .map(ValueRank::of)
                .min(order);
        return Comparator.comparing(
                match -> ranks.computeIfAbsent(match, rank).orElse(null), Comparator.nullsLast(order));
    }

    private Comparator<Match> byPair() {
        return switch (query.text("sort").orElse("").replace("relevanceScores.", "")) {
            case "score" -> Comparator.comparingDouble(match -> match.lastHop().score());
            case "relevance" ->
                Comparator.comparingDouble(match -> match.lastHop().relevance().orElse(-1));
            case "actionLabel" ->
                Comparator.comparing(match -> PairJson.mostRelevant(rules(match))
                        .map(RuleScore::actionLabel)
                        .orElse(""));
            default -> Comparator.comparingInt(unused -> 0);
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
