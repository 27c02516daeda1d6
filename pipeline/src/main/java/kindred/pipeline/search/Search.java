package kindred.pipeline.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.model.filter.MatchFacts;
import kindred.model.filter.ObjectSubject;
import kindred.pipeline.search.Corpus.Loaded;
import kindred.store.IdSet;
import kindred.store.Session;

/** One query on one snapshot. Whatever the index leaves open, and whatever is returned, is tested in memory. */
final class Search<T> {
    private static final ObjectId START = new ObjectId(0);

    /**
     * Where one way of working gives way to another. Results never depend on it.
     *
     * @param rows the index rows that a condition may read before candidates are tried in its place
     * @param objects how many objects are loaded at once, and are worth loading to spare a pass over a whole field
     */
    record Thresholds(int rows, int objects) {
        static final Thresholds USUAL = new Thresholds(4_000, 400);
    }

    private final Corpus<T> corpus;
    private final Catalog catalog;
    private final SearchQuery query;
    private final Deadline deadline;
    private final int chunk;
    private final boolean needsMatches;
    private Bounds bounds;
    private boolean refinable;

    Search(Corpus<T> corpus, Session session, SearchQuery query, Thresholds thresholds, Deadline deadline) {
        this.corpus = corpus;
        this.catalog = new Catalog(session, corpus.relations(), query.byOv(), deadline);
        this.query = query;
        this.deadline = deadline;
        this.chunk = thresholds.objects;
        this.needsMatches = MatchFacts.neededBy(query.filter());
        Plan quick = new Plan(catalog, thresholds.rows);
        bounds = quick.of(query);
        refinable = quick.cutShort();
    }

    List<T> page(Paging paging) {
        if (paging.sort() == null || paging.max() == 0) {
            return inIdOrder(START, paging.offset(), paging.max());
        }
        IdSet hits = hits();
        Ranking ranking = new Ranking(paging.offset() + paging.max(), paging.descending());
        values(paging.sort(), hits, paging.descending(), (value, holders, inOrder) -> ranking.offer(value, holders));
        List<ObjectId> ids = ranking.ids(hits).stream().skip(paging.offset()).toList();
        Map<ObjectId, T> found = new HashMap<>();
        load(IdSet.of(ids), needsMatches, object -> {
            if (holds(object)) {
                found.put(object.id(), object.object());
            }
        });
        return ids.stream().filter(found::containsKey).map(found::get).toList();
    }

    List<T> inIdOrder(ObjectId after, int offset, int max) {
        List<T> page = new ArrayList<>();
        IdSet candidates = candidates();
        ObjectId last = after;
        int toSkip = offset;
        int misses = 0;
        while (page.size() < max) {
            if (refinable && misses >= chunk) {
                refine();
                candidates = candidates();
            }
            deadline.check();
            List<ObjectId> ids =
                    candidates.after(last, (int) Math.min(chunk, (long) toSkip + max - page.size() + misses));
            if (ids.isEmpty()) {
                break;
            }
            Set<ObjectId> skipped =
                    ids.stream().limit(toSkip).filter(bounds.sure()::contains).collect(Collectors.toSet());
            Map<ObjectId, T> found =
                    corpus.load(ids.stream().filter(id -> !skipped.contains(id)).toList(), needsMatches).stream()
                            .filter(this::holds)
                            .collect(Collectors.toMap(Loaded::id, Loaded::object));
            for (ObjectId id : ids) {
                if (!skipped.contains(id) && !found.containsKey(id)) {
                    misses++;
                } else if (toSkip > 0) {
                    toSkip--;
                } else if (page.size() < max) {
                    page.add(requireNonNull(found.get(id)));
                }
            }
            last = ids.get(ids.size() - 1);
        }
        return page;
    }

    /** Every object that the query selects. */
    IdSet hits() {
        if (refinable && !bounds.atMost(chunk)) {
            refine();
        }
        IdSet candidates = candidates();
        IdSet hits = bounds.sure().among(candidates);
        load(candidates.without(hits), needsMatches, object -> {
            if (holds(object)) {
                hits.add(object.id());
            }
        });
        return hits;
    }

    /** Is shown the values of a property; may end a pass that is in order of rank by returning false. */
    interface Reader {
        boolean read(FieldValue value, IdSet holders, boolean inOrder);
    }

    /** Shows the values that these objects have for the property itself, without aliases. */
    void values(String spelling, IdSet objects, boolean descending, Reader reader) {
        String property = ObjectSubject.canonical(spelling);
        if (objects.size() <= chunk || !IndexedTerms.holds(property)) {
            load(
                    objects,
                    catalog.isMatchProperty(property),
                    object -> object.subject().ovOnly(query.byOv()).each(property, (name, value) -> {
                        if (name.equals(property) && !value.alias()) {
                            reader.read(value, IdSet.of(List.of(object.id())), false);
                        }
                    }));
        } else if (catalog.isMatchProperty(property)) {
            IdSet seen = new IdSet();
            catalog.readMatches(property, (value, holders) -> {
                seen.addAll(holders);
                return show(value, holders.and(objects), false, reader);
            });
            if (Catalog.isCount(property)) {
                show(FieldValue.number(0), objects.without(seen), false, reader);
            }
        } else {
            catalog.inOrder(
                    property,
                    descending,
                    (value, holders) -> value.alias() || show(value, holders.and(objects), true, reader));
        }
    }

    private static boolean show(FieldValue value, IdSet holders, boolean inOrder, Reader reader) {
        return holders.size() == 0 || reader.read(value, holders, inOrder) || !inOrder;
    }

    private void refine() {
        bounds = new Plan(catalog, Integer.MAX_VALUE).of(query);
        refinable = false;
    }

    private IdSet candidates() {
        Bounds.Ids possible = bounds.possible();
        return possible.inverted() ? possible.among(catalog.everything()) : possible.listed();
    }

    private boolean holds(Loaded<T> object) {
        deadline.check();
        return query.activeness().admits(object.active())
                && query.filter().test(object.subject().ovOnly(query.byOv()));
    }

    private void load(IdSet objects, boolean withMatches, Consumer<Loaded<T>> action) {
        for (List<ObjectId> ids = objects.after(START, chunk);
                !ids.isEmpty();
                ids = objects.after(ids.get(ids.size() - 1), chunk)) {
            deadline.check();
            corpus.load(ids, withMatches).forEach(action);
        }
    }
}
