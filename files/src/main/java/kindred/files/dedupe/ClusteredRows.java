package kindred.files.dedupe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kindred.files.Columns;
import kindred.files.Format;
import kindred.files.RowWriter;
import kindred.model.json.Json;

/** Writes the input's rows as they were, each with its cluster. */
public final class ClusteredRows {
    private static final int PIECE = 512;
    private static final int PIECES_AT_ONCE = 64;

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
            if (format == Format.XLSX || format == Format.JSON_LINES) {
                for (int row = 0; row < data.size(); row++) {
                    List<String> cells = cells(result, row);
                    String json = format == Format.JSON_LINES ? data.row(row).json() : null;
                    if (json != null) {
                        writeObject(
                                (ObjectNode) Json.read(json),
                                previous,
                                header.subList(width, header.size()),
                                cells.subList(width, cells.size()),
                                out);
                    } else {
                        writer.write(cells);
                    }
                }
                return;
            }
        }
        writeDelimited(result, format, out);
    }

    /** After the header, pieces of the text are made on all cores. */
    private static void writeDelimited(Result result, Format format, OutputStream out) throws IOException {
        int size = result.data().size();
        for (int done = 0; done < size; done += PIECE * PIECES_AT_ONCE) {
            List<byte[]> pieces = IntStream.iterate(done, from -> from < size, from -> from + PIECE)
                    .limit(PIECES_AT_ONCE)
                    .boxed()
                    .toList()
                    .parallelStream()
                    .map(from -> RowWriter.delimited(
                            format,
                            IntStream.range(from, Math.min(size, from + PIECE))
                                    .mapToObj(row -> cells(result, row))
                                    .toList()))
                    .toList();
            for (byte[] piece : pieces) {
                out.write(piece);
            }
        }
    }

    private static List<String> cells(Result result, int row) {
        Dataset data = result.data();
        List<String> cells = new ArrayList<>(data.columns().size() + 2);
        for (int column = 0; column < data.columns().size(); column++) {
            cells.add(data.cell(row, column));
        }
        if (data.linked()) {
            cells.add(data.path(row).toString());
        }
        cells.add(Integer.toString(result.clustering().cluster(row) + 1));
        return cells;
    }

    /** An object keeps its nesting and its types. */
    private static void writeObject(
            ObjectNode object, String previous, List<String> keys, List<String> values, OutputStream out)
            throws IOException {
        if (object.has(Dataset.CLUSTER)) {
            object.set(previous, object.remove(Dataset.CLUSTER));
        }
        for (int i = 0; i < values.size(); i++) {
            object.put(keys.get(i), values.get(i));
        }
        out.write(Json.write(object));
        out.write('\n');
    }
}
