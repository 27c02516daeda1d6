package kindred.api.backup;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import kindred.api.testing.Clinic;
import org.postgresql.PGConnection;

/**
 * A database as a script that psql runs too: the text of the migrations that it has had, Flyway's record of them with
 * their checksums, its rows and its sequences. Loading one uses none of the product.
 */
final class DatabaseScript {
    private static final String HISTORY = "flyway_schema_history";
    private static final String SECTION = "-- Schema ";
    private static final Pattern ROWS = Pattern.compile("(?ms)^(COPY [^\\n]+ FROM STDIN);\\n(.*?)^\\\\\\.\\n");

    private DatabaseScript() {}

    static String of(DataSource database, String tenantSchema) throws IOException, SQLException {
        return "-- Written by FixtureIT. Never edit it.\n"
                + section(database, "control", "/kindred/control/migration/")
                + section(database, tenantSchema, "/kindred/store/migration/");
    }

    static void load(String script, DataSource database, String controlSchema) throws IOException, SQLException {
        String text = script.replace(
                "SCHEMA control; SET LOCAL search_path = control;",
                "SCHEMA %1$s; SET LOCAL search_path = %1$s;".formatted(controlSchema));
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            Matcher rows = ROWS.matcher(text);
            int done = 0;
            for (; rows.find(); done = rows.end()) {
                statement.execute(text.substring(done, rows.start()));
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(rows.group(1), new StringReader(rows.group(2)));
            }
            statement.execute(text.substring(done));
        }
    }

    private static String section(DataSource database, String schema, String migrations)
            throws IOException, SQLException {
        Tables tables = new Tables(database);
        StringWriter out = new StringWriter();
        out.write("\n%s%s\nBEGIN;\nCREATE SCHEMA %2$s; SET LOCAL search_path = %2$s;\n".formatted(SECTION, schema));
        for (String script : tables.run(
                "select script from %s.%s where type = 'SQL' order by installed_rank".formatted(schema, HISTORY))) {
            String name = script.substring(script.lastIndexOf('/') + 1);
            out.write("\n-- " + name + "\n" + Clinic.resource(migrations + name));
        }
        out.write("\nCREATE TABLE %s (%s, PRIMARY KEY (installed_rank));\n"
                .formatted(HISTORY, columns(tables, schema, HISTORY, """
                attname || ' ' || format_type(atttypid, atttypmod) || case when atthasdef then ' DEFAULT now()' else '' end""")));
        List<String> names = new ArrayList<>(tables.in(schema));
        out.write("-- Without triggers and checks of foreign keys.\nSET LOCAL session_replication_role = replica;\n");
        out.write("TRUNCATE " + String.join(", ", names) + ";\n");
        names.add(HISTORY);
        try (Connection connection = database.getConnection()) {
            for (String table : names) {
                String columns = columns(tables, schema, table, "quote_ident(attname)");
                out.write("COPY %s (%s) FROM STDIN;\n".formatted(table, columns));
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("COPY %s.%s (%s) TO STDOUT".formatted(schema, table, columns), out);
                out.write("\\.\n");
            }
        }
        tables.run("""
                select format('SELECT setval(%%L, %%s);', sequencename, last_value) from pg_sequences
                where schemaname = '%s' and last_value is not null order by 1""".formatted(schema)).forEach(line -> out.write(line + "\n"));
        return out + "COMMIT;\n";
    }

    private static String columns(Tables tables, String schema, String table, String each) {
        return String.join(", ", tables.run("""
                select %s from pg_attribute
                where attrelid = '%s.%s'::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum""".formatted(each, schema, table)));
    }
}
