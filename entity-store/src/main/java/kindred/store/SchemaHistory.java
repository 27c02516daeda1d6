package kindred.store;

import java.util.List;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** What Flyway has noted of one schema. */
final class SchemaHistory {
    private SchemaHistory() {}

    /**
     * Whether migrations of this release are missing. Later ones are taken to leave a schema that this release can
     * use, unless their description starts with "incompatible".
     */
    static boolean behind(Sql sql) {
        // The cast fails for a schema that is not there, which must never be taken for an empty one.
        if (sql.number("SELECT count(to_regclass(?::text::regnamespace || '.flyway_schema_history'))", sql.schema())
                == 0) {
            return true;
        }
        List<String> applied = sql.list(
                "SELECT script FROM {t}.flyway_schema_history WHERE success",
                row -> row.getString(1).replace(Migrations.FOLDER, ""));
        if (applied.stream()
                .anyMatch(script -> script.contains("__incompatible") && !Migrations.FILES.contains(script))) {
            throw new Refusal(
                    ErrorCode.DATA_OUT_OF_REACH,
                    "A later release has migrated the tenant's data in a way that this one cannot use; upgrade this replica");
        }
        return !applied.containsAll(Migrations.FILES);
    }
}
