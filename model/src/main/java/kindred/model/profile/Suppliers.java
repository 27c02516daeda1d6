package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import kindred.model.record.Crosswalk;
import kindred.model.record.SourceRecord;

/**
 * The records behind one object, numbered in the order of their crosswalk keys. A set of crosswalks is a set of these
 * numbers, and "the first crosswalk" is its lowest, whatever order the records were loaded or merged in.
 */
final class Suppliers {
    static final Comparator<SourceRecord> BY_KEY = Comparator.comparing(SourceRecord::key);

    private final List<SourceRecord> records;
    private final BitSet own = new BitSet();
    private final BitSet live = new BitSet();
    private final BitSet ofRoot = new BitSet();

    /**
     * Numbers an object's records.
     *
     * @param root those of the contributor whose id the object bears
     * @param borrowed records of relations, which stand in where no own record supplied a reference
     */
    Suppliers(List<SourceRecord> records, List<SourceRecord> root, List<SourceRecord> borrowed, long now) {
        this.records = new ArrayList<>(records);
        this.records.addAll(borrowed);
        this.records.sort(BY_KEY);
        for (int i = 0; i < this.records.size(); i++) {
            SourceRecord record = this.records.get(i);
            own.set(i, !holds(borrowed, record));
            live.set(i, !record.crosswalk().endedAt(now));
            ofRoot.set(i, holds(root, record));
        }
    }

    SourceRecord get(int number) {
        return records.get(number);
    }

    /** The object's own records. Like the other sets here, it must not be changed. */
    BitSet own() {
        return own;
    }

    BitSet live() {
        return live;
    }

    BitSet ofRoot() {
        return ofRoot;
    }

    BitSet where(BitSet among, Predicate<SourceRecord> condition) {
        BitSet selected = new BitSet();
        for (int i = among.nextSetBit(0); i >= 0; i = among.nextSetBit(i + 1)) {
            selected.set(i, condition.test(records.get(i)));
        }
        return selected;
    }

    BitSet numbersOf(List<SourceRecord> some) {
        BitSet numbers = new BitSet();
        for (int i = 0; i < records.size(); i++) {
            numbers.set(i, holds(some, records.get(i)));
        }
        return numbers;
    }

    List<SourceRecord> list(BitSet numbers) {
        return numbers.cardinality() == 1
                ? List.of(records.get(numbers.nextSetBit(0)))
                : numbers.stream().mapToObj(records::get).toList();
    }

    /** The crosswalks with the highest score. */
    BitSet best(BitSet among, ToLongFunction<SourceRecord> score) {
        return highest(among, number -> score.applyAsLong(records.get(number)));
    }

    static BitSet highest(BitSet among, IntToLongFunction score) {
        BitSet best = new BitSet();
        long highest = Long.MIN_VALUE;
        for (int i = among.nextSetBit(0); i >= 0; i = among.nextSetBit(i + 1)) {
            long own = score.applyAsLong(i);
            if (own > highest) {
                highest = own;
                best.clear();
            }
            best.set(i, own == highest);
        }
        return best;
    }

    /** The names of their sources, for an explanation. */
    String sources(BitSet among) {
        return among.stream()
                .mapToObj(number -> records.get(number).key().source())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    long oldest(BitSet among) {
        return among.stream()
                .mapToLong(i -> records.get(i).crosswalk().createDate())
                .min()
                .orElse(Long.MAX_VALUE);
    }

    static long effectiveDate(SourceRecord record) {
        Crosswalk crosswalk = record.crosswalk();
        Long published = crosswalk.publishDate();
        return published == null ? crosswalk.updateDate() : Math.max(published, crosswalk.updateDate());
    }

    @SuppressWarnings("ReferenceEquality") // An entity's and a relation's record can be equal and yet be two.
    private static boolean holds(List<SourceRecord> records, SourceRecord wanted) {
        for (SourceRecord record : records) {
            if (record == wanted) {
                return true;
            }
        }
        return false;
    }
}
