package kindred.benchmarks.product;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.entity.ObjectId;

/** Looks into the product's database, after the clock has stopped. */
public final class Storage {
    private interface Rows {
        void accept(ResultSet row) throws SQLException;
    }

    private Storage() {}

    static String newestSchema(Connection connection) throws SQLException {
        List<String> names = new ArrayList<>();
        query(
                connection,
                "SELECT nspname FROM pg_namespace WHERE nspname ~ '^tenant_[0-9]+$' ORDER BY substr(nspname, 8)::bigint",
                row -> names.add(row.getString(1)));
        return names.get(names.size() - 1);
    }

    /** Each table's bytes with its indexes, largest first. */
    public static Map<String, Long> bytes(Connection connection, String schema) throws SQLException {
        Map<String, Long> bytes = new LinkedHashMap<>();
        query(connection, """
                SELECT relname, pg_total_relation_size(oid) FROM pg_class
                WHERE relkind = 'r' AND relnamespace = '%s'::regnamespace ORDER BY 2 DESC
                """.formatted(schema), row -> bytes.put(row.getString(1), row.getLong(2)));
        return bytes;
    }

    /** For each of the URIs, that of the entity that holds it now. */
    public static List<String> holders(Connection connection, String schema, List<String> uris) throws SQLException {
        Map<String, String> winners = new HashMap<>();
        query(
                connection,
                "SELECT id, merged_into FROM " + schema + ".entity WHERE merged_into IS NOT NULL",
                row -> winners.put(new ObjectId(row.getLong(1)).entityUri(), new ObjectId(row.getLong(2)).entityUri()));
        return uris.stream().map(uri -> winners.getOrDefault(uri, uri)).toList();
    }

    public static long events(Connection connection, String schema) throws SQLException {
        List<Long> sum = new ArrayList<>();
        query(connection, "SELECT sum(size) FROM " + schema + ".outbox", row -> sum.add(row.getLong(1)));
        return sum.get(0);
    }

    /** Fails unless commits are durable; then writes out what earlier work has left, so the next starts clean. */
    public static void checkpoint(Connection connection) throws SQLException {
        query(
                connection,
                "SELECT name FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit') AND setting <> 'on'",
                row -> {
                    throw new IllegalStateException("PostgreSQL runs without " + row.getString(1));
                });
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT");
        }
    }

    private static void query(Connection connection, String sql, Rows rows) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                rows.accept(result);
            }
        }
    }
}
