package kindred.pipeline.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import kindred.files.Cells;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.files.RowFile;

/** What one walk through a file finds. */
public record Survey(RowFile file, List<DateSurvey> dates, long rows, List<Row> first) {
    private static final int MOST_ROWS = 5_000_000;
    private static final int FIRST = 20;

    static Survey of(RowFile file, ReadOptions options, Runnable heartbeat) {
        List<DateSurvey> dates = DateSurvey.of(file.columns(), options);
        List<Row> first = new ArrayList<>();
        AtomicLong rows = new AtomicLong();
        file.forEach(row -> {
            heartbeat.run();
            if (rows.incrementAndGet() > MOST_ROWS) {
                throw Faults.file("The file has more than " + MOST_ROWS + " rows; split it");
            }
            if (first.size() < FIRST) {
                first.add(row);
            }
            for (int column = 0; row.fault() == null && column < dates.size(); column++) {
                dates.get(column).add(Cells.clean(row.cells()[column]));
            }
        });
        if (first.isEmpty()) {
            throw Faults.file("The file has a header but no rows");
        }
        return new Survey(file, dates, rows.get(), first);
    }
}
