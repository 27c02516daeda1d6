package kindred.files.dedupe;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.files.Row;
import org.jspecify.annotations.Nullable;

/**
 * A file's rows, a thousand to a page. A page's cells are one string, so a million rows take little more memory than
 * their text, and give the garbage collector nothing to do.
 */
final class PackedRows extends AbstractList<Row> {
    static final int PAGE = 1 << 10;

    private final List<Page> pages = new ArrayList<>();
    private final int width;
    private int size;

    @SuppressWarnings("ArrayRecordComponent")
    private record Page(
            String text,
            int[] starts,
            long[] lines,
            @Nullable String[] json) {}

    PackedRows(int width) {
        this.width = width;
    }

    /** All pages but the last must be full. */
    void addPage(List<Row> rows, boolean keepJson) {
        StringBuilder text = new StringBuilder(
                pages.isEmpty() ? 0 : pages.get(pages.size() - 1).text.length() / 8 * 9);
        int[] starts = new int[rows.size() * width + 1];
        long[] lines = new long[rows.size()];
        @Nullable String[] json = new String[rows.size()];
        for (int row = 0; row < lines.length; row++) {
            lines[row] = rows.get(row).line();
            json[row] = keepJson ? rows.get(row).json() : null;
            for (int column = 0; column < width; column++) {
                starts[row * width + column + 1] =
                        text.append(rows.get(row).cells()[column]).length();
            }
        }
        pages.add(new Page(text.toString(), starts, lines, json));
        size += rows.size();
    }

    String cell(int row, int column) {
        Page page = pages.get(row / PAGE);
        int cell = row % PAGE * width + column;
        return page.text.substring(page.starts[cell], page.starts[cell + 1]);
    }

    @Override
    public Row get(int row) {
        Page page = pages.get(row / PAGE);
        String[] cells = new String[width];
        Arrays.setAll(cells, column -> cell(row, column));
        return new Row(page.lines[row % PAGE], cells, null, page.json[row % PAGE]);
    }

    @Override
    public int size() {
        return size;
    }
}
