package kindred.pipeline.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;
import kindred.store.SearchIndex;

/** Gathers index entries into writes that are large, and yet fit in memory however many words an object has. */
final class PendingEntries {
    private static final int MOST_TERMS = 200_000;
    private static final int AT_ONCE = 100;

    private final SearchIndex index;
    private final List<SearchIndex.Entry> entries = new ArrayList<>();
    private int terms;
    private int termsPerObject = MOST_TERMS / AT_ONCE;

    PendingEntries(SearchIndex index) {
        this.index = index;
    }

    /** How many objects to load next: few at first, and while they turn out to be large. */
    int room(int most) {
        return Math.max(1, Math.min(most, MOST_TERMS / Math.max(1, termsPerObject)));
    }

    /** Takes the ids that the corpus has out of {@code unseen}, and returns those that their objects have absorbed. */
    <T> List<ObjectId> add(Corpus<T> corpus, Set<ObjectId> unseen) {
        List<Corpus.Loaded<T>> objects = corpus.load(unseen, false);
        long added = 0;
        for (int from = 0; from < objects.size(); from += AT_ONCE) {
            for (SearchIndex.Entry entry : Parallel.map(
                    objects.subList(from, Math.min(objects.size(), from + AT_ONCE)),
                    object -> IndexedTerms.of(object, corpus.relations()))) {
                unseen.remove(entry.id());
                entries.add(entry);
                terms += entry.terms().size();
                added += entry.terms().size();
            }
            if (terms > MOST_TERMS) {
                write(Set.of());
            }
        }
        if (!objects.isEmpty()) {
            termsPerObject = (int) (added / objects.size());
        }
        return objects.stream()
                .flatMap(loaded -> corpus.absorbed(loaded.object()).stream())
                .toList();
    }

    void write(Set<ObjectId> gone) {
        index.replace(entries, gone);
        entries.clear();
        terms = 0;
    }
}
