package kindred.pipeline.reconcile;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Filter;
import kindred.model.filter.Subjects;
import kindred.model.profile.ProfileValue;
import kindred.pipeline.names.NameWords;
import kindred.pipeline.reconcile.Criterion.Given;
import kindred.pipeline.reconcile.Criterion.Kind;
import kindred.pipeline.reconcile.Criterion.Qualifier;

/**
 * How well entities meet the criteria of one query.
 *
 * @param ids the contributors that the query's texts are the ids of
 */
record Agreement(Inquiry inquiry, Map<String, ObjectId> ids, Comparisons comparisons) {
    /** From here up a value counts as agreeing, for {@code required} and for the quantifier "none". */
    static final double ENOUGH = 0.75;

    /** The filter that finds a value as it is written. */
    static Filter literally(Inquiry inquiry, EntityType type, Criterion criterion, Given value) {
        boolean wildcard = criterion.qualifier() == Qualifier.WILDCARD;
        return criterion.kind() == Kind.PROPERTY
                ? inquiry.property(type, criterion).filter(value.text(), wildcard)
                : Filter.parse(Property.condition(Subjects.LABEL, value.text(), wildcard));
    }

    /** From 0 to 1; empty where the entity has no value that could agree or differ. */
    OptionalDouble of(Criterion criterion, Golden golden) {
        if (criterion.kind() == Kind.PROPERTY
                && criterion.quantifier() != Criterion.Quantifier.NONE
                && golden.values(inquiry.property(golden.type(), criterion), true)
                        .isEmpty()) {
            return OptionalDouble.empty();
        }
        DoubleSummaryStatistics values = criterion.values().stream()
                .mapToDouble(value -> of(criterion, value, golden))
                .summaryStatistics();
        return OptionalDouble.of(
                switch (criterion.quantifier()) {
                    case ANY -> values.getMax();
                    case ALL -> values.getMin();
                    case NONE -> values.getMax() >= ENOUGH ? 0 : 1;
                });
    }

    private double of(Criterion criterion, Given value, Golden golden) {
        if (criterion.kind() != Kind.PROPERTY) {
            ObjectId id = ids.get(value.idOrText());
            if (id != null && golden.profile().entity().contributorIds().contains(id)) {
                return 1;
            }
        }
        boolean literal = criterion.qualifier().literal();
        return switch (criterion.kind()) {
            case ID -> 0;
            case NAME -> literal ? has(criterion, value, golden) : likeness(value, golden);
            case PROPERTY -> ofProperty(criterion, value, golden, literal);
        };
    }

    private double likeness(Given value, Golden golden) {
        List<String> alone = NameWords.of(value.text());
        List<String> completed = inquiry.words(value.text(), golden.type());
        return Math.max(golden.likeness(alone), completed.equals(alone) ? 0 : golden.likeness(completed));
    }

    private double ofProperty(Criterion criterion, Given value, Golden golden, boolean literal) {
        Property property = inquiry.property(golden.type(), criterion);
        List<Golden.Value> own = golden.values(property, true);
        if (value.id() != null && property.target(golden.type()).isPresent()) {
            return refersTo(golden, property, value.id()) ? 1 : 0;
        }
        if (own.isEmpty()) {
            return 0;
        }
        double equal = has(criterion, value, golden);
        if (literal || equal == 1) {
            return equal;
        }
        if (criterion.qualifier() == Qualifier.FUZZY) {
            List<String> words = NameWords.of(value.text());
            return own.stream()
                    .mapToDouble(one -> NameWords.likeness(words, NameWords.of(one.text())))
                    .max()
                    .orElse(0);
        }
        String folded = NameWords.fold(value.text());
        return own.stream().anyMatch(one -> NameWords.fold(one.text()).equals(folded))
                ? 1
                : comparisons.agreement(property, value, golden);
    }

    /** Also by an id that the referenced entity had before a merge. */
    private static boolean refersTo(Golden golden, Property property, String id) {
        Optional<ObjectId> contributor = ObjectId.parseEntityUri(id);
        return golden.values(property, true).stream().anyMatch(one -> id.equals(one.entity()))
                || golden.profile().attributes().getOrDefault(property.id(), List.of()).stream()
                        .flatMap(one -> one instanceof ProfileValue.Nested nested
                                ? nested.references().stream()
                                : Stream.empty())
                        .filter(reference ->
                                !reference.relation().endedAt(golden.profile().now()))
                        .anyMatch(reference -> contributor
                                .filter(reference.target().contributorIds()::contains)
                                .isPresent());
    }

    private double has(Criterion criterion, Given value, Golden golden) {
        return literally(inquiry, golden.type(), criterion, value).test(golden.subject()) ? 1 : 0;
    }
}
