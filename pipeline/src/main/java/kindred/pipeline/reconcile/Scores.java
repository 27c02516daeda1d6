package kindred.pipeline.reconcile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import kindred.engine.Hit;
import kindred.engine.Outcome;
import kindred.engine.Verdict;
import kindred.model.config.Uris;
import kindred.pipeline.reconcile.Candidate.Feature;
import kindred.pipeline.reconcile.Criterion.Kind;

/** Turns the evidence and the rules' verdicts into ranked candidates. */
final class Scores {
    /** A name or an id counts as much as so many properties. */
    static final double NAME_WEIGHT = 2;

    /** A value that the entity lacks speaks against it half as much as one that differs. */
    private static final double MISSING_WEIGHT = 0.5;

    private static final double PASSING = 90;
    private static final double UNDER_REVIEW = 50;
    /** Clients sort by score and accept only the first, so an entity that passes must not be outscored by one that does not. */
    private static final double OUTRANKED = 0.89;

    private Scores() {}

    /** The best first. */
    static List<Candidate> of(Hearing hearing, Agreement agreement) {
        List<Candidate> candidates = new ArrayList<>();
        long passing = hearing.passing();
        boolean decided = hearing.decided();
        hearing.verdicts()
                .forEach((golden, verdict) -> candidate(golden, verdict, agreement, passing > 0, decided)
                        .ifPresent(candidates::add));
        return candidates.stream()
                .sorted(Comparator.comparingDouble(candidate -> -candidate.score()))
                .limit(agreement.inquiry().limit())
                .toList();
    }

    /** Empty for an entity that fails a required criterion, or that nothing speaks for. */
    private static Optional<Candidate> candidate(
            Golden golden, Verdict verdict, Agreement agreement, boolean anyPasses, boolean decided) {
        Map<String, Feature> features = new LinkedHashMap<>();
        double agreeing = 0;
        double all = 0;
        for (Criterion criterion : agreement.inquiry().criteria()) {
            OptionalDouble found = agreement.of(criterion, golden);
            if (criterion.required() && found.orElse(0) < Agreement.ENOUGH) {
                return Optional.empty();
            }
            double weight = found.isEmpty() ? MISSING_WEIGHT : criterion.kind() == Kind.PROPERTY ? 1 : NAME_WEIGHT;
            all += weight;
            agreeing += weight * found.orElse(0);
            found.ifPresent(value -> add(features, feature(agreement.inquiry(), criterion, golden, value)));
        }
        for (Hit hit : verdict.hits()) {
            if (!hit.grouping()) {
                String name = Uris.name(hit.rule().uri());
                double relevance = Objects.requireNonNullElse(hit.rule().relevance(), 1.0);
                add(features, new Feature("rule/" + name, hit.label().isEmpty() ? name : hit.label(), relevance));
            }
        }
        double share = agreeing / all;
        double floor = switch (verdict.outcome()) {
            case MERGE -> PASSING;
            case REVIEW -> UNDER_REVIEW;
            case NONE -> 0;
        };
        boolean passes = verdict.outcome() == Outcome.MERGE;
        double score = (floor + (100 - floor) * share) * (anyPasses && !passes ? OUTRANKED : 1);
        return score == 0
                ? Optional.empty()
                : Optional.of(new Candidate(
                        golden, Math.round(100 * score) / 100.0, passes && decided, List.copyOf(features.values())));
    }

    private static Feature feature(Inquiry inquiry, Criterion criterion, Golden golden, double value) {
        double rounded = Math.round(1_000 * value) / 1_000.0;
        return switch (criterion.kind()) {
            case NAME -> new Feature("name", "Name", rounded);
            case ID -> new Feature("id", "Id", rounded);
            case PROPERTY -> {
                Property property = inquiry.property(golden.type(), criterion);
                yield new Feature(property.id(), property.name(), rounded);
            }
        };
    }

    /** Ids are unique in a candidate, and a query may name a property twice. */
    private static void add(Map<String, Feature> features, Feature feature) {
        features.merge(feature.id(), feature, (one, other) -> one.value() >= other.value() ? one : other);
    }
}
