package kindred.pipeline.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.filter.FieldValue;
import kindred.model.filter.ValueRank;
import kindred.store.IdSet;
import org.jspecify.annotations.Nullable;

/** Counts the holders of each value, keeping only the largest counts once the values have gone by. */
final class FacetCounts implements Search.Reader {
    private static final int MOST_OPEN = 20_000;

    private record Count(String value, long holders, long serial) {}

    private final Facet facet;
    private final Map<String, IdSet> open = new HashMap<>();
    private final NavigableSet<Count> largest = new TreeSet<>(Comparator.comparingLong(Count::holders)
            .reversed()
            .thenComparing(Count::value)
            .thenComparingLong(Count::serial));
    private @Nullable ValueRank rank;
    private long counted;

    FacetCounts(Facet facet) {
        this.facet = facet;
    }

    @Override
    public boolean read(FieldValue value, IdSet holders, boolean inOrder) {
        if (inOrder && !ValueRank.of(value).equals(rank)) {
            close();
            rank = ValueRank.of(value);
        }
        open.computeIfAbsent(value.text(), text -> new IdSet()).addAll(holders);
        if (open.size() > MOST_OPEN) {
            throw new Refusal(
                    ErrorCode.SEARCH_TOO_COSTLY, "A facet has too many distinct values to count; narrow the filter");
        }
        return true;
    }

    /** One text can be a number in one entity type and text in another; its counts then add up. */
    Map<String, Long> page() {
        close();
        Map<String, Long> sums = largest.stream().collect(Collectors.toMap(Count::value, Count::holders, Long::sum));
        Map<String, Long> page = new LinkedHashMap<>();
        sums.entrySet().stream()
                .map(sum -> new Count(sum.getKey(), sum.getValue(), 0))
                .sorted(largest.comparator())
                .skip(facet.offset())
                .forEach(count -> page.put(count.value, count.holders));
        return page;
    }

    private void close() {
        open.forEach((value, holders) -> {
            largest.add(new Count(value, holders.size(), counted++));
            if (largest.size() > facet.offset() + facet.max()) {
                largest.pollLast();
            }
        });
        open.clear();
    }
}
