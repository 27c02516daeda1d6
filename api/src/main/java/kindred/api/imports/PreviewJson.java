package kindred.api.imports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.files.Row;
import kindred.files.mapping.ResolvedMapping;
import kindred.model.json.Json;
import kindred.pipeline.imports.Imports;
import kindred.pipeline.imports.Survey;

/** How a file would be read, in the API's shape. */
final class PreviewJson {
    private static final int LONGEST_CELL = 500;

    private PreviewJson() {}

    static ObjectNode of(Imports.Preview preview) {
        Survey survey = preview.survey();
        ObjectNode json =
                Json.object().put("format", survey.file().format().name()).put("rowCount", survey.rows());
        List<String> columns = survey.file().columns();
        columns.forEach(json.putArray("columns")::add);
        ArrayNode rows = json.putArray("rows");
        for (Row row : survey.first()) {
            ObjectNode written = rows.addObject().put("line", row.line());
            Stream.of(row.cells())
                    .map(cell -> cell.substring(0, Math.min(cell.length(), LONGEST_CELL)))
                    .forEach(written.putArray("cells")::add);
            Optional.ofNullable(row.fault()).ifPresent(fault -> written.put("fault", "The row " + fault));
        }
        ArrayNode ambiguous = json.putArray("ambiguousDates");
        ResolvedMapping resolution = preview.resolution();
        if (resolution == null) {
            IntStream.range(0, columns.size())
                    .filter(column -> survey.dates().get(column).holdsDates()
                            && survey.dates().get(column).ambiguous())
                    .forEach(column -> ambiguous.add(columns.get(column)));
            survey.file().notes().forEach(json.putArray("notes")::add);
            Optional.ofNullable(preview.fault()).ifPresent(fault -> json.put("mappingError", fault));
            return json;
        }
        resolution.ambiguousDates().keySet().forEach(ambiguous::add);
        resolution.notes().forEach(json.putArray("notes")::add);
        resolution.ignoredColumns().forEach(json.putArray("ignoredColumns")::add);
        return json.set("mapping", resolution.mapping().toJson());
    }
}
