package kindred.pipeline.task.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import kindred.model.json.Json;
import kindred.pipeline.task.CsvRows;

/** How objects become the text of a file. */
record Layout(String extension, String head, String between, String tail, Function<ObjectNode, byte[]> row) {
    static final Layout JSON_ARRAY = new Layout("json", "[\n", ",\n", "\n]\n", Json::write);
    static final Layout JSON_LINES = new Layout("jsonl", "", "", "", Json::line);

    static Layout csv(CsvColumns columns) {
        return new Layout(
                "csv",
                new String(CsvRows.row(columns.names()), UTF_8),
                "",
                "",
                object -> CsvRows.row(columns.cells(object)));
    }
}
