package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.cleansers.text.TextNormalizer;

/** One column of a sample, as numbers into its distinct values, which are trimmed and in lower case. */
@SuppressWarnings("ArrayRecordComponent")
record Column(String header, List<String> values, int[] rows, int[] counts) {
    static final int MISSING = -1;

    static Column of(String header, Table table, int column) {
        Map<String, Integer> numbers = new HashMap<>();
        List<String> values = new ArrayList<>();
        int[] rows = new int[table.size()];
        int[] counts = new int[table.size()];
        for (int row = 0; row < rows.length; row++) {
            String raw = table.value(row, column);
            String value = raw == null ? "" : TextNormalizer.KEEP_DIACRITICS.normalize(raw);
            rows[row] = value.isEmpty() ? MISSING : numbers.computeIfAbsent(value, key -> values.size());
            if (rows[row] == values.size()) {
                values.add(value);
            }
            if (rows[row] != MISSING) {
                counts[rows[row]]++;
            }
        }
        return new Column(header, values, rows, Arrays.copyOf(counts, values.size()));
    }

    int filled() {
        return Arrays.stream(counts).sum();
    }

    /** The values of up to {@code most} rows, spread evenly, leaving out the given ones. */
    List<String> examples(int most, Set<String> except) {
        int step = Math.max(1, filled() / most);
        List<String> examples = new ArrayList<>();
        int seen = 0;
        for (int value : rows) {
            if (value != MISSING && !except.contains(values.get(value)) && seen++ % step == 0) {
                examples.add(values.get(value));
            }
        }
        return examples;
    }
}
