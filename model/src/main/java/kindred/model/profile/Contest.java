package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Values and the crosswalks that count for them: what a strategy chooses from, and also what it has chosen. */
record Contest(List<Candidate> values, BitSet crosswalks) {
    static Contest none() {
        return new Contest(List.of(), new BitSet());
    }

    /** Those of the values that the crosswalks supply, and those of the crosswalks that supply a value. */
    static Contest of(List<Candidate> values, BitSet crosswalks) {
        List<Candidate> supplied = new ArrayList<>(values.size());
        BitSet supplying = new BitSet();
        for (Candidate value : values) {
            if (value.suppliers.intersects(crosswalks)) {
                supplied.add(value);
                supplying.or(value.suppliers);
            }
        }
        supplying.and(crosswalks);
        return new Contest(supplied, supplying);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    Contest suppliedBy(BitSet some) {
        BitSet both = (BitSet) crosswalks.clone();
        both.and(some);
        return of(values, both);
    }

    /** The values with the lowest key. One without a key loses. */
    <K> Contest lowest(Function<Candidate, @Nullable K> keyOf, Comparator<? super K> order) {
        List<Candidate> lowest = new ArrayList<>();
        K least = null;
        for (Candidate value : values) {
            K key = keyOf.apply(value);
            if (key == null) {
                continue;
            }
            int comparison = least == null ? -1 : order.compare(key, least);
            if (comparison < 0) {
                least = key;
                lowest.clear();
            }
            if (comparison <= 0) {
                lowest.add(value);
            }
        }
        return of(lowest, crosswalks);
    }

    int votesFor(Candidate value) {
        return crosswalksOf(value).cardinality();
    }

    BitSet crosswalksOf(Candidate value) {
        BitSet own = (BitSet) value.suppliers.clone();
        own.and(crosswalks);
        return own;
    }

    /** A crosswalk is as recent as the latest of the values that it has in this contest. */
    long effectiveDate(int crosswalk, Suppliers suppliers) {
        long latest = Long.MIN_VALUE;
        for (Candidate value : values) {
            if (value.suppliers.get(crosswalk)) {
                latest = Math.max(latest, value.effectiveDate(crosswalk, suppliers));
            }
        }
        return latest;
    }
}
