package kindred.pipeline.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import kindred.files.Row;
import kindred.files.mapping.RowKeys;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/**
 * A row that has been read once and for all, so that loading can resume at its offset. It is stored as its length and a
 * JSON array.
 *
 * @param key the crosswalk's value; empty if there is a fault
 * @param fault why the row is rejected; empty if it is not
 */
record StagedRow(long line, String key, String fault, List<String> cells) {
    static StagedRow of(Row row, RowKeys keys) {
        List<String> cells = List.of(row.cells());
        if (row.fault() != null) {
            return new StagedRow(row.line(), "", "The row " + row.fault(), cells);
        }
        try {
            return new StagedRow(row.line(), keys.of(row), "", cells);
        } catch (Refusal refusal) {
            return new StagedRow(row.line(), "", refusal.detail(), cells);
        }
    }

    /** The next row's JSON; empty at the end. */
    static byte[] next(InputStream in) throws IOException {
        byte[] length = in.readNBytes(Integer.BYTES);
        return length.length == 0
                ? length
                : in.readNBytes(ByteBuffer.wrap(length).getInt());
    }

    static StagedRow parse(byte[] json) {
        JsonNode array = Json.read(json);
        return new StagedRow(
                array.get(0).asLong(),
                array.get(1).asText(),
                array.get(2).asText(),
                array.valueStream().skip(3).map(JsonNode::asText).toList());
    }

    byte[] bytes() {
        ArrayNode array = Json.array().add(line).add(key).add(fault);
        cells.forEach(array::add);
        byte[] json = Json.write(array);
        return ByteBuffer.allocate(Integer.BYTES + json.length)
                .putInt(json.length)
                .put(json)
                .array();
    }
}
