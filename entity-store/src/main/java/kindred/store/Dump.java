package kindred.store;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** One snapshot of a tenant's rows in one schema, in PostgreSQL's COPY text format, which every server reads. */
public final class Dump {
    private final Sql sql;
    private final SchemaCatalog catalog;
    private final Map<String, List<String>> columns;
    private final Map<String, String> conditions = new HashMap<>();

    /** Of a tenant's own schema. */
    Dump(Sql sql) {
        this.sql = sql;
        this.catalog = new SchemaCatalog(sql);
        this.columns = catalog.columns();
    }

    /** Of the tenant's row in the control schema, and of the rows that refer to it. */
    Dump(Sql sql, long tenant) {
        this(sql);
        conditions.put("tenant", " WHERE serial = " + tenant);
        catalog.ownerColumns()
                .forEach((table, owner) ->
                        conditions.put(table, " WHERE " + SchemaCatalog.quoted(owner) + " = " + tenant));
        columns.keySet().retainAll(conditions.keySet());
    }

    public int version() {
        return catalog.version();
    }

    public Map<String, List<String>> columnsByTable() {
        return Collections.unmodifiableMap(columns);
    }

    public Map<String, Long> sequences() {
        return catalog.sequences();
    }

    public void rows(String table, Consumer<byte[]> sink) {
        sql.copyOut(
                "COPY (SELECT " + SchemaCatalog.quoted(Objects.requireNonNull(columns.get(table))) + " FROM "
                        + SchemaCatalog.qualified(List.of(table)) + conditions.getOrDefault(table, "") + ") TO STDOUT",
                sink);
    }
}
