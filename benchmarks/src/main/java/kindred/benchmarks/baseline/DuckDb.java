package kindred.benchmarks.baseline;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.benchmarks.Stopwatch;
import kindred.benchmarks.people.Clusters;
import kindred.benchmarks.people.Population;
import kindred.learning.Accuracy;

/**
 * The work of Splink's predict step, in DuckDB on two threads and in memory: term frequencies, seven blocking joins of
 * which each leaves out the pairs of those before, levels on six fields, and a table of weighted pairs. The weights are
 * fixed. Reading the file before and clustering afterwards are not timed.
 */
public record DuckDb(double seconds, long pairs, Accuracy accuracy) {
    private static final List<String> BLOCKS = List.of(
            "l.id_number = r.id_number",
            "l.email = r.email",
            "l.phone = r.phone",
            "l.given_name = r.given_name AND l.surname = r.surname",
            "l.birth_date = r.birth_date AND l.state = r.state",
            "l.surname = r.surname AND l.city = r.city",
            "l.postcode = r.postcode AND l.given_name[1:2] = r.given_name[1:2]");

    /** Bits of evidence. One pair in a million is a match, so this is a probability of a half. */
    private static final int MATCH = 20;

    public static DuckDb measure(Path file, Population people) throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("threads", "2");
        settings.setProperty("autoinstall_known_extensions", "false");
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", settings);
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    CREATE TABLE source AS SELECT * REPLACE (id[2:]::INTEGER AS id)
                    FROM read_csv('%s', header = true, all_varchar = true)
                    """.formatted(file.toString().replace("'", "''")));
            Stopwatch watch = new Stopwatch();
            statement.execute("""
                    CREATE TABLE people AS SELECT source.*, given_name_share, surname_share FROM source
                    LEFT JOIN (%s) USING (given_name) LEFT JOIN (%s) USING (surname)
                    """.formatted(shares("given_name"), shares("surname")));
            statement.execute("CREATE TABLE blocked AS "
                    + IntStream.range(0, BLOCKS.size())
                            .mapToObj(DuckDb::block)
                            .collect(Collectors.joining(" UNION ALL ")));
            statement.execute("""
                    CREATE TABLE scored AS SELECT a, b, %s + %s + %s + %s + %s + %s AS weight FROM (
                        SELECT a, b, l.given_name_share, l.surname_share, %s, %s
                        FROM blocked JOIN people l ON l.id = a JOIN people r ON r.id = b)
                    """.formatted(
                            name("given_name"),
                            name("surname"),
                            similar("street", "17", 14, 9, 0, -3),
                            edited("birth_date", 14, 6, 0, -5),
                            edited("postcode", 10, 3, -1, -2),
                            edited("id_number", 26, 18, 10, -5),
                            measures("jaro_winkler_similarity", 1, "given_name", "surname", "street"),
                            measures("damerau_levenshtein", 0, "birth_date", "postcode", "id_number")));
            double seconds = watch.seconds();
            return new DuckDb(seconds, count(statement), people.accuracy(clusters(statement, people.size())));
        }
    }

    private static String shares(String column) {
        return "SELECT @, count(*) / sum(count(*)) OVER () AS @_share FROM source WHERE @ IS NOT NULL GROUP BY @"
                .replace("@", column);
    }

    private static String block(int index) {
        return "SELECT l.id AS a, r.id AS b FROM people l JOIN people r ON " + BLOCKS.get(index) + " WHERE l.id < r.id"
                + BLOCKS.subList(0, index).stream()
                        .map(earlier -> " AND NOT coalesce(" + earlier + ", false)")
                        .collect(Collectors.joining());
    }

    /** Each measure is taken once, and only of values that differ. It is null where one is missing. */
    private static String measures(String function, int same, String... columns) {
        String measure = "CASE WHEN l.@ = r.@ THEN %d ELSE %s(l.@, r.@) END AS @".formatted(same, function);
        return Stream.of(columns).map(column -> measure.replace("@", column)).collect(Collectors.joining(", "));
    }

    private static String name(String column) {
        return similar(column, "-log2(" + column + "_share)", 6, 4, -1, -4);
    }

    private static String similar(String column, String same, int near, int fair, int far, int other) {
        return """
                CASE WHEN @ IS NULL THEN 0 WHEN @ = 1 THEN %s
                WHEN @ >= 0.92 THEN %d WHEN @ >= 0.88 THEN %d WHEN @ >= 0.7 THEN %d ELSE %d END
                """.formatted(same, near, fair, far, other).replace("@", column);
    }

    private static String edited(String column, int same, int one, int two, int other) {
        return "CASE WHEN @ IS NULL THEN 0 WHEN @ = 0 THEN %d WHEN @ = 1 THEN %d WHEN @ = 2 THEN %d ELSE %d END"
                .formatted(same, one, two, other)
                .replace("@", column);
    }

    private static long count(Statement statement) throws SQLException {
        try (ResultSet result = statement.executeQuery("SELECT count(*) FROM scored")) {
            result.next();
            return result.getLong(1);
        }
    }

    private static List<Integer> clusters(Statement statement, int rows) throws SQLException {
        Clusters clusters = new Clusters(rows);
        try (ResultSet matches = statement.executeQuery("SELECT a, b FROM scored WHERE weight >= " + MATCH)) {
            while (matches.next()) {
                clusters.join(matches.getInt(1), matches.getInt(2));
            }
        }
        return clusters.labels();
    }
}
