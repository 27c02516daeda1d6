package kindred.pipeline.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Condition;
import kindred.model.filter.FieldValue;
import kindred.model.filter.Filter;
import kindred.model.filter.FilterFunction;
import kindred.model.filter.MatchFacts;
import kindred.model.filter.ObjectSubject;
import kindred.model.filter.Subjects;
import kindred.model.filter.Words;
import kindred.store.IdSet;
import kindred.store.Relations;
import kindred.store.Session;
import kindred.store.Terms.Range;

/**
 * Answers a query from the index as far as that goes. Key ranges only narrow what is read: each value that is read is
 * judged by the condition itself, so the index cannot disagree with a filter in memory.
 */
final class Plan {
    /** So few candidates are cheaper to load than to narrow further. */
    private static final int FEW = 16;

    private static final int MOST_RANGES = 20_000;

    private final Catalog catalog;
    private final int budget;
    private boolean cutShort;

    /** A condition that needs more than {@code budget} rows stays undecided. */
    Plan(Catalog catalog, int budget) {
        this.catalog = catalog;
        this.budget = budget;
    }

    Bounds of(SearchQuery query) {
        Bounds bounds = of(query.filter());
        if (query.activeness() == Activeness.ALL) {
            return bounds;
        }
        if (bounds.atMost(FEW)) {
            return bounds.unsure();
        }
        Bounds inactive = Bounds.exactly(catalog.inactive());
        return bounds.and(query.activeness() == Activeness.ACTIVE ? inactive.not() : inactive);
    }

    /** Whether a larger budget would have decided more. */
    boolean cutShort() {
        return cutShort;
    }

    private Bounds of(Filter filter) {
        if (filter instanceof Filter.And and) {
            Bounds bounds = Bounds.ALL;
            for (Filter operand : and.operands().stream()
                    .sorted(Comparator.comparingInt(Plan::breadth))
                    .toList()) {
                if (bounds.atMost(FEW)) {
                    return bounds.unsure();
                }
                bounds = bounds.and(of(operand));
            }
            return bounds;
        }
        if (filter instanceof Filter.Or or) {
            return or.operands().stream().map(this::of).reduce(Bounds.NONE, Bounds::or);
        }
        if (filter instanceof Filter.Not not) {
            return of(not.operand()).not();
        }
        return filter instanceof Filter.SameValue same ? of(relaxed(same)).unsure() : of((Condition) filter);
    }

    /** A filter that an object passes whenever one of its values passes the given one. */
    private static Filter relaxed(Filter filter) {
        if (filter instanceof Filter.SameValue same) {
            return relaxed(same.operand());
        }
        if (filter instanceof Filter.And and) {
            return new Filter.And(and.operands().stream().map(Plan::relaxed).toList());
        }
        if (filter instanceof Filter.Or or) {
            return new Filter.Or(or.operands().stream().map(Plan::relaxed).toList());
        }
        return filter instanceof Condition condition && condition.function() != FilterFunction.MISSING
                ? filter
                : Filter.ALL;
    }

    /** A guess, by which the conditions that are likely to leave few candidates go first. */
    private static int breadth(Filter filter) {
        if (!(filter instanceof Condition condition)) {
            return 2;
        }
        if (condition.property().equals(Subjects.TYPE)
                || MatchFacts.covers(ObjectSubject.canonical(condition.property()))) {
            return 4;
        }
        return condition.function().equality() ? 0 : condition.function() == FilterFunction.STARTS_WITH ? 1 : 3;
    }

    private Bounds of(Condition condition) {
        String property = ObjectSubject.canonical(condition.property());
        Bounds accepted;
        if (condition.function() == FilterFunction.CHANGES) {
            accepted = Bounds.NONE;
        } else if (catalog.isMatchProperty(property)) {
            accepted = byMatches(condition, property);
        } else if (!IndexedTerms.holds(property)) {
            accepted = condition.function().equality() ? byId(condition, property) : Bounds.UNKNOWN;
        } else {
            accepted = byTerms(condition, property);
        }
        return condition.function() == FilterFunction.MISSING ? accepted.not() : accepted;
    }

    private Bounds byTerms(Condition condition, String property) {
        FilterFunction function = condition.function();
        if (IndexedTerms.holdsWords(property)
                && (function == FilterFunction.CONTAINS_WORD_STARTING_WITH
                        || function == FilterFunction.EQUALS_ANALYZED
                        || function == FilterFunction.FULL_TEXT)) {
            return byWords(
                    function, property, Words.of(condition.operands().get(0).folded()));
        }
        List<Integer> fields = catalog.fields(property, false);
        boolean tooMany = (long) fields.size() * condition.operands().size() > MOST_RANGES;
        return read(
                fields.stream()
                        .flatMap(field -> tooMany
                                ? Stream.of(Range.all(field))
                                : Ranges.of(condition, field, catalog.kind(field)).stream())
                        .toList(),
                condition::accepts);
    }

    private Bounds byWords(FilterFunction function, String property, List<String> words) {
        BiPredicate<String, String> fits =
                function == FilterFunction.CONTAINS_WORD_STARTING_WITH ? String::startsWith : String::equals;
        Stream<Bounds> each = words.stream()
                .map(sought -> read(
                        Stream.concat(catalog.fields(property, false).stream(), catalog.fields(property, true).stream())
                                .map(field -> Ranges.beginning(field, catalog.kind(field), sought))
                                .toList(),
                        value ->
                                Words.of(Words.fold(value.text())).stream().anyMatch(word -> fits.test(word, sought))));
        // The index does not know whether several words were in one value.
        return function == FilterFunction.FULL_TEXT || words.size() <= 1
                ? each.reduce(Bounds.NONE, Bounds::or)
                : each.reduce(Bounds.ALL, Bounds::and).unsure();
    }

    private Bounds read(List<Range> ranges, Predicate<FieldValue> accepted) {
        IdSet found = new IdSet();
        int[] rows = {0};
        boolean whole = catalog.read(ranges, (value, holders) -> {
            if (accepted.test(value)) {
                found.addAll(holders);
            }
            return ++rows[0] <= budget;
        });
        cutShort |= !whole;
        return whole ? Bounds.exactly(found) : new Bounds(new Bounds.Ids(found, false), Bounds.Ids.ALL);
    }

    private Bounds byMatches(Condition condition, String property) {
        if (budget < Integer.MAX_VALUE && catalog.session().matchValues().exceed(budget)) {
            cutShort = true;
            return Bounds.UNKNOWN;
        }
        boolean zero = Catalog.isCount(property) && condition.accepts(FieldValue.number(0));
        IdSet exceptions = new IdSet();
        catalog.readMatches(property, (value, holders) -> {
            if (condition.accepts(value) != zero) {
                exceptions.addAll(holders);
            }
            return true;
        });
        return zero ? Bounds.exactly(exceptions).not() : Bounds.exactly(exceptions);
    }

    private Bounds byId(Condition condition, String property) {
        List<ObjectId> ids = condition.operands().stream()
                .flatMap(operand -> ObjectId.parse(Uris.name(operand.text())).stream())
                .toList();
        if (property.equals(Subjects.ID) || property.equals(Subjects.URI)) {
            return Bounds.exactly(IdSet.of(ids)).unsure();
        }
        Session session = catalog.session();
        Relations.Side side = property.equals(Subjects.START) ? Relations.Side.START : Relations.Side.END;
        return catalog.relations()
                ? Bounds.exactly(session.search()
                                .relations(side, session.entities().holding(ids).keySet()))
                        .unsure()
                : Bounds.NONE;
    }
}
