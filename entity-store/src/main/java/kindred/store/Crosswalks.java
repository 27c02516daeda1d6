package kindred.store;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import kindred.model.entity.ObjectId;
import kindred.model.record.CrosswalkKey;

/** Finds who holds a crosswalk. Entities and relations have separate key spaces. */
public final class Crosswalks {
    static final byte ENTITY = 'e';
    static final byte RELATION = 'r';

    private final Sql sql;

    Crosswalks(Sql sql) {
        this.sql = sql;
    }

    public Map<CrosswalkKey, ObjectId> contributors(Collection<CrosswalkKey> keys) {
        return owners(ENTITY, keys);
    }

    public Map<CrosswalkKey, ObjectId> relations(Collection<CrosswalkKey> keys) {
        return owners(RELATION, keys);
    }

    /** Stored, so it can never change. Hashes UTF-16 units, which keeps apart texts that UTF-8 cannot encode. */
    static UUID digest(byte space, CrosswalkKey key) {
        int units = key.source().length() + key.table().length() + key.value().length();
        ByteBuffer bytes =
                ByteBuffer.allocate(1 + 3 * Integer.BYTES + 2 * units).put(space);
        for (String part : List.of(key.source(), key.table(), key.value())) {
            bytes.putInt(part.length());
            for (int i = 0; i < part.length(); i++) {
                bytes.putChar(part.charAt(i));
            }
        }
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(bytes.flip());
            ByteBuffer hash = ByteBuffer.wrap(sha.digest());
            return new UUID(hash.getLong(), hash.getLong());
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("Every Java platform has SHA-256", impossible);
        }
    }

    private Map<CrosswalkKey, ObjectId> owners(byte space, Collection<CrosswalkKey> keys) {
        Map<CrosswalkKey, ObjectId> owners = new HashMap<>();
        if (!keys.isEmpty()) {
            Map<UUID, CrosswalkKey> byDigest = new HashMap<>();
            keys.forEach(key -> byDigest.put(digest(space, key), key));
            sql.each(
                    "SELECT key, owner FROM {t}.crosswalk WHERE key = ANY (?)",
                    row -> owners.put(requireNonNull(byDigest.get(row.getObject(1, UUID.class))), Sql.id(row, 2)),
                    (Object) byDigest.keySet().toArray(UUID[]::new));
        }
        return owners;
    }
}
