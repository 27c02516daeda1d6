package kindred.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Takes a tenant's rows out of the database whole, and puts them into another. */
public final class Transfers {
    /** Undoes the store's tuning for look-ups, and the limits on time that would take a slow client for a dead one. */
    private static final String IN_BULK = """
            SET LOCAL enable_seqscan = on; SET LOCAL enable_bitmapscan = on; SET LOCAL enable_hashjoin = on;
            SET LOCAL enable_mergejoin = on; SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0;
            SET LOCAL idle_in_transaction_session_timeout = 0; SET LOCAL tcp_user_timeout = 0;
            SET LOCAL extra_float_digits = 3""";

    private static final String CONTROL = "control";
    private static final String SNAPSHOT = "REPEATABLE READ READ ONLY";
    private static final long LEAST_ID_GAP = 10_000_000_000L;

    /** Rows that do not fit the schema that they are said to be of. */
    public static final class Misfit extends RuntimeException {
        private Misfit(String how) {
            super(how);
        }
    }

    private final Store store;

    public Transfers(Store store) {
        this.store = store;
    }

    /** The version that this release migrates a tenant's schema to. */
    public static int latestVersion() {
        return Migrations.FILES.size();
    }

    /** Runs work on one snapshot of a tenant's schema. Writers go on; a migration or a removal waits. */
    public boolean dumpData(String schema, Predicate<Dump> work) {
        Set<String> tables = store.transaction(
                schema, SNAPSHOT, sql -> new SchemaCatalog(sql).columns().keySet());
        return store.transaction(schema, SNAPSHOT, sql -> {
            sql.update(IN_BULK);
            // Before the first query takes the snapshot, to which a table that is rewritten later would look empty.
            sql.update("LOCK " + SchemaCatalog.qualified(tables) + " IN ACCESS SHARE MODE");
            return work.test(new Dump(sql));
        });
    }

    /** Runs work on one snapshot of a tenant's control rows, if the tenant still has this revision. */
    public <T> Optional<T> dumpControl(long tenant, long revision, Function<Dump, T> work) {
        return store.transaction(CONTROL, SNAPSHOT, sql -> {
            sql.update(IN_BULK);
            boolean unchanged = sql.number(
                            "SELECT count(*) FROM {t}.tenant WHERE serial = ? AND revision = ? AND active",
                            tenant,
                            revision)
                    == 1;
            return unchanged ? Optional.of(work.apply(new Dump(sql, tenant))) : Optional.empty();
        });
    }

    /**
     * Replaces the rows of a schema that has just been migrated, in one transaction. The source is asked once for each
     * table, in their order. Triggers are off meanwhile, since what they keep comes along as rows.
     */
    public void load(
            String schema,
            Map<String, List<String>> columnsByTable,
            Map<String, Long> sequences,
            Consumer<Consumer<byte[]>> source) {
        inBulk(schema, sql -> {
            SchemaCatalog catalog = new SchemaCatalog(sql);
            Map<String, List<String>> known = catalog.columns();
            if (columnsByTable.isEmpty() || !known.entrySet().containsAll(columnsByTable.entrySet())) {
                throw new Misfit("its tables are not those of its schema version");
            }
            List<SchemaCatalog.ForeignKey> keys = catalog.foreignKeys();
            keys.forEach(key -> alter(sql, key.table(), "DROP CONSTRAINT " + SchemaCatalog.quoted(key.name())));
            sql.update("TRUNCATE " + SchemaCatalog.qualified(columnsByTable.keySet()));
            try {
                columnsByTable.forEach((table, columns) -> {
                    alter(sql, table, "DISABLE TRIGGER USER");
                    sql.copyIn(
                            "COPY " + SchemaCatalog.qualified(List.of(table)) + " (" + SchemaCatalog.quoted(columns)
                                    + ") FROM STDIN",
                            source);
                    alter(sql, table, "ENABLE TRIGGER USER");
                });
                keys.forEach(key -> alter(
                        sql,
                        key.table(),
                        "ADD CONSTRAINT " + SchemaCatalog.quoted(key.name()) + " " + key.definition()));
            } catch (Conflict | StoreFailure failure) {
                throw failure instanceof StoreFailure refused && !refused.badData()
                        ? failure
                        : new Misfit("its rows do not fit their tables");
            }
            sequences.forEach((name, last) -> setSequence(sql, name, last));
            sql.update("ANALYZE " + SchemaCatalog.qualified(columnsByTable.keySet()));
        });
    }

