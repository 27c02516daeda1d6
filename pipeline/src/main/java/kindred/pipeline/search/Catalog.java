package kindred.pipeline.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kindred.model.filter.FieldValue;
import kindred.model.filter.MatchFacts;
import kindred.model.filter.ObjectSubject;
import kindred.model.filter.ValueRank;
import kindred.store.IdSet;
import kindred.store.SearchField;
import kindred.store.Session;
import kindred.store.Terms;
import kindred.store.Terms.Range;
import kindred.store.ValueVisitor;
import org.jspecify.annotations.Nullable;

/** The index of either entities or relations, as one search sees it. Every read counts against the deadline. */
final class Catalog {
    private final Session session;
    private final Terms terms;
    private final boolean relations;
    private final boolean byOv;
    private final Deadline deadline;

    Catalog(Session session, boolean relations, boolean byOv, Deadline deadline) {
        this.session = session;
        this.terms = session.search().terms();
        this.relations = relations;
        this.byOv = byOv;
        this.deadline = deadline;
    }

    Session session() {
        return session;
    }

    boolean relations() {
        return relations;
    }

    FieldValue.Kind kind(int field) {
        return terms.fields().get(field).kind();
    }

    /** The fields of a property and of the attributes inside it. */
    List<Integer> fields(String property, boolean words) {
        boolean attribute = ObjectSubject.within(property, ObjectSubject.ATTRIBUTES);
        return property.equals(IndexedTerms.ACTIVE)
                ? List.of()
                : fields(name -> attribute ? ObjectSubject.within(name, property) : name.equals(property), words);
    }

    boolean read(List<Range> ranges, ValueVisitor visitor) {
        return terms.read(ranges, guarded(visitor));
    }

    /** The values of the property itself, by rank. */
    void inOrder(String property, boolean descending, ValueVisitor visitor) {
        Comparator<Integer> byKind = Comparator.comparing(this::kind);
        for (int field : fields(property, false).stream()
                .sorted(descending ? byKind.reversed() : byKind)
                .toList()) {
            if (terms.fields().get(field).property().equals(property)
                    && !terms.inOrder(field, descending, guarded(visitor))) {
                return;
            }
        }
    }

    boolean isMatchProperty(String property) {
        return !relations && MatchFacts.covers(property);
    }

    /** Whether every entity has the property, as zero unless it is read as something else. */
    static boolean isCount(String property) {
        return property.equals(MatchFacts.MATCHES) || property.equals(MatchFacts.NOT_MATCHES);
    }

    void readMatches(String property, ValueVisitor visitor) {
        session.matchValues().read(property, guarded(visitor));
    }

    IdSet everything() {
        return active(null);
    }

    IdSet inactive() {
        return active(ValueRank.of(FieldValue.number(0)));
    }

    private IdSet active(@Nullable ValueRank state) {
        IdSet objects = new IdSet();
        read(
                fields(IndexedTerms.ACTIVE::equals, false).stream()
                        .map(field -> new Range(field, state, state, false))
                        .toList(),
                (value, holders) -> {
                    objects.addAll(holders);
                    return true;
                });
        return objects;
    }

    private List<Integer> fields(Predicate<String> named, boolean words) {
        List<SearchField> all = terms.fields();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).relations() == relations
                        && all.get(i).words() == words
                        && named.test(all.get(i).property()))
                .boxed()
                .toList();
    }

    private ValueVisitor guarded(ValueVisitor visitor) {
        return (value, holders) -> {
            deadline.check();
            return (byOv && !value.ov()) || visitor.visit(value, holders);
        };
    }
}
