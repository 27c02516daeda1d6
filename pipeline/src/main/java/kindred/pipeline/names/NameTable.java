package kindred.pipeline.names;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.store.IdSet;

/** Entities by the words of their names. An entity's slot is its place in order of id. Immutable once built. */
final class NameTable {
    private static final ObjectId START = new ObjectId(0);

    private final long[] ids;
    private final List<String> typeNames;
    private final short[] types;
    private final short[] weights;
    private final Vocabulary vocabulary;
    /** For each word, its holders' slots in order, doubled, plus one where the value is not operational. */
    private final int[][] postings;

    /** Gathers the words of a known set of entities. */
    static final class Builder {
        private final long[] ids;
        private final List<String> typeNames;
        private final short[] types;
        private final Map<String, IntStream.Builder> postings = new HashMap<>();

        Builder(Map<String, IdSet> byType) {
            typeNames = List.copyOf(byType.keySet());
            ids = byType.values().stream()
                    .flatMapToLong(NameTable::numbers)
                    .sorted()
                    .toArray();
            types = new short[ids.length];
            byType.forEach((name, members) -> {
                short type = (short) typeNames.indexOf(name);
                numbers(members).forEach(id -> types[Arrays.binarySearch(ids, id)] = type);
            });
        }

        /** Adds a value for those of its holders whose type is one that has it in its names. */
        void add(FieldValue value, IdSet holders, Set<String> naming) {
            List<String> words = value.alias() ? List.of() : NameWords.of(value.text());
            for (ObjectId holder : holders.after(START, Integer.MAX_VALUE)) {
                int slot = Arrays.binarySearch(ids, holder.number());
                if (slot >= 0 && naming.contains(typeNames.get(types[slot]))) {
                    for (String word : words) {
                        postings.computeIfAbsent(word, absent -> IntStream.builder())
                                .add(2 * slot + (value.ov() ? 0 : 1));
                    }
                }
            }
        }

        NameTable build() {
            return new NameTable(this);
        }
    }

    private NameTable(Builder builder) {
        ids = builder.ids;
        typeNames = builder.typeNames;
        types = builder.types;
        weights = new short[ids.length];
        vocabulary = new Vocabulary(builder.postings.keySet());
        postings = new int[vocabulary.size()][];
        for (int number = 0; number < postings.length; number++) {
            String word = vocabulary.word(number);
            int[] all = requireNonNull(builder.postings.remove(word)).build().toArray();
            postings[number] = oncePerSlot(all);
            int weight = NameWords.weight(word);
            for (int posting : postings[number]) {
                if (posting % 2 == 0) {
                    weights[posting / 2] = (short) Math.min(Short.MAX_VALUE, weights[posting / 2] + weight);
                }
            }
        }
    }

    int size() {
        return ids.length;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    int[] postings(int word) {
        return postings[word];
    }

    ObjectId id(int slot) {
        return new ObjectId(ids[slot]);
    }

    String type(int slot) {
        return typeNames.get(types[slot]);
    }

    /** Of the words of its operational name. */
    int weight(int slot) {
        return weights[slot];
    }

    private static int[] oncePerSlot(int[] all) {
        Arrays.sort(all);
        int kept = 0;
        for (int posting : all) {
            if (kept == 0 || all[kept - 1] / 2 != posting / 2) {
                all[kept++] = posting;
            }
        }
        return kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    private static LongStream numbers(IdSet ids) {
        return ids.after(START, Integer.MAX_VALUE).stream().mapToLong(ObjectId::number);
    }
}
