package kindred.pipeline.reconcile;

import java.util.List;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.pipeline.names.NameWords;
import kindred.pipeline.reconcile.Criterion.Kind;

/**
 * A query that makes sense for the tenant.
 *
 * @param types those that are asked for and have every property that is
 */
record Inquiry(Schema schema, List<EntityType> types, int limit, List<Criterion> criteria) {
    private static final int MOST_NAMES = 10;
    private static final int MOST_VALUES = 200;
    private static final int LONGEST_VALUE = 1_000;

    /** Refuses a query that cannot be answered. Blank values are as good as absent. */
    static Inquiry of(Question question, Schema schema) {
        List<Criterion> criteria = question.criteria().stream()
                .map(Criterion::withoutBlanks)
                .filter(criterion -> !criterion.values().isEmpty())
                .toList();
        List<EntityType> types = schema.holding(question.types());
        for (Criterion criterion : criteria) {
            types = criterion.kind() == Kind.PROPERTY ? having(criterion.property(), types, schema) : types;
        }
        Inquiry inquiry = new Inquiry(schema, types, question.limit(), criteria);
        List<Criterion.Given> values = criteria.stream()
                .flatMap(criterion -> criterion.values().stream())
                .toList();
        if (values.isEmpty()) {
            throw unusable("The query has neither a name nor a value");
        }
        if (values.size() > MOST_VALUES || inquiry.names().size() > MOST_NAMES) {
            throw unusable("A query may have " + MOST_NAMES + " names and " + MOST_VALUES + " values at most");
        }
        if (values.stream().anyMatch(value -> value.text().length() > LONGEST_VALUE)) {
            throw unusable("A name or a value may have " + LONGEST_VALUE + " characters at most");
        }
        return inquiry;
    }

    Stream<Criterion> of(Kind kind) {
        return criteria.stream().filter(criterion -> criterion.kind() == kind);
    }

    Property property(EntityType type, Criterion criterion) {
        return schema.property(type, criterion.property()).orElseThrow();
    }

    /** What the entity is said to be called. */
    List<String> names() {
        return of(Kind.NAME)
                .filter(Criterion::describes)
                .flatMap(criterion -> criterion.values().stream())
                .map(Criterion.Given::text)
                .toList();
    }

    /** The texts that may be ids of the entity, as any name may. */
    Stream<String> ids() {
        return criteria.stream()
                .filter(criterion -> criterion.kind() != Kind.PROPERTY)
                .flatMap(criterion -> criterion.values().stream())
                .map(Criterion.Given::idOrText);
    }

    /** The words of a name and of the parts of it that are given as properties: a column of surnames has only half. */
    List<String> words(String name, EntityType type) {
        List<String> parts = schema.nameParts(type).stream().map(Property::id).toList();
        return Stream.concat(
                        of(Kind.PROPERTY)
                                .filter(criterion -> criterion.describes()
                                        && parts.contains(
                                                property(type, criterion).id()))
                                .map(criterion -> criterion.values().get(0).text()),
                        Stream.of(name))
                .flatMap(text -> NameWords.of(text).stream())
                .distinct()
                .toList();
    }

    private static List<EntityType> having(String property, List<EntityType> types, Schema schema) {
        List<EntityType> having = types.stream()
                .filter(type -> schema.property(type, property).isPresent())
                .toList();
        if (having.isEmpty()) {
            throw unusable("The query names an "
                    + Spelling.unknown(
                            "property",
                            property,
                            types.stream()
                                    .flatMap(type -> schema.properties(type).stream())
                                    .map(Property::id)
                                    .toList()));
        }
        return having;
    }

    private static Refusal unusable(String cause) {
        return new Refusal(ErrorCode.BAD_RECONCILIATION, cause);
    }
}
