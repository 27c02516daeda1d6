package kindred.files.dedupe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.files.Columns;
import kindred.files.Format;
import kindred.files.RowWriter;
import kindred.model.json.Json;

/** Writes the input's rows as they were, each with its cluster. */
public final class ClusteredRows {
    private ClusteredRows() {}

    public static void write(Result result, Format format, OutputStream out) throws IOException {
        Dataset data = result.data();
        int width = data.columns().size();
        List<String> header = new ArrayList<>(data.columns());
        String previous = Columns.unique(header, "previous_" + Dataset.CLUSTER);
        header.replaceAll(name -> name.equalsIgnoreCase(Dataset.CLUSTER) ? previous : name);
        if (data.linked()) {
            header.add(Columns.unique(header, "source_file"));
        }
        header.add(Dataset.CLUSTER);
        try (RowWriter writer = RowWriter.of(format, header, out)) {
            String[] cells = new String[header.size()];
            for (int row = 0; row < data.size(); row++) {
                for (int column = 0; column < width; column++) {
                    cells[column] = data.cell(row, column);
                }
                if (data.linked()) {
                    cells[width] = data.path(row).toString();
                }
                cells[cells.length - 1] = Integer.toString(result.clustering().cluster(row) + 1);
                String json = data.row(row).json();
                if (format == Format.JSON_LINES && json != null) {
                    writeObject(
                            (ObjectNode) Json.read(json),
                            previous,
                            header.subList(width, header.size()),
                            Arrays.copyOfRange(cells, width, cells.length),
                            out);
                } else {
                    writer.write(Arrays.asList(cells));
                }
            }
        }
    }

    /** An object keeps its nesting and its types. */
    private static void writeObject(
            ObjectNode object, String previous, List<String> keys, String[] values, OutputStream out)
            throws IOException {
        if (object.has(Dataset.CLUSTER)) {
            object.set(previous, object.remove(Dataset.CLUSTER));
        }
        for (int i = 0; i < values.length; i++) {
            object.put(keys.get(i), values[i]);
        }
        out.write(Json.write(object));
        out.write('\n');
    }
}
