package kindred.model.tenant;

import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a tenant's data lives. The name of its schema says so: {@code tenant_7} is in the main database, and
 * {@code tenant_7_5d1c0b7e_eu} in the one named {@code eu}. The random part means that a name which is pointed at the
 * wrong database finds no schema there, even if another installation keeps a seventh tenant in it.
 */
public final class Placement {
    /** The name of the database that also holds the control schema. */
    public static final String MAIN = "default";

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,23}");
    private static final Pattern PLACED = Pattern.compile("tenant_\\d+_[0-9a-f]{8}_(" + NAME + ")");

    private Placement() {}

    public static boolean isName(String database) {
        return NAME.matcher(database).matches();
    }

    /** What follows {@code tenant_<n>} in the name of a new schema in this database. */
    public static String newSuffix(String database) {
        return database.equals(MAIN)
                ? ""
                : "_%08x_%s".formatted(ThreadLocalRandom.current().nextInt(), database);
    }

    public static String databaseOf(String schema) {
        Matcher placed = PLACED.matcher(schema);
        return placed.matches() ? placed.group(1) : MAIN;
    }
}
