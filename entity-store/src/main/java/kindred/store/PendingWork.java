package kindred.store;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.error.Refusal;
import kindred.model.tenant.Placement;

/**
 * Finds what is {@link Pending} in many schemas, again and again. While nothing commits in a database, a look at it is
 * one statement that reads no table; otherwise it is one more for every few dozen schemas. Writers pay nothing for it.
 * Not thread-safe.
 */
public final class PendingWork {
    /** A statement locks some fifteen tables and indexes for each schema, and PostgreSQL's lock table is small. */
    private static final int SCHEMAS_PER_STATEMENT = 32;

    private final Store store;
    private final Map<String, Look> looks = new HashMap<>();

    PendingWork(Store store) {
        this.store = store;
    }

    /** By schema. One that cannot be read just now is left out, and hides none of the others. */
    public Map<String, Pending> in(Collection<String> schemas) {
        Map<String, Pending> found = new HashMap<>();
        schemas.stream().collect(Collectors.groupingBy(Placement::databaseOf)).forEach((database, own) -> {
            try {
                found.putAll(looks.computeIfAbsent(database, Look::new).in(own));
            } catch (StoreFailure | Refusal failure) {
                if (database.equals(Placement.MAIN)) {
                    throw failure;
                }
            }
        });
        return Map.copyOf(found);
    }

    /** What is known of one database. */
    private final class Look {
        private final String database;
        private final Map<String, Pending> known = new HashMap<>();
        private String snapshot = "";

        Look(String database) {
            this.database = database;
        }

        Map<String, Pending> in(List<String> schemas) {
            // Equal snapshots see the same transactions. Taken first, it is never newer than what is read under its
            // name.
            String current = store.readAcross(
                    database,
                    sql -> sql.list("SELECT pg_current_snapshot()::text", row -> row.getString(1))
                            .get(0));
            if (!current.equals(snapshot)) {
                known.clear();
                snapshot = current;
            }
            known.keySet().retainAll(Set.copyOf(schemas));
            // In the order of their numbers, so that a new tenant changes only the last statement and the rest stay
            // prepared.
            List<String> unknown = schemas.stream()
                    .filter(schema -> !known.containsKey(schema))
                    .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .toList();
            for (int from = 0; from < unknown.size(); from += SCHEMAS_PER_STATEMENT) {
                read(unknown.subList(from, Math.min(unknown.size(), from + SCHEMAS_PER_STATEMENT)));
            }
            return known;
        }

        private void read(List<String> schemas) {
            try {
                known.putAll(store.readAcross(database, sql -> Pending.in(schemas, sql)));
            } catch (StoreFailure | Conflict failure) {
                if (failure instanceof StoreFailure refused && refused.outage() && !refused.lockTimedOut()) {
                    throw failure;
                }
                if (schemas.size() > 1) {
                    schemas.forEach(schema -> read(List.of(schema)));
                }
            }
        }
    }
}
