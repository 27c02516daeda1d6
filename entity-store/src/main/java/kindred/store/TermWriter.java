package kindred.store;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;
import org.jspecify.annotations.Nullable;

/** Writes the difference between objects' old and new terms, in key order and a fixed number of statements. */
@SuppressWarnings("ByteBufferBackingArray") // every key wraps a whole array
final class TermWriter {
    private record Place(ByteBuffer key, long block) implements Comparable<Place> {
        @Override
        public int compareTo(Place other) {
            int order = Arrays.compareUnsigned(key.array(), other.key.array());
            return order != 0 ? order : Long.compare(block, other.block);
        }
    }

    /** What changes in one row: the offset of each member that joins, and the complement of each that leaves. */
    private static final class Edit {
        final List<Integer> moves = new ArrayList<>(1);

        @Nullable
        String text;

        byte @Nullable [] stored;

        byte[] members() {
            BitSet bits = stored == null ? new BitSet() : IdSet.unpack(stored);
            moves.forEach(move -> bits.set(move < 0 ? ~move : move, move >= 0));
            return IdSet.pack(bits);
        }
    }

    private record Stored(Set<ByteBuffer> keys, @Nullable Long due) {}

    private final Sql sql;
    private final Map<Place, Edit> edits = new HashMap<>();

    TermWriter(Sql sql) {
        this.sql = sql;
    }

    void replace(List<SearchIndex.Entry> entries, Collection<ObjectId> gone) {
        Map<ObjectId, Stored> previous = new HashMap<>();
        sql.each(
                "SELECT id, keys, due FROM {t}.search_entry WHERE id = ANY (?)",
                row -> previous.put(
                        Sql.id(row, 1), new Stored(TermKeys.split(row.getBytes(2)), row.getObject(3, Long.class))),
                Sql.numbers(Stream.concat(entries.stream().map(SearchIndex.Entry::id), gone.stream())
                        .toList()));
        Map<SearchField, Integer> numbers = numbers(entries);
        List<List<TermKeys.Encoded>> encoded = Parallel.map(
                entries,
                entry -> entry.terms().stream()
                        .map(term -> TermKeys.encode(requireNonNull(numbers.get(term.field())), term.value()))
                        .toList());
        CopyRows rows = new CopyRows(3);
        for (int i = 0; i < entries.size(); i++) {
            change(entries.get(i), encoded.get(i), previous, rows);
        }
        for (ObjectId id : Set.copyOf(gone)) {
            Stored old = previous.get(id);
            if (old != null) {
                old.keys.forEach(key -> edit(key, id).moves.add(~IdSet.offset(id)));
            }
        }
        writeTerms();
        if (!previous.isEmpty()) {
            sql.update("DELETE FROM {t}.search_entry WHERE id = ANY (?)", Sql.numbers(previous.keySet()));
        }
        sql.copy("search_entry", rows);
    }

    /** An entry that stays as it is leaves {@code previous}, whose remaining rows are deleted. */
    private void change(
            SearchIndex.Entry entry, List<TermKeys.Encoded> terms, Map<ObjectId, Stored> previous, CopyRows rows) {
        ObjectId id = entry.id();
        Stored old = previous.getOrDefault(id, new Stored(Set.of(), null));
        Set<ByteBuffer> keys = new LinkedHashSet<>(2 * terms.size());
        for (TermKeys.Encoded term : terms) {
            if (keys.add(term.key()) && !old.keys.contains(term.key())) {
                Edit edit = edit(term.key(), id);
                edit.moves.add(IdSet.offset(id));
                edit.text = term.text();
            }
        }
        old.keys.stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> edit(key, id).moves.add(~IdSet.offset(id)));
        Long due = entry.due();
        if (old.equals(new Stored(keys, due))) {
            previous.remove(id);
        } else {
            rows.row().id(id);
            (due == null ? rows.absent() : rows.bigint(due)).utf8(TermKeys.join(keys));
        }
    }

    private Edit edit(ByteBuffer key, ObjectId id) {
        return edits.computeIfAbsent(new Place(key, IdSet.block(id)), place -> new Edit());
    }

    private Map<SearchField, Integer> numbers(List<SearchIndex.Entry> entries) {
        Map<SearchField, Integer> numbers = new LinkedHashMap<>();
        new Terms(sql).fields().forEach(field -> numbers.put(field, numbers.size()));
        int known = numbers.size();
        entries.forEach(entry -> entry.terms().forEach(term -> numbers.putIfAbsent(term.field(), numbers.size())));
        if (numbers.size() > known) {
            sql.update("UPDATE {t}.search_state SET fields = convert_from(?, 'UTF8')", (Object)
                    StoredJson.write(List.copyOf(numbers.keySet())));
        }
        return numbers;
    }

    private void writeTerms() {
        List<Place> places = edits.keySet().stream().sorted().toList();
        if (places.isEmpty()) {
            return;
        }
        readStored(places);
        List<Place> emptied = new ArrayList<>();
        List<Place> changed = new ArrayList<>();
        List<byte[]> changedMembers = new ArrayList<>();
        CopyRows added = new CopyRows(4);
        for (Place place : places) {
            Edit edit = requireNonNull(edits.get(place));
            byte[] members = edit.members();
            if (members.length == 0) {
                emptied.add(place);
            } else if (edit.stored != null) {
                changed.add(place);
                changedMembers.add(members);
            } else {
                added.row().bigint(place.block).utf8(place.key.array());
                (edit.text == null ? added.absent() : added.utf8(TermKeys.bytes(edit.text))).utf8(members);
            }
        }
        if (!emptied.isEmpty()) {
            sql.update("""
                    DELETE FROM {t}.search_term t USING unnest(?, ?) AS d (key, block)
                    WHERE t.key = d.key AND t.block = d.block""", keys(emptied), blocks(emptied));
        }
        if (!changed.isEmpty()) {
            sql.update("""
                    UPDATE {t}.search_term t SET members = d.members FROM unnest(?, ?, ?) AS d (key, block, members)
                    WHERE t.key = d.key AND t.block = d.block""", keys(changed), blocks(changed), changedMembers.toArray(byte[][]::new));
        }
        sql.copy("search_term", added);
    }

    /** A block that has no entry yet has no row, which spares a load most of its look-ups. */
    private void readStored(List<Place> places) {
        Set<Long> used = Set.copyOf(sql.list("""
                SELECT block FROM unnest(?) block, LATERAL (
                    SELECT FROM {t}.search_entry WHERE id >= block << %1$d AND id < (block + 1) << %1$d LIMIT 1) one""".formatted(IdSet.BLOCK_BITS), row -> row.getLong(1), (Object)
                Arrays.stream(blocks(places)).distinct().toArray()));
        List<Place> wanted =
                places.stream().filter(place -> used.contains(place.block)).toList();
        if (!wanted.isEmpty()) {
            sql.each(
                    """
                    SELECT d.key, d.block, members FROM unnest(?, ?) AS d (key, block),
                    LATERAL (SELECT members FROM {t}.search_term WHERE key = d.key AND block = d.block LIMIT 1) t""",
                    row -> requireNonNull(edits.get(new Place(ByteBuffer.wrap(row.getBytes(1)), row.getLong(2))))
                                    .stored =
                            row.getBytes(3),
                    keys(wanted),
                    blocks(wanted));
        }
    }

    private static byte[][] keys(List<Place> places) {
        return places.stream().map(place -> place.key.array()).toArray(byte[][]::new);
    }

    private static long[] blocks(List<Place> places) {
        return places.stream().mapToLong(Place::block).toArray();
    }
}
