package kindred.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What PostgreSQL knows of one schema, so that copying it needs no list of tables to be kept up to date. */
final class SchemaCatalog {
    private static final String HISTORY = "flyway_schema_history";

    record ForeignKey(String table, String name, String definition) {}

    private final Sql sql;

    SchemaCatalog(Sql sql) {
        this.sql = sql;
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String quoted(Collection<String> names) {
        return names.stream().map(SchemaCatalog::quoted).collect(Collectors.joining(", "));
    }

    static String qualified(Collection<String> tables) {
        return tables.stream().map(table -> "{t}." + quoted(table)).collect(Collectors.joining(", "));
    }

    int version() {
        return (int) sql.number("SELECT max(version::int) FROM {t}." + HISTORY + " WHERE success");
    }

    /** The columns that hold data of their own, which generated ones do not, by table. */
    Map<String, List<String>> columns() {
        return columns("true");
    }

    /** The same without those that a sequence fills. */
    Map<String, List<String>> unnumberedColumns() {
        return columns("a.attidentity = ''");
    }

    /** The last value of each sequence that has given one. Sequences know no snapshot, so it is never too low. */
    Map<String, Long> sequences() {
        Map<String, Long> sequences = new LinkedHashMap<>();
        sql.each("""
                SELECT relname, last FROM (
                    SELECT relname, pg_sequence_last_value(oid) AS last FROM pg_class
                    WHERE relnamespace = '{t}'::regnamespace AND relkind = 'S' OFFSET 0) own
                WHERE last IS NOT NULL ORDER BY relname""", row -> sequences.put(row.getString(1), row.getLong(2)));
        return sequences;
    }

    List<ForeignKey> foreignKeys() {
        return sql.list("""
                SELECT c.relname, k.conname, pg_get_constraintdef(k.oid)
                FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid
                WHERE k.connamespace = '{t}'::regnamespace AND k.contype = 'f' ORDER BY 1, 2""", row -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3)));
    }

    /** In a control schema: each table whose rows belong to tenants, and the column that names the tenant. */
    Map<String, String> ownerColumns() {
        Map<String, String> owners = new LinkedHashMap<>();
        sql.each("""
                SELECT c.relname, a.attname FROM pg_constraint k
                JOIN pg_class c ON c.oid = k.conrelid
                JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = k.conkey[1]
                WHERE k.confrelid = '{t}.tenant'::regclass ORDER BY 1""", row -> owners.put(row.getString(1), row.getString(2)));
        return owners;
    }

    private Map<String, List<String>> columns(String condition) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        sql.each(
                """
                SELECT c.relname, a.attname FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
                WHERE c.relnamespace = '{t}'::regnamespace AND c.relkind IN ('r', 'p') AND NOT c.relispartition
                  AND c.relname <> ? AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = '' AND %s
                ORDER BY c.relname, a.attnum""".formatted(condition),
                row -> columns.computeIfAbsent(row.getString(1), table -> new ArrayList<>())
                        .add(row.getString(2)),
                HISTORY);
        return columns;
    }
}
