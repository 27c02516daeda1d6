package kindred.files.dedupe;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.files.Cells;
import kindred.files.Columns;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.learning.Table;
import org.jspecify.annotations.Nullable;

/** The rows of one file, or of two that follow one another, under the columns of both. */
public final class Dataset {
    static final String CLUSTER = "cluster_id";

    private final List<Input> inputs;
    private final List<String> columns = new ArrayList<>();
    private final List<int[]> places = new ArrayList<>();
    private final int id;

    /** A file as the user named it, and where its bytes can be read more than once. */
    public record Source(Path name, Path readable) {}

    private Dataset(List<Input> inputs, @Nullable String idColumn) {
        this.inputs = inputs;
        columns.addAll(inputs.get(0).file().columns());
        for (Input input : inputs) {
            input.file().columns().stream()
                    .filter(name -> Columns.find(columns, name) < 0)
                    .forEach(columns::add);
        }
        for (Input input : inputs) {
            List<String> own = input.file().columns();
            int[] place = new int[columns.size()];
            Arrays.fill(place, -1);
            for (int column = 0; column < own.size(); column++) {
                int shared = Columns.find(columns, own.get(column));
                if (place[shared] >= 0) {
                    throw Faults.file(input.path() + " has two columns that are named like '" + columns.get(shared)
                            + "'; rename one");
                }
                place[shared] = column;
            }
            places.add(place);
        }
        id = idColumn == null ? -1 : Columns.require(columns, idColumn, "--id");
        if (compared().isEmpty()) {
            throw Faults.file(
                    linked()
                            ? "The two files have no column name in common; give the same name to the columns that hold the same thing"
                            : "The file has no column to compare");
        }
    }

    /** {@code keepJson} keeps the lines of JSON Lines, to write them out again. */
    public static Dataset read(List<Source> files, ReadOptions options, @Nullable String idColumn, boolean keepJson) {
        return new Dataset(
                files.stream()
                        .map(file -> Input.read(file.name, file.readable, options, keepJson))
                        .toList(),
                idColumn);
    }

    public int size() {
        return firstFileSize() + (linked() ? inputs.get(1).rows().size() : 0);
    }

    public boolean linked() {
        return inputs.size() > 1;
    }

    public int firstFileSize() {
        return inputs.get(0).rows().size();
    }

    List<String> columns() {
        return columns;
    }

    /** Neither the id nor the clusters of an earlier run are evidence, nor what only one of two files has. */
    List<Integer> compared() {
        return IntStream.range(0, columns.size())
                .filter(column ->
                        column != id && !isCluster(column) && places.stream().allMatch(place -> place[column] >= 0))
                .boxed()
                .toList();
    }

    boolean isCluster(int column) {
        return Columns.folded(columns.get(column)).equals(Columns.folded(CLUSTER));
    }

    boolean isId(int column) {
        return column == id;
    }

    String names() {
        return inputs.stream()
                .map(input -> String.valueOf(input.path().getFileName()))
                .collect(Collectors.joining(" and "));
    }

    Path path(int row) {
        return inputs.get(file(row)).path();
    }

    Row row(int row) {
        return inputs.get(file(row)).rows().get(row - file(row) * firstFileSize());
    }

    /** As written. */
    String cell(int row, int column) {
        int place = places.get(file(row))[column];
        return place < 0 ? "" : inputs.get(file(row)).rows().cell(row - file(row) * firstFileSize(), place);
    }

    /** Cleaned, and with dates in one spelling. */
    String value(int row, int column) {
        int place = places.get(file(row))[column];
        return place < 0
                ? ""
                : inputs.get(file(row)).dates().get(place).styleIfDates().rewrite(Cells.clean(cell(row, column)));
    }

    /** A view of the values to compare. Refuses where the order of day and month is unknown and would change the result. */
    Table table(Predicate<String> readAsDate) {
        int[] compared = compared().stream().mapToInt(column -> column).toArray();
        IntStream.of(compared).forEach(column -> refuseAmbiguity(column, readAsDate.test(columns.get(column))));
        LeadingZeros[] zeros = new LeadingZeros[compared.length];
        Arrays.setAll(zeros, i -> zeros(compared[i]));
        int size = size();
        List<@Nullable String[]> rows = new AbstractList<>() {
            @Override
            public @Nullable String[] get(int row) {
                String[] values = new String[compared.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = zeros[i].restore(value(row, compared[i]));
                }
                return values;
            }

            @Override
            public int size() {
                return size;
            }
        };
        return new Table(IntStream.of(compared).mapToObj(columns::get).toList(), rows);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (Input input : inputs) {
            Stream.concat(input.file().notes().stream(), input.dates().stream().flatMap(dates -> dates.note().stream()))
                    .forEach(note -> notes.add(linked() ? input.path() + ": " + note : note));
        }
        List<String> lone = IntStream.range(0, columns.size())
                .filter(column -> column != id && places.stream().anyMatch(place -> place[column] < 0))
                .mapToObj(columns::get)
                .toList();
        if (!lone.isEmpty()) {
            notes.add("Not compared, since only one of the files has them: " + String.join(", ", lone));
        }
        return notes;
    }

    private LeadingZeros zeros(int column) {
        LeadingZeros zeros = new LeadingZeros();
        for (int file = 0; file < inputs.size(); file++) {
            zeros.addAll(inputs.get(file).zeros().get(places.get(file)[column]));
        }
        return zeros;
    }

    private void refuseAmbiguity(int column, boolean readAsDate) {
        for (int file = 0; file < inputs.size(); file++) {
            DateSurvey dates = inputs.get(file).dates().get(places.get(file)[column]);
            if (dates.confusing() || (dates.ambiguous() && (readAsDate || (linked() && dates.holdsDates())))) {
                throw Faults.file(inputs.get(file).path() + ": " + dates.ambiguity());
            }
        }
    }

    private int file(int row) {
        return row < firstFileSize() ? 0 : 1;
    }
}
