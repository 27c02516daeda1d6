package kindred.store;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import kindred.model.entity.ObjectId;
import kindred.model.record.CrosswalkKey;

/** Gathers which crosswalks a transaction takes and gives up. Taking one that another has is a {@link Conflict}. */
final class CrosswalkClaims {
    private final Sql sql;
    /** Sorted, so that two transactions that claim the same crosswalks cannot deadlock. */
    private final Map<UUID, ObjectId> claimed = new TreeMap<>();

    private final Set<UUID> released = new HashSet<>();
    private final Map<UUID, ObjectId> perhapsHeld = new LinkedHashMap<>();

    CrosswalkClaims(Sql sql) {
        this.sql = sql;
    }

    void claim(byte space, CrosswalkKey key, ObjectId owner) {
        claimed.put(Crosswalks.digest(space, key), owner);
    }

    /** For a key that the owner may have had all along. */
    void claimUnlessHeld(byte space, CrosswalkKey key, ObjectId owner) {
        claim(space, key, owner);
        perhapsHeld.put(Crosswalks.digest(space, key), owner);
    }

    void release(byte space, List<CrosswalkKey> keys) {
        for (CrosswalkKey key : keys) {
            UUID digest = Crosswalks.digest(space, key);
            // A claim that was never stored has nothing to delete, and a row of that key would be someone else's.
            if (claimed.remove(digest) == null) {
                released.add(digest);
            }
        }
    }

    void write() {
        if (!released.isEmpty()) {
            sql.update("DELETE FROM {t}.crosswalk WHERE key = ANY (?)", (Object) released.toArray(UUID[]::new));
        }
        if (!perhapsHeld.isEmpty()) {
            sql.update(
                    "DELETE FROM {t}.crosswalk c USING unnest(?, ?) AS own (key, owner) WHERE c.key = own.key AND c.owner = own.owner",
                    perhapsHeld.keySet().toArray(UUID[]::new),
                    Sql.numbers(perhapsHeld.values()));
        }
        CopyRows rows = new CopyRows(2);
        claimed.forEach((key, owner) -> rows.row().uuid(key).id(owner));
        sql.copy("crosswalk", rows);
    }
}
