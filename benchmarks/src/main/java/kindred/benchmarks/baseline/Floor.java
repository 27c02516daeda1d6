package kindred.benchmarks.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import kindred.benchmarks.Stopwatch;
import kindred.benchmarks.people.Entities;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Row;
import kindred.benchmarks.product.Storage;
import org.postgresql.PGConnection;

/**
 * What storage alone costs: binary COPY of the records as they are posted, and of as many tokens as the rules give them,
 * into tables whose indexes are in place. One connection commits 50,000 records at a time, then their tokens in sorted
 * order. Tokens are random 64-bit numbers, with two records to each on average. Only COPY and commit are timed.
 */
public record Floor(double recordSeconds, double tokenSeconds, long tokens, long bytes) {
    private static final int BATCH = 50_000;

    private record Token(long hash, long entity) {}

    private interface Tuples {
        void write(DataOutputStream out) throws IOException;
    }

    public double seconds() {
        return recordSeconds + tokenSeconds;
    }

    public static Floor measure(Connection connection, Population people, double tokensPerRecord)
            throws IOException, SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    CREATE SCHEMA floor;
                    CREATE TABLE floor.record (id bigint PRIMARY KEY, key text NOT NULL UNIQUE, body text NOT NULL);
                    CREATE TABLE floor.token (hash bigint, entity bigint, PRIMARY KEY (hash, entity))
                    """);
            try {
                Storage.checkpoint(connection);
                return fill(connection, people.rows(), tokensPerRecord);
            } finally {
                statement.execute("DROP SCHEMA floor CASCADE");
            }
        }
    }

    private static Floor fill(Connection connection, List<Row> rows, double tokensPerRecord)
            throws IOException, SQLException {
        double recordSeconds = 0;
        double tokenSeconds = 0;
        long count = 0;
        for (int start = 0; start < rows.size(); start += BATCH) {
            int from = start;
            int to = Math.min(rows.size(), from + BATCH);
            recordSeconds += copy(connection, "record", out -> {
                for (int id = from; id < to; id++) {
                    out.writeShort(3);
                    number(out, id);
                    text(out, Long.toHexString(scrambled(id)));
                    text(out, Entities.json(rows.get(id)));
                }
            });
            List<Token> tokens = tokens(from, to, tokensPerRecord, rows.size());
            count += tokens.size();
            tokenSeconds += copy(connection, "token", out -> {
                for (Token token : tokens) {
                    out.writeShort(2);
                    number(out, token.hash);
                    number(out, token.entity);
                }
            });
        }
        long bytes = Storage.bytes(connection, "floor").values().stream().reduce(0L, Long::sum);
        return new Floor(recordSeconds, tokenSeconds, count, bytes);
    }

    private static List<Token> tokens(int from, int to, double perRecord, int records) {
        SplittableRandom random = new SplittableRandom(from);
        long kinds = (long) (records * perRecord / 2);
        List<Token> tokens = new ArrayList<>();
        for (long id = from; id < to; id++) {
            long entity = id;
            random.longs(0, kinds)
                    .distinct()
                    .limit((long) ((id + 1) * perRecord) - (long) (id * perRecord))
                    .forEach(kind -> tokens.add(new Token(scrambled(kind), entity)));
        }
        tokens.sort(Comparator.comparingLong(Token::hash));
        return tokens;
    }

    private static long scrambled(long number) {
        return new SplittableRandom(number).nextLong();
    }

    private static double copy(Connection connection, String table, Tuples tuples) throws IOException, SQLException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("PGCOPY\n\377\r\n\0");
        out.writeLong(0);
        tuples.write(out);
        out.writeShort(-1);
        InputStream in = new ByteArrayInputStream(bytes.toByteArray());
        Stopwatch watch = new Stopwatch();
        connection.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY floor." + table + " FROM STDIN BINARY", in);
        return watch.seconds();
    }

    private static void number(DataOutputStream out, long number) throws IOException {
        out.writeInt(Long.BYTES);
        out.writeLong(number);
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
