package kindred.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an XLSX workbook of one sheet, in which every cell is text. */
final class SheetWriter implements RowWriter {
    private static final int MOST_CHARACTERS = 32_767;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int row;

    SheetWriter(OutputStream out) {
        workbook = new Workbook(out, "Kindred", null);
        sheet = workbook.newWorksheet("Rows");
        sheet.freezePane(0, 1);
    }

    @Override
    public void write(List<String> cells) throws IOException {
        if (row == Worksheet.MAX_ROWS || cells.stream().anyMatch(cell -> cell.length() > MOST_CHARACTERS)) {
            throw Faults.file("Row " + (row + 1) + " does not fit a sheet, which holds " + Worksheet.MAX_ROWS
                    + " rows and " + MOST_CHARACTERS + " characters in a cell; write CSV instead");
        }
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                sheet.inlineString(row, column, cells.get(column).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            }
        }
        if (++row % 1000 == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
