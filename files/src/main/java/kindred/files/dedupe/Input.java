package kindred.files.dedupe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kindred.files.Cells;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.files.RowFile;
import kindred.model.error.Refusal;

/** One file, in memory, with what its columns say about dates and leading zeros. */
record Input(Path path, RowFile file, PackedRows rows, List<DateSurvey> dates, List<LeadingZeros> zeros) {
    static Input read(Path path, Path readable, ReadOptions options, boolean keepJson) {
        try {
            RowFile file = RowFile.open(readable, options);
            int width = file.columns().size();
            Input input = new Input(
                    path,
                    file,
                    new PackedRows(width),
                    DateSurvey.of(file.columns(), options),
                    Stream.generate(LeadingZeros::new).limit(width).toList());
            Pager pager = new Pager(page -> input.add(page, keepJson));
            file.forEachSound(pager::add);
            pager.finish();
            if (input.rows.isEmpty()) {
                throw Faults.file("The file has a header but no rows");
            }
            return input;
        } catch (Refusal refusal) {
            throw new Refusal(refusal.code(), path + ": " + refusal.detail());
        }
    }

    private void add(List<Row> page, boolean keepJson) {
        rows.addPage(page, keepJson);
        for (Row row : page) {
            for (int column = 0; column < dates.size(); column++) {
                String value = Cells.clean(row.cells()[column]);
                dates.get(column).add(value);
                zeros.get(column).add(value);
            }
        }
    }

    /** Has one page after another taken in on a second core, while the next is read. */
    private static final class Pager {
        private final Consumer<List<Row>> sink;
        private List<Row> page = new ArrayList<>(PackedRows.PAGE);
        private ForkJoinTask<?> previous = ForkJoinTask.adapt(() -> {}).fork();

        Pager(Consumer<List<Row>> sink) {
            this.sink = sink;
        }

        void add(Row row) {
            page.add(row);
            if (page.size() == PackedRows.PAGE) {
                List<Row> full = page;
                page = new ArrayList<>(PackedRows.PAGE);
                previous.join();
                previous = ForkJoinTask.adapt(() -> sink.accept(full)).fork();
            }
        }

        void finish() {
            previous.join();
            sink.accept(page);
        }
    }
}
