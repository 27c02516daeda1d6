package kindred.files;

import java.util.List;
import java.util.Locale;
import kindred.cleansers.text.Words;
import kindred.model.error.Spelling;

/** Names of columns, which are the same whatever their case, spacing and punctuation. */
public final class Columns {
    private Columns() {}

    public static String folded(String name) {
        String lower = Cells.clean(name).toLowerCase(Locale.ROOT);
        String folded = Words.lettersAndDigits(lower);
        return folded.isEmpty() ? lower : folded;
    }

    /** -1 if there is no such column. */
    public static int find(List<String> columns, String name) {
        int exact = columns.indexOf(name);
        return exact >= 0
                ? exact
                : columns.stream().map(Columns::folded).toList().indexOf(folded(name));
    }

    /** {@code asker} names the option that asks for the column. */
    public static int require(List<String> columns, String name, String asker) {
        int column = find(columns, name);
        if (column < 0) {
            throw Faults.option(asker + ": " + Spelling.unknown("column", name, columns));
        }
        return column;
    }

    /** The name or, if it is taken, the name with the first free number from 2. */
    public static String unique(List<String> taken, String name) {
        String unique = name;
        for (int number = 2; taken.stream().anyMatch(unique::equalsIgnoreCase); number++) {
            unique = name + "_" + number;
        }
        return unique;
    }
}