    /**
     * Leaps the ids of a restored tenant forward by a random distance, so that it gives out none of those that its
     * original gave out after the backup, which other systems may have kept.
     */
    public void skipIds(String schema) {
        long gap = ThreadLocalRandom.current().nextLong(LEAST_ID_GAP, 10 * LEAST_ID_GAP);
        inBulk(schema, sql -> sql.number("""
                SELECT setval(seqrelid, last_value + least(?, (seqmax - last_value) / 100))
                FROM pg_sequence, {t}.object_id WHERE seqrelid = '{t}.object_id'::regclass""", gap));
    }

    /** Renames the outbox's cursors that begin with a text. */
    public void renameCursors(String schema, String oldStart, String newStart) {
        inBulk(
                schema,
                sql -> sql.update(
                        "UPDATE {t}.outbox_cursor SET name = ? || substr(name, ?) WHERE starts_with(name, ?)",
                        newStart,
                        oldStart.length() + 1,
                        oldStart));
    }

    /**
     * Gives a tenant the rows of a copy of the control schema that holds one tenant and has this release's version.
     * Returns false, with nothing changed, if a key of theirs is another tenant's.
     */
    public boolean adopt(String copy, long tenant, Set<String> exceptTables) {
        try {
            inBulk(copy, sql -> {
                SchemaCatalog catalog = new SchemaCatalog(sql);
                Map<String, List<String>> columns = catalog.unnumberedColumns();
                Map<String, String> owners = catalog.ownerColumns();
                owners.keySet().removeAll(exceptTables);
                owners.forEach((table, owner) -> {
                    List<String> others = new ArrayList<>(Objects.requireNonNull(columns.get(table)));
                    others.remove(owner);
                    // The table's first column is its key, so rows that are numbered anew keep their order.
                    sql.update(
                            "INSERT INTO %1$s.%2$s (%3$s, %4$s) SELECT ?, %4$s FROM (SELECT * FROM {t}.%2$s ORDER BY 1) copy"
                                    .formatted(
                                            CONTROL,
                                            SchemaCatalog.quoted(table),
                                            SchemaCatalog.quoted(owner),
                                            SchemaCatalog.quoted(others)),
                            tenant);
                });
                // Under another id it is a new tenant, to which the topics of that id may hold earlier messages.
                sql.update("""
    UPDATE %s.tenant own SET revision = copy.revision,
        created_at = CASE WHEN own.id = copy.id THEN copy.created_at ELSE own.created_at END
    FROM {t}.tenant copy WHERE own.serial = ?""".formatted(CONTROL), tenant);
            });
            return true;
        } catch (Conflict taken) {
            return false;
        }
    }

    private static void setSequence(Sql sql, String name, long last) {
        if (sql.list("""
                        SELECT setval(c.oid, ?) FROM pg_class c JOIN pg_sequence s ON s.seqrelid = c.oid
                        WHERE c.relnamespace = '{t}'::regnamespace AND c.relname = ? AND ? BETWEEN s.seqmin AND s.seqmax""", row -> true, last, name, last).isEmpty()) {
            throw new Misfit("its sequences are not those of its schema version");
        }
    }

    private static void alter(Sql sql, String table, String action) {
        sql.update("ALTER TABLE " + SchemaCatalog.qualified(List.of(table)) + " " + action);
    }

    private void inBulk(String schema, Consumer<Sql> work) {
        store.transaction(schema, "READ COMMITTED", sql -> {
            sql.update(IN_BULK);
            work.accept(sql);
            return true;
        });
    }
}
