package kindred.pipeline.search;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.model.filter.ValueRank;
import kindred.store.IdSet;

/** The first so many objects of a sort. An object counts by the value that puts it earliest; ties go by id. */
final class Ranking {
    private static final ObjectId START = new ObjectId(0);

    private record Place(ValueRank rank, ObjectId id) {}

    private final int size;
    private final Comparator<ValueRank> order;
    private final NavigableSet<Place> places;
    private final Map<ObjectId, Place> byId = new HashMap<>();

    Ranking(int size, boolean descending) {
        this.size = size;
        this.order = ValueRank.order(descending);
        this.places = new TreeSet<>(Comparator.comparing(Place::rank, order).thenComparing(Place::id));
    }

    /** Returns false once values of this rank come too late. */
    boolean offer(FieldValue value, IdSet holders) {
        ValueRank rank = ValueRank.of(value);
        if (places.size() == size && order.compare(rank, places.last().rank) > 0) {
            return false;
        }
        for (ObjectId id : holders.after(START, size)) {
            Place held = byId.get(id);
            if (held == null || order.compare(rank, held.rank) < 0) {
                Optional.ofNullable(held).ifPresent(places::remove);
                Place place = new Place(rank, id);
                places.add(place);
                byId.put(id, place);
                if (places.size() > size) {
                    byId.remove(requireNonNull(places.pollLast()).id);
                }
            }
        }
        return true;
    }

    /** In order, filled up with those of {@code all} that have no value. */
    List<ObjectId> ids(IdSet all) {
        return Stream.concat(
                        places.stream().map(Place::id),
                        all.without(IdSet.of(byId.keySet())).after(START, size - places.size()).stream())
                .toList();
    }
}
