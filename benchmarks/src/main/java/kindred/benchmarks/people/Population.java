package kindred.benchmarks.people;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.learning.Accuracy;

/** Records in random order, of people of whom 30% have one to three corrupted duplicates. */
public record Population(List<Row> rows) {
    public static final long SEED = 1;

    /** The same size and seed give the same rows on every machine. */
    public static Population of(int records, long seed) {
        Random random = new Random(seed);
        Country country = new Country();
        Damage damage = new Damage(random);
        List<Row> rows = new ArrayList<>(records);
        for (int number = 0; rows.size() < records; number++) {
            Row person = country.person(number, random);
            rows.add(damage.withGaps(person));
            for (int left = duplicates(random); left > 0 && rows.size() < records; left--) {
                rows.add(damage.withGaps(damage.corrupted(person, country.person(-1, random))));
            }
        }
        Collections.shuffle(rows, random);
        return new Population(IntStream.range(0, records)
                .mapToObj(i -> rows.get(i).named("r" + i))
                .toList());
    }

    private static int duplicates(Random random) {
        int percent = random.nextInt(100);
        return percent < 70 ? 0 : percent < 89 ? 1 : percent < 97 ? 2 : 3;
    }

    /** The index in {@link #rows} of a row that still has its first id. */
    public static int position(Row row) {
        return Integer.parseInt(row.id().substring(1));
    }

    public int size() {
        return rows.size();
    }

    /** Rows from all over the population; none repeats unless there are too few. */
    public List<Row> sample(int count, long seed, Predicate<Row> wanted) {
        List<Row> pool = rows.stream().filter(wanted).collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(pool, new Random(seed));
        return IntStream.range(0, count)
                .mapToObj(i -> pool.get(i % pool.size()))
                .toList();
    }

    /** {@code clusters} has a label for each row, in order. */
    public Accuracy accuracy(List<?> clusters) {
        return Accuracy.of(clusters, rows.stream().map(Row::person).toList());
    }

    public void writeRecords(Path file) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            csv.writeRecord(withId("id", Field.ALL.stream().map(Field::column).toList()));
            rows.forEach(row -> csv.writeRecord(withId(row.id(), row.values())));
        }
    }

    public void writeTruth(Path file) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            csv.writeRecord("id", "cluster_id");
            rows.forEach(row -> csv.writeRecord(row.id(), Integer.toString(row.person())));
        }
    }

    private static List<String> withId(String id, List<String> cells) {
        return Stream.concat(Stream.of(id), cells.stream()).toList();
    }
}
