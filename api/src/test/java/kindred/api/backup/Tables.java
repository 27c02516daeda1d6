package kindred.api.backup;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;
import kindred.api.testing.Sessions;

/** Plain SQL, for tests that look behind the API. */
record Tables(DataSource database) {
    /** The first column of the statement's rows, if it has any. */
    List<String> run(String sql) {
        try {
            return Sessions.run(database, sql);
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
