package kindred.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.store.EntityVersion.Cause;
import org.jspecify.annotations.Nullable;

/** Appends versions, and brings the tables that point at current ones into line with them. */
final class VersionWriter {
    /** A version of 0 leaves the stored one as it is. */
    private record Pointer(
            String type, long version, @Nullable ObjectId mergedInto) {}

    private final Sql sql;
    private final Ids ids;
    private final CopyRows records = new CopyRows(2);
    private final CrosswalkClaims claims;
    private final Set<ObjectId> created = new HashSet<>();
    private final Map<ObjectId, Pointer> pointers = new TreeMap<>();
    private final List<ObjectId> removed = new ArrayList<>();

    VersionWriter(Sql sql, Ids ids) {
        this.sql = sql;
        this.ids = ids;
        this.claims = new CrosswalkClaims(sql);
    }

    void write(List<EntityVersion> entities, List<RelationVersion> relations) {
        entities.forEach(this::note);
        for (RelationVersion version : relations) {
            Relation relation = version.relation();
            claims.release(Crosswalks.RELATION, version.released());
            noteRecords(Crosswalks.RELATION, relation.id(), relation.records(), version.released());
            claims.release(Crosswalks.RELATION, version.removed() ? keys(relation.records()) : List.of());
        }
        claims.write();
        sql.copy("record", records);
        writePointers();
        long change = ids.newChange();
        sql.copy("entity_version", versionRows(entities, change));
        new RelationWrites(sql).append(relations, change);
    }

    private void note(EntityVersion version) {
        Entity entity = version.entity();
        if (entity.version() == 1) {
            created.add(entity.id());
        }
        claims.release(Crosswalks.ENTITY, version.released());
        for (Contributor contributor : entity.contributors()) {
            noteRecords(Crosswalks.ENTITY, contributor.id(), contributor.records(), version.released());
        }
        if (version.cause() == Cause.REMOVED) {
            claims.release(Crosswalks.ENTITY, keys(entity.records()));
            entity.contributorIds().forEach(pointers::remove);
            removed.addAll(entity.contributorIds());
            return;
        }
        pointers.put(entity.id(), new Pointer(entity.type(), entity.version(), version.mergedInto()));
        if (version.mergedInto() != null) {
            for (ObjectId carried :
                    entity.contributorIds().subList(1, entity.contributors().size())) {
                Pointer before = pointers.get(carried);
                pointers.put(
                        carried, new Pointer(entity.type(), before == null ? 0 : before.version, version.mergedInto()));
            }
        }
    }

    private void noteRecords(byte space, ObjectId owner, List<SourceRecord> held, List<CrosswalkKey> released) {
        for (SourceRecord record : held) {
            if (ids.claimUnwritten(record.revision())) {
                records.row().bigint(record.revision()).utf8(RecordFormat.write(record));
                if (record.id() == record.revision()) {
                    claims.claim(space, record.key(), owner);
                } else if (!released.isEmpty()) {
                    claims.claimUnlessHeld(space, record.key(), owner);
                }
            }
        }
    }

    private static long[] revisions(List<SourceRecord> records) {
        long[] revisions = new long[records.size()];
        Arrays.setAll(revisions, i -> records.get(i).revision());
        return revisions;
    }

    private static List<CrosswalkKey> keys(List<SourceRecord> records) {
        return records.stream().map(SourceRecord::key).toList();
    }

    private void writePointers() {
        CopyRows fresh = new CopyRows(4);
        Map<ObjectId, Pointer> moved = new LinkedHashMap<>();
        pointers.forEach((id, pointer) -> {
            if (created.contains(id)) {
                fresh.row()
                        .id(id)
                        .bigint(pointer.version)
                        .id(pointer.mergedInto)
                        .text(pointer.type);
            } else {
                moved.put(id, pointer);
            }
        });
        sql.copy("entity", fresh);
        if (!moved.isEmpty()) {
            sql.defer(
                    """
                    UPDATE {t}.entity e SET version = greatest(e.version, m.version), merged_into = nullif(m.merged_into, 0)
                    FROM unnest(?, ?, ?) AS m (id, version, merged_into) WHERE e.id = m.id""",
                    List.of(
                            Sql.numbers(moved.keySet()),
                            moved.values().stream().mapToLong(Pointer::version).toArray(),
                            moved.values().stream()
                                    .mapToLong(pointer -> pointer.mergedInto == null ? 0 : pointer.mergedInto.number())
                                    .toArray()));
        }
        if (!removed.isEmpty()) {
            sql.update("DELETE FROM {t}.entity WHERE id = ANY (?)", Sql.numbers(removed));
        }
    }

    private static CopyRows versionRows(List<EntityVersion> versions, long change) {
        CopyRows rows = new CopyRows(8);
        for (EntityVersion version : versions) {
            Entity entity = version.entity();
            rows.row()
                    .id(entity.id())
                    .bigint(entity.version())
                    .bigint(change)
                    .bigint(entity.updated().time())
                    .id(version.mergedInto())
                    .text(version.cause().name())
                    .bigints(revisions(entity.records()))
                    .utf8(EntityFormat.write(entity));
        }
        return rows;
    }
}
