package kindred.api.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;

/** Plain SQL, for tests that look behind the API. */
record Tables(DataSource database) {
    /** The first column of the statement's rows, if it has any. */
    List<String> run(String sql) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Without Flyway's own. */
    List<String> in(String schema) {
        return run("select tablename from pg_tables where schemaname = '" + schema
                + "' and tablename not like 'flyway%' order by 1");
    }

    Map<String, List<String>> rows(String schema) {
        Map<String, List<String>> rows = new TreeMap<>();
        in(schema)
                .forEach(
                        table -> rows.put(table, run("select t::text from " + schema + "." + table + " t order by 1")));
        return rows;
    }
}
