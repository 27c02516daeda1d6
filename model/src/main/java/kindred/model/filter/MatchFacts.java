package kindred.model.filter;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.RuleScore;
import org.jspecify.annotations.Nullable;

/**
 * What an entity's potential matches and marks add up to.
 *
 * @param score the highest score of a potential match
 * @param relevanceScores the distinct results of relevance-based rules, highest first
 */
public record MatchFacts(
        long matches,
        long notMatches,
        List<String> rules,
        @Nullable Double score,
        List<RuleScore> relevanceScores) implements Subject {
    public static final MatchFacts NONE = new MatchFacts(0, 0, List.of(), null, List.of());

    public static final String MATCHES = "matches";
    public static final String NOT_MATCHES = "notMatches";
    public static final String RULES = "matchRules";
    public static final String SCORE = "matchScore";
    public static final String RELEVANCE_SCORES = "relevanceScores";

    /** Whether the property is one of these facts. */
    public static boolean covers(String property) {
        return Set.of(MATCHES, NOT_MATCHES, RULES, SCORE).contains(ObjectSubject.canonical(property))
                || property.startsWith(RELEVANCE_SCORES + ".");
    }

    /** Whether the filter reads any of them. */
    public static boolean neededBy(Filter filter) {
        return filter.conditions().map(Condition::property).anyMatch(MatchFacts::covers);
    }

    /** The properties of one element of {@code relevanceScores}. */
    public static Subject of(RuleScore score) {
        return property -> Stream.ofNullable(
                        switch (property) {
                            case RELEVANCE_SCORES + ".matchRule" -> FieldValue.text(score.uri());
                            case RELEVANCE_SCORES + ".relevance" ->
                                score.relevance() == null ? null : FieldValue.number(score.relevance());
                            case RELEVANCE_SCORES + ".actionLabel" ->
                                score.actionLabel() == null ? null : FieldValue.text(score.actionLabel());
                            default -> null;
                        })
                .toList();
    }

    @Override
    public List<FieldValue> values(String property) {
        return switch (property) {
            case MATCHES -> List.of(FieldValue.number(matches));
            case NOT_MATCHES -> List.of(FieldValue.number(notMatches));
            case RULES -> rules.stream().map(FieldValue::text).toList();
            case SCORE -> score == null ? List.of() : List.of(FieldValue.number(score));
            default ->
                relevanceScores.stream()
                        .flatMap(one -> of(one).values(property).stream())
                        .toList();
        };
    }

    @Override
    public List<Subject> parts(String property) {
        return property.equals(RELEVANCE_SCORES)
                ? relevanceScores.stream().map(MatchFacts::of).toList()
                : List.of();
    }
}
