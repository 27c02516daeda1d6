package kindred.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header among a file's first rows, below any title, export details or row of group names. */
final class HeaderSearch {
    private static final int DEEPEST = 30;
    private static final int LONGEST_PREAMBLE = 10;
    private static final Pattern VALUE = Pattern.compile("[^@\\s]+@[^@\\s.]+\\.[^@\\s]+|\\d{5,}");

    private final List<Row> rows;
    private final long used;

    /** None of the rows is blank. */
    private HeaderSearch(List<Row> rows) {
        this.rows = rows;
        this.used = IntStream.range(0, rows.stream().mapToInt(Row::reach).max().orElse(0))
                .filter(column -> rows.stream().filter(row -> row.has(column)).count() * 5 > rows.size())
                .count();
    }

    /** The header's place among the rows. */
    static int in(List<Row> rows) {
        HeaderSearch search = new HeaderSearch(rows);
        int header = IntStream.range(0, Math.min(DEEPEST, rows.size()))
                .filter(i -> !search.isPreamble(i))
                .findFirst()
                .orElse(0);
        if (holdsValue(rows.get(header))) {
            long line = rows.get(header).line();
            throw Faults.file("Line " + line + " holds values where names of columns were expected; set "
                    + Faults.named("headerLine") + " to the header's line, or to 0 if there is none");
        }
        return header;
    }

    private boolean isPreamble(int index) {
        Row row = rows.get(index);
        List<String> names = texts(row);
        if (names.size() > 2) {
            return names.stream().distinct().count() * 2 <= used;
        }
        boolean narrow = names.size() < used;
        boolean unnamedIndex = used == 2 && row.reach() == 2;
        return (names.size() * 2L <= used && !unnamedIndex)
                || (used > 1
                        && names.get(0).endsWith(":")
                        && !names.get(names.size() - 1).endsWith(":"))
                || (narrow && holdsValue(row))
                || ((narrow || holdsValue(row)) && blankLineFollows(index));
    }

    private boolean blankLineFollows(int index) {
        for (int i = index;
                i < Math.min(rows.size() - 1, index + LONGEST_PREAMBLE)
                        && texts(rows.get(i)).size() <= 2;
                i++) {
            if (rows.get(i + 1).line() > rows.get(i).line() + 1) {
                return true;
            }
        }
        return false;
    }

    private static boolean holdsValue(Row row) {
        return texts(row).stream()
                .anyMatch(text ->
                        text.length() < 200 && (VALUE.matcher(text).matches() || WrittenDate.parse(text) != null));
    }

    private static List<String> texts(Row row) {
        return Stream.of(row.cells())
                .filter(cell -> !Cells.blank(cell))
                .map(Cells::clean)
                .toList();
    }
}
