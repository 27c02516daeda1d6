package kindred.pipeline.tuning;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kindred.files.Cells;
import kindred.files.Columns;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.files.RowFile;
import kindred.files.dedupe.Evaluation;
import kindred.model.config.BusinessConfiguration;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.record.Content;

/**
 * Reads a table of records and their true clusters into the form that a simulation keeps, which has hashes in place of
 * values: whether sources and tables are named, and then for each record its key, its cluster and its line.
 */
public final class TruthFile {
    public static final String ID = "truthId";
    public static final String CLUSTER = "truthCluster";

    private static final List<String> ID_NAMES = List.of("id", "crosswalk", "record_id");

    private final RowFile file;
    private final BusinessConfiguration configuration;
    private final int source;
    private final int table;
    private final int cluster;
    private final int id;

    /** Refuses a file whose columns cannot be told. */
    TruthFile(Path path, Map<String, String> options, BusinessConfiguration configuration) {
        this.file = RowFile.open(path, ReadOptions.parse(options));
        this.configuration = configuration;
        List<String> columns = file.columns();
        this.source = Columns.find(columns, "source");
        this.table = Columns.find(columns, "sourceTable");
        this.cluster = column(options, CLUSTER, Evaluation.CLUSTER_NAMES)
                .orElseThrow(() -> fault("has no column named cluster_id or cluster; name it with " + CLUSTER));
        int[] others = IntStream.range(0, columns.size())
                .filter(column -> column != source && column != table && column != cluster)
                .toArray();
        this.id = column(options, ID, ID_NAMES)
                .or(() -> others.length == 1 ? Optional.of(others[0]) : Optional.empty())
                .orElseThrow(() -> fault("has no column named id; name the one of crosswalk values with " + ID));
        if (id == cluster) {
            throw Faults.option(ID + " and " + CLUSTER + " name the same column");
        }
    }

    static long key(String value, String source, String table) {
        return Content.hash(value + '\0' + source + '\0' + table);
    }

    static Refusal fault(String words) {
        return new Refusal(ErrorCode.BAD_TRUTH, "The truth " + words);
    }

    /** A record that is listed twice in one cluster counts once. */
    void write(OutputStream target) throws IOException {
        try (Scratch scratch = new Scratch(Scratch.USUAL_HEAP_BYTES / 8);
                DataOutputStream out = new DataOutputStream(target)) {
            Chains lines = new Chains(scratch);
            Longs clusters = new Longs(scratch);
            file.forEachSound(row -> {
                long key = key(row);
                String label = cell(row, cluster);
                long own = label.isEmpty() ? key : Content.hash(label);
                int earlier = lines.first(key);
                if (earlier == 0) {
                    clusters.set(lines.add(key, Math.toIntExact(row.line())), own);
                } else if (clusters.get(earlier) != own) {
                    throw fault("puts one record into two clusters, on lines " + lines.value(earlier) + " and "
                            + row.line() + (source < 0 ? "; if their sources differ, add a column named source" : ""));
                }
            });
            if (lines.size() == 0) {
                throw fault("has no rows");
            }
            out.writeBoolean(source >= 0);
            out.writeBoolean(table >= 0);
            out.writeInt(lines.size());
            for (int entry = 1; entry <= lines.size(); entry++) {
                out.writeLong(lines.key(entry));
                out.writeLong(clusters.get(entry));
                out.writeInt(lines.value(entry));
            }
        }
    }

    private long key(Row row) {
        if (cell(row, id).isEmpty()) {
            throw fault("has no value in the column '" + file.columns().get(id) + "' on line " + row.line());
        }
        String name = source < 0
                ? ""
                : configuration
                        .findSource(cell(row, source))
                        .orElseThrow(() -> fault("names no source of the configuration on line " + row.line()))
                        .name();
        return key(cell(row, id), name, table < 0 ? "" : cell(row, table));
    }

    private static String cell(Row row, int column) {
        return Cells.clean(row.cells()[column]);
    }

    private Optional<Integer> column(Map<String, String> options, String option, List<String> usual) {
        String given = options.get(option);
        return given != null
                ? Optional.of(Columns.require(file.columns(), given, option))
                : usual.stream()
                        .map(name -> Columns.find(file.columns(), name))
                        .filter(column -> column >= 0)
                        .findFirst();
    }
}
