package kindred.pipeline.reconcile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Filter;
import kindred.model.filter.Subjects;
import kindred.pipeline.names.NameIndex;
import kindred.pipeline.names.Sought;
import kindred.pipeline.names.Sought.Hint;
import kindred.pipeline.reconcile.Criterion.Kind;
import kindred.pipeline.reconcile.Criterion.Quantifier;
import kindred.store.IdSet;

/**
 * Chooses the few entities that are worth loading for a query, from indexes alone.
 *
 * @param holders the entities that may pass a filter
 */
record Shortlists(NameIndex names, Function<Filter, IdSet> holders) {
    private static final ObjectId START = new ObjectId(0);
    /** The indexes know only equal values, so with properties more are loaded than are asked for. */
    private static final int SPARE = 15;
    /** Enough to see namesakes, however few candidates are asked for. */
    private static final int LEAST = 5;
    /** A value that so few entities have makes each a candidate, whatever its name. */
    private static final int TELLING = 5;
    /** More than all other criteria together can give. */
    private static final double REQUIRED = 1_000;

    /** Asks the database what it must. The search that is returned works in memory, on any thread. */
    Supplier<List<ObjectId>> of(Inquiry inquiry) {
        List<Hint> hints = inquiry.criteria().stream()
                .filter(criterion -> criterion.kind() == Kind.PROPERTY
                        || (criterion.kind() == Kind.NAME
                                && criterion.qualifier().literal()))
                .map(criterion -> hint(inquiry, criterion))
                .toList();
        int max = inquiry.criteria().size() > 1 || !hints.isEmpty()
                ? inquiry.limit() + SPARE
                : Math.max(inquiry.limit(), LEAST);
        List<Sought> sought = new ArrayList<>();
        for (String name : inquiry.names().isEmpty() ? List.of("") : inquiry.names()) {
            inquiry.types().stream()
                    .collect(Collectors.groupingBy(
                            type -> inquiry.words(name, type),
                            LinkedHashMap::new,
                            Collectors.mapping(EntityType::name, Collectors.toSet())))
                    .forEach((words, types) -> {
                        if (!words.isEmpty()) {
                            sought.add(new Sought(words, false, types, hints, max));
                        }
                    });
        }
        List<ObjectId> ids = new ArrayList<>();
        if (inquiry.names().isEmpty() && !hints.isEmpty()) {
            ids.addAll(byValues(inquiry, hints).after(START, max));
        }
        hints.stream()
                .filter(hint -> hint.bonus() > 0 && hint.holders().size() <= TELLING)
                .forEach(hint -> ids.addAll(hint.holders().after(START, TELLING)));
        return () -> Stream.concat(sought.stream().flatMap(name -> names.find(name).stream()), ids.stream())
                .distinct()
                .toList();
    }

    /** Narrows the entities of the types by one hint after another, the required and the rare first, while any are left. */
    private IdSet byValues(Inquiry inquiry, List<Hint> hints) {
        IdSet left = holders.apply(new Filter.Or(inquiry.types().stream()
                .map(type -> Filter.parse(Property.condition(Subjects.TYPE, type.uri(), false)))
                .toList()));
        boolean narrowed = false;
        for (Hint hint : hints.stream()
                .sorted(Comparator.<Hint>comparingDouble(hint -> -Math.abs(hint.bonus()))
                        .thenComparingLong(hint -> hint.holders().size()))
                .toList()) {
            IdSet fewer = hint.bonus() > 0 ? left.and(hint.holders()) : left.without(hint.holders());
            if (fewer.size() > 0) {
                left = fewer;
                narrowed = true;
            }
        }
        return narrowed ? left : new IdSet();
    }

    private Hint hint(Inquiry inquiry, Criterion criterion) {
        List<Filter> values = criterion.values().stream()
                .<Filter>map(value -> new Filter.Or(inquiry.types().stream()
                        .map(type -> Agreement.literally(inquiry, type, criterion, value))
                        .distinct()
                        .toList()))
                .toList();
        double bonus = criterion.required() ? REQUIRED : 1 / Scores.NAME_WEIGHT;
        return new Hint(
                holders.apply(
                        criterion.quantifier() == Quantifier.ALL ? new Filter.And(values) : new Filter.Or(values)),
                criterion.quantifier() == Quantifier.NONE ? -bonus : bonus);
    }
}
