package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.engine.probabilistic.Forms;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Form;
import kindred.model.rule.Probabilistic.Frequencies;

/**
 * One reading of one column, which becomes a comparison.
 *
 * @param kind what the reading holds: that of a whole name's first word is a given name
 * @param values the distinct values, each as its words
 * @param rows each row's number into the values, or {@link Column#MISSING}
 */
@SuppressWarnings("ArrayRecordComponent")
record Feature(
        String name, int column, ColumnKind kind, Form form, Ladder ladder, List<List<String>> values, int[] rows) {
    private static final int MOST_WORDS_LISTED = 1_000;
    private static final int LEAST_VALUES_PER_WORD = 3;

    static Feature of(
            String name, int number, Column column, Set<String> nulls, ColumnKind kind, Form form, Ladder ladder) {
        Map<String, Integer> numbers = new HashMap<>();
        List<List<String>> values = new ArrayList<>();
        int[] renumbered = new int[column.values().size()];
        for (int i = 0; i < renumbered.length; i++) {
            String value = column.values().get(i);
            List<String> words = nulls.contains(value) ? List.of() : Forms.words(form, value);
            renumbered[i] = words.isEmpty()
                    ? Column.MISSING
                    : numbers.computeIfAbsent(String.join("", words), key -> values.size());
            if (renumbered[i] == values.size()) {
                values.add(words);
            }
        }
        int[] rows = Arrays.stream(column.rows())
                .map(value -> value == Column.MISSING ? value : renumbered[value])
                .toArray();
        return new Feature(name, number, kind, form, ladder, values, rows);
    }

    List<String> words(int row) {
        return rows[row] == Column.MISSING ? List.of() : values.get(rows[row]);
    }

    /** Whether it is only a part of its column. */
    boolean derived() {
        return form.compareTo(Form.GIVEN_NAME) >= 0;
    }

    /** Whether nothing is known of what it means. */
    boolean plain() {
        return kind.compareTo(ColumnKind.NUMBER) >= 0;
    }

    long filled() {
        return Arrays.stream(rows).filter(value -> value != Column.MISSING).count();
    }

    /** Counted over distinct values, so that duplicates do not make their own words look common. */
    Frequencies wordFrequencies() {
        if (!ladder.has(Probabilistic.Test.CONTAINED) && !ladder.has(Probabilistic.Test.WORDS)) {
            return Frequencies.NONE;
        }
        Map<String, Integer> counts = new HashMap<>();
        values.forEach(words -> Set.copyOf(words).forEach(word -> counts.merge(word, 1, Integer::sum)));
        double total = values.size() + LEAST_VALUES_PER_WORD;
        Map<String, Double> listed = new HashMap<>();
        counts.entrySet().stream()
                .filter(entry -> entry.getValue() >= LEAST_VALUES_PER_WORD)
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST_WORDS_LISTED)
                .forEach(entry -> listed.put(entry.getKey(), Rounding.significant(entry.getValue() / total)));
        return new Frequencies(listed, Rounding.significant(1.5 / total));
    }
}
