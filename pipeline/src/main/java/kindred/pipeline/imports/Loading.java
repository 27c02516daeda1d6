package kindred.pipeline.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kindred.files.Faults;
import kindred.files.RowWriter;
import kindred.files.mapping.Mapping;
import kindred.files.mapping.RecordMaker;
import kindred.files.mapping.RowKeys;
import kindred.model.entity.Entity;
import kindred.model.input.EntityInput;
import kindred.model.input.EntityParser;
import kindred.model.input.Verbatim;
import kindred.pipeline.Item;
import kindred.pipeline.ingest.Ingest;
import kindred.pipeline.ingest.IngestOptions;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task;

/** Stores the next batch of staged rows. They commit with the offset of the row after them, and with their rejections. */
record Loading(Chunk chunk) {
    private static final String OFFSET = "offset";
    private static final int MOST_BYTES = 4 << 20;

    Task.Step next(int batchSize) throws IOException {
        List<String> columns = chunk.state()
                .path("columns")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        RecordMaker maker = new RecordMaker(
                Mapping.parse(chunk.state().path("mapping")),
                columns,
                chunk.tenant().configuration());
        EntityParser parser = chunk.tenant().parser();
        List<StagedRow> rows = read(batchSize);
        List<Item<ObjectNode>> made = rows.stream()
                .map(row -> row.fault().isEmpty()
                        ? Item.attempt(() -> maker.entity(row.key(), row.cells()))
                        : new Item.Refused<ObjectNode>(Faults.file(row.fault())))
                .toList();
        List<Item<EntityInput>> items =
                made.stream().map(item -> item.then(parser::parse)).toList();
        List<Item<Entity>> stored = Ingest.post(chunk.change(), items, IngestOptions.FULL_OVERRIDE);

        List<List<String>> rejected = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (stored.get(i) instanceof Item.Refused<Entity> refused) {
                rejected.add(joined(
                        List.of(
                                Long.toString(rows.get(i).line()),
                                refused.refusal().detail()),
                        rows.get(i).cells()));
            } else if (made.get(i) instanceof Item.Accepted<ObjectNode> entity) {
                chunk.count("keptAsText", keptAsText(entity.value()));
            }
        }
        chunk.count("loaded", rows.size() - rejected.size());
        chunk.count("rejected", rejected.size());
        chunk.processed(rows.size());
        if (!rejected.isEmpty()) {
            if (chunk.size(ImportTask.REJECTED).isEmpty()) {
                rejected.add(0, joined(RowKeys.REJECTION_COLUMNS, columns));
            }
            chunk.appendResult(ImportTask.REJECTED, "text/csv; charset=utf-8", RowWriter.csv(rejected));
        }
        return chunk.checkpoint().number(OFFSET) < chunk.size(ImportTask.ROWS).orElseThrow()
                ? Task.Step.MORE
                : Task.Step.DONE;
    }

    private List<StagedRow> read(int batchSize) throws IOException {
        List<StagedRow> rows = new ArrayList<>();
        long bytes = 0;
        try (InputStream in = new BufferedInputStream(
                chunk.open(ImportTask.ROWS, chunk.checkpoint().number(OFFSET)))) {
            while (rows.size() < batchSize && bytes < MOST_BYTES) {
                byte[] json = StagedRow.next(in);
                if (json.length == 0) {
                    break;
                }
                rows.add(StagedRow.parse(json));
                bytes += Integer.BYTES + json.length;
            }
        }
        chunk.checkpoint().add(OFFSET, bytes);
        return rows;
    }

    private static long keptAsText(JsonNode json) {
        long count = json instanceof Verbatim ? 1 : 0;
        for (JsonNode inside : json) {
            count += keptAsText(inside);
        }
        return count;
    }

    private static List<String> joined(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }
}
