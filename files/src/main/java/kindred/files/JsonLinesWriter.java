package kindred.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kindred.model.json.Json;

/** Writes JSON Lines. Every value is a string, and an empty cell has no key. */
record JsonLinesWriter(List<String> columns, OutputStream out) implements RowWriter {
    @Override
    public void write(List<String> cells) throws IOException {
        ObjectNode object = Json.object();
        for (int i = 0; i < columns.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                object.put(columns.get(i), cells.get(i));
            }
        }
        out.write(Json.write(object));
        out.write('\n');
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
