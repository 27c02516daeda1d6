package kindred.model.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kindred.model.config.Attribute;
import org.jspecify.annotations.Nullable;

/** Pinned values, the other operational ones, the rest, the ignored; within each, by field and then newest first. */
final class DisplayOrder {
    private record Entry(
            Candidate value, int rank, @Nullable SortKey field, long newest) {}

    private DisplayOrder() {}

    static List<Candidate> of(List<Candidate> candidates, Plan plan, Level level) {
        if (candidates.size() < 2) {
            return candidates;
        }
        Attribute.Ordering ordering =
                plan.attribute() == null ? null : plan.attribute().ordering();
        Comparator<SortKey> direction =
                ordering != null && ordering.descending() ? Comparator.reverseOrder() : Comparator.naturalOrder();
        List<Entry> entries = new ArrayList<>();
        for (Candidate value : candidates) {
            entries.add(new Entry(
                    value,
                    rank(value),
                    ordering == null ? null : field(value, new Compared(plan, ordering.field(), level)),
                    value.newest(level.context.suppliers())));
        }
        entries.sort(Comparator.comparingInt(Entry::rank)
                .thenComparing((first, second) -> compare(first.field(), second.field(), direction))
                .thenComparing(Comparator.comparingLong(Entry::newest).reversed())
                .thenComparingInt(entry -> entry.value().suppliers.nextSetBit(0)));
        return entries.stream().map(Entry::value).toList();
    }

    private static int rank(Candidate value) {
        if (value.ov) {
            return 0;
        }
        return switch (value.flag) {
            case PINNED -> 1;
            case NEUTRAL -> 2;
            case IGNORED -> 3;
        };
    }

    private static @Nullable SortKey field(Candidate value, Compared compared) {
        List<String> texts = compared.texts(value, false);
        return texts.isEmpty() ? null : compared.sortKey(texts.get(0));
    }

    /** A value without the field comes last in either direction. */
    private static int compare(@Nullable SortKey first, @Nullable SortKey second, Comparator<SortKey> direction) {
        return first == null || second == null
                ? Boolean.compare(first == null, second == null)
                : direction.compare(first, second);
    }
}
