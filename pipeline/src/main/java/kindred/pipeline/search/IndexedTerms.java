package kindred.pipeline.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kindred.model.filter.FieldValue;
import kindred.model.filter.ObjectSubject;
import kindred.model.filter.Subjects;
import kindred.model.filter.Words;
import kindred.store.SearchField;
import kindred.store.SearchIndex;

/** What the index holds of an object. */
final class IndexedTerms {
    /** Every object has one of two values here, under a name that no filter can reach. */
    static final String ACTIVE = "/active";

    private static final Set<String> BY_OTHER_MEANS = Set.of(Subjects.ID, Subjects.URI, Subjects.START, Subjects.END);

    private IndexedTerms() {}

    /** Ids need no index, and the ends of relations have their own. */
    static boolean holds(String property) {
        return !BY_OTHER_MEANS.contains(property);
    }

    static boolean holdsWords(String property) {
        return property.equals(Subjects.LABEL) || ObjectSubject.within(property, ObjectSubject.ATTRIBUTES);
    }

    static SearchIndex.Entry of(Corpus.Loaded<?> object, boolean relation) {
        List<SearchIndex.Term> terms = new ArrayList<>();
        terms.add(new SearchIndex.Term(
                new SearchField(relation, ACTIVE, FieldValue.Kind.NUMBER, false),
                FieldValue.number(object.active() ? 1 : 0)));
        object.subject().each(IndexedTerms::holds, (property, value) -> {
            terms.add(new SearchIndex.Term(new SearchField(relation, property, value.kind(), false), value));
            if (value.kind() == FieldValue.Kind.TEXT && holdsWords(property)) {
                for (String word : Words.of(value.text())) {
                    // The value's own term finds any word that it begins with.
                    if (!value.text().startsWith(word)) {
                        terms.add(new SearchIndex.Term(
                                new SearchField(relation, property, value.kind(), true),
                                new FieldValue(value.kind(), Words.fold(word), value.ov(), false)));
                    }
                }
            }
        });
        return new SearchIndex.Entry(object.id(), terms, object.due());
    }
}
