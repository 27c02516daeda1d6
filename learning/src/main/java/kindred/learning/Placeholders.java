package kindred.learning;

import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the values that only say that there is none. */
final class Placeholders {
    private static final int MOST = 100;
    private static final int LEAST_ROWS = 25;
    private static final int TIMES_THE_USUAL = 25;
    private static final Set<String> WORDS = Set.of(
            "n/a",
            "n.a.",
            "#n/a",
            "nan",
            "none",
            "null",
            "nil",
            "unknown",
            "unk",
            "missing",
            "not known",
            "not available",
            "not provided",
            "not applicable",
            "tbd",
            "\\n",
            "unbekannt",
            "inconnu",
            "desconocido");
    private static final Pattern FILLER = Pattern.compile("[\\p{Punct} 0]{5,}+|[\\p{Punct} 9]{7,}+|x{3,}+");
    private static final Set<ColumnKind> NEARLY_UNIQUE =
            EnumSet.of(ColumnKind.PHONE, ColumnKind.EMAIL, ColumnKind.IDENTIFIER);

    private Placeholders() {}

    static Set<String> byWording(Column column) {
        return column.values().stream()
                .filter(value -> WORDS.contains(value) || isFiller(value))
                .limit(MOST)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Adds, where values should be all but unique, those that far too many rows have. */
    static Set<String> of(Column column, ColumnKind kind) {
        Set<String> found = byWording(column);
        if (NEARLY_UNIQUE.contains(kind)) {
            double usual = (double) column.filled() / column.values().size();
            for (int value = 0; value < column.counts().length && found.size() < MOST; value++) {
                if (column.counts()[value] >= Math.max(LEAST_ROWS, TIMES_THE_USUAL * usual)) {
                    found.add(column.values().get(value));
                }
            }
        }
        return found;
    }

    private static boolean isFiller(String value) {
        char last = value.charAt(value.length() - 1);
        return (last == '0' || last == '9' || last == 'x')
                && FILLER.matcher(value).matches();
    }
}
