package kindred.files.dedupe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.files.Cells;
import kindred.files.Columns;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.learning.Accuracy;
import org.jspecify.annotations.Nullable;

/**
 * A result's pairs against the true ones, over the rows that the truth knows.
 *
 * @param missing rows of the truth that the result lacks; each counts as a cluster of its own
 * @param unknown rows of the result that the truth lacks; they are not scored
 */
public record Evaluation(Accuracy accuracy, int rows, int missing, int unknown) {
    /** What a column of cluster labels is usually called. */
    public static final List<String> CLUSTER_NAMES =
            List.of(Dataset.CLUSTER, "cluster", "true_cluster", "true_id", "entity_id", "entity", "truth", "label");

    /** Null columns are found by their names. Rows are paired by id, or by position if the files share no column. */
    public static Evaluation of(
            Dataset.Source result,
            Dataset.Source truth,
            @Nullable String idColumn,
            @Nullable String resultColumn,
            @Nullable String truthColumn) {
        Input found = Input.read(result.name(), result.readable(), ReadOptions.DETECT, false);
        Input real = Input.read(truth.name(), truth.readable(), ReadOptions.DETECT, false);
        List<String> foundColumns = found.file().columns();
        List<String> realColumns = real.file().columns();
        int foundCluster = cluster(found, resultColumn, "--result-column");
        int realCluster = cluster(real, truthColumn, "--truth-column");
        String id = idColumn != null
                ? idColumn
                : Stream.concat(Stream.of("id"), realColumns.stream())
                        .filter(name ->
                                isOther(realColumns, name, realCluster) && isOther(foundColumns, name, foundCluster))
                        .findFirst()
                        .orElse(null);
        if (id == null && found.rows().size() != real.rows().size()) {
            throw Faults.file("The files share no id column and differ in length, so their rows cannot be paired");
        }
        Map<String, Object> foundLabels = labels(found, id, foundCluster);
        Map<String, Object> realLabels = labels(real, id, realCluster);
        int missing = (int) realLabels.keySet().stream()
                .filter(key -> !foundLabels.containsKey(key))
                .count();
        if (missing == realLabels.size()) {
            throw Faults.file(
                    "The files have no value of the column '" + id + "' in common; name the column of ids with --id");
        }
        Accuracy accuracy = Accuracy.of(
                realLabels.keySet().stream()
                        .map(key -> foundLabels.getOrDefault(key, new Object()))
                        .toList(),
                List.copyOf(realLabels.values()));
        return new Evaluation(accuracy, realLabels.size(), missing, foundLabels.size() - realLabels.size() + missing);
    }

    private static boolean isOther(List<String> columns, String name, int cluster) {
        int column = Columns.find(columns, name);
        return column >= 0 && column != cluster;
    }

    private static int cluster(Input input, @Nullable String given, String option) {
        List<String> columns = input.file().columns();
        if (given != null) {
            return Columns.require(columns, given, option);
        }
        return CLUSTER_NAMES.stream()
                .map(name -> Columns.find(columns, name))
                .filter(column -> column >= 0)
                .findFirst()
                .or(() -> Optional.of(columns.size() - 1).filter(last -> last <= 1))
                .orElseThrow(() -> Faults.file(
                        input.path() + " has no column named cluster_id or cluster; name it with " + option));
    }

    /** A row without a label is alone in its cluster. */
    private static Map<String, Object> labels(Input input, @Nullable String id, int cluster) {
        int column = id == null ? -1 : Columns.require(input.file().columns(), id, input.path() + ", --id");
        Map<String, Object> labels = new LinkedHashMap<>();
        for (Row row : input.rows()) {
            String key = column < 0 ? Integer.toString(labels.size()) : Cells.clean(row.cells()[column]);
            String label = Cells.clean(row.cells()[cluster]);
            if (labels.put(key, label.isEmpty() ? new Object() : label) != null) {
                throw Faults.file(input.path() + ": line " + row.line() + " repeats a value of the column '" + id
                        + "'; name a column of distinct ids with --id");
            }
        }
        return labels;
    }
}
