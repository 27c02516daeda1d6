package kindred.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;
import org.jspecify.annotations.Nullable;

/** Writes the difference between objects' old and new terms, in key order and a fixed number of statements. */
@SuppressWarnings("ByteBufferBackingArray") // every key wraps a whole array
final class TermWriter {
    private record Stored(Set<ByteBuffer> keys, @Nullable Long due) {}

    private final Sql sql;
    private final Map<TermEdit, TermEdit> edits = new HashMap<>();
    private final Map<ObjectId, Stored> previous = new HashMap<>();
    private final CopyRows entryRows = new CopyRows(3);

    TermWriter(Sql sql) {
        this.sql = sql;
    }

    void replace(List<SearchIndex.Entry> entries, Collection<ObjectId> gone) {
        sql.each(
                "SELECT id, keys, due FROM {t}.search_entry WHERE id = ANY (?)",
                row -> previous.put(
                        Sql.id(row, 1), new Stored(TermKeys.split(row.getBytes(2)), row.getObject(3, Long.class))),
                Sql.numbers(Stream.concat(entries.stream().map(SearchIndex.Entry::id), gone.stream())
                        .toList()));
        List<List<TermKeys.Encoded>> encoded = encode(entries);
        for (int i = 0; i < entries.size(); i++) {
            change(entries.get(i), encoded.get(i));
        }
        for (ObjectId id : Set.copyOf(gone)) {
            Stored old = previous.get(id);
            if (old != null) {
                old.keys.forEach(key -> edit(key, id).leave(id));
            }
        }
        writeTerms();
        if (!previous.isEmpty()) {
            sql.update("DELETE FROM {t}.search_entry WHERE id = ANY (?)", Sql.numbers(previous.keySet()));
        }
        sql.copy("search_entry", entryRows);
    }

    /** Also numbers the fields that the index has not had before. */
    private List<List<TermKeys.Encoded>> encode(List<SearchIndex.Entry> entries) {
        List<SearchField> fields = new ArrayList<>(new Terms(sql).fields());
        int known = fields.size();
        Map<SearchField, Integer> numbers = new ConcurrentHashMap<>();
        fields.forEach(field -> numbers.put(field, numbers.size()));
        Function<SearchField, Integer> add = field -> {
            synchronized (fields) {
                fields.add(field);
                return fields.size() - 1;
            }
        };
        List<List<TermKeys.Encoded>> encoded = Parallel.map(entries, entry -> {
            List<TermKeys.Encoded> terms = new ArrayList<>(entry.terms().size());
            for (SearchIndex.Term term : entry.terms()) {
                Integer number = numbers.get(term.field());
                terms.add(TermKeys.encode(
                        number != null ? number : numbers.computeIfAbsent(term.field(), add), term.value()));
            }
            return terms;
        });
        if (fields.size() > known) {
            sql.update(
                    "UPDATE {t}.search_state SET fields = convert_from(?, 'UTF8')", (Object) StoredJson.write(fields));
        }
        return encoded;
    }

    /** An entry that stays as it is leaves {@code previous}, whose remaining rows are deleted. */
    private void change(SearchIndex.Entry entry, List<TermKeys.Encoded> terms) {
        ObjectId id = entry.id();
        Stored old = previous.get(id);
        Set<ByteBuffer> leaving = old == null ? Set.of() : new HashSet<>(old.keys);
        List<ByteBuffer> keys = new ArrayList<>(terms.size());
        for (TermKeys.Encoded term : terms) {
            if (old != null && old.keys.contains(term.key())) {
                if (leaving.remove(term.key())) {
                    keys.add(term.key());
                }
            } else {
                TermEdit edit = edit(term.key(), id);
                edit.text = term.text();
                if (edit.join(id)) {
                    keys.add(term.key());
                }
            }
        }
        leaving.forEach(key -> edit(key, id).leave(id));
        Long due = entry.due();
        if (old != null && leaving.isEmpty() && keys.size() == old.keys.size() && Objects.equals(due, old.due)) {
            previous.remove(id);
        } else {
            entryRows.row().id(id);
            (due == null ? entryRows.absent() : entryRows.bigint(due)).bytea(TermKeys.join(keys));
        }
    }

    private TermEdit edit(ByteBuffer key, ObjectId id) {
        TermEdit fresh = new TermEdit(key.array(), IdSet.block(id));
        return Objects.requireNonNullElse(edits.putIfAbsent(fresh, fresh), fresh);
    }

    private void writeTerms() {
        if (edits.isEmpty()) {
            return;
        }
        List<TermEdit> ordered = new ArrayList<>(edits.keySet());
        Collections.sort(ordered);
        readStored(ordered);
        List<TermEdit> emptied = new ArrayList<>();
        List<TermEdit> changed = new ArrayList<>();
        List<byte[]> changedMembers = new ArrayList<>();
        CopyRows added = new CopyRows(4);
        for (TermEdit edit : ordered) {
            byte[] members = edit.members();
            if (members.length == 0) {
                emptied.add(edit);
            } else if (edit.stored != null) {
                changed.add(edit);
                changedMembers.add(members);
            } else {
                added.row().bigint(edit.block).bytea(edit.key);
                (edit.text == null ? added.absent() : added.bytea(TermKeys.bytes(edit.text))).bytea(members);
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
    private void readStored(List<TermEdit> ordered) {
        Set<Long> used = Set.copyOf(sql.list("""
                SELECT block FROM unnest(?) block, LATERAL (
                    SELECT FROM {t}.search_entry WHERE id >= block << %1$d AND id < (block + 1) << %1$d LIMIT 1) one""".formatted(IdSet.BLOCK_BITS), row -> row.getLong(1), (Object)
                Arrays.stream(blocks(ordered)).distinct().toArray()));
        List<TermEdit> wanted =
                ordered.stream().filter(edit -> used.contains(edit.block)).toList();
        if (!wanted.isEmpty()) {
            sql.each("""
                    SELECT d.place, members FROM unnest(?, ?) WITH ORDINALITY AS d (key, block, place),
                        LATERAL (SELECT members FROM {t}.search_term WHERE key = d.key AND block = d.block LIMIT 1) t""", row -> wanted.get(row.getInt(1) - 1).stored = row.getBytes(2), keys(wanted), blocks(wanted));
        }
    }

    private static byte[][] keys(List<TermEdit> edits) {
        return edits.stream().map(edit -> edit.key).toArray(byte[][]::new);
    }

    private static long[] blocks(List<TermEdit> edits) {
        return edits.stream().mapToLong(edit -> edit.block).toArray();
    }
}
