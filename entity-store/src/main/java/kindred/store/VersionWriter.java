package kindred.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.ObjectId;
import kindred.model.record.SourceRecord;
import kindred.store.EntityVersion.Cause;
import org.jspecify.annotations.Nullable;

/** Appends versions, and brings the tables that point at current ones into line with them. */
final class VersionWriter {
    private record Pointer(
            String type, long version, @Nullable ObjectId mergedInto) {}

    private final Sql sql;
    private final Ids ids;
    private final CopyRows records = new CopyRows(2);
    /** Sorted, so that two transactions that claim the same crosswalks cannot deadlock. */
    private final Map<UUID, ObjectId> claimedKeys = new TreeMap<>();

    private final Set<UUID> freedKeys = new HashSet<>();
    private final Set<ObjectId> created = new HashSet<>();
    private final Map<ObjectId, Pointer> pointers = new TreeMap<>();
    private final List<ObjectId> removed = new ArrayList<>();

    VersionWriter(Sql sql, Ids ids) {
        this.sql = sql;
        this.ids = ids;
    }

    void write(List<EntityVersion> entities, List<RelationVersion> relations) {
        entities.forEach(this::note);
        for (RelationVersion version : relations) {
            noteRecords(
                    Crosswalks.RELATION,
                    version.relation().id(),
                    version.relation().records(),
                    version.removed());
        }
        writeCrosswalks();
        sql.copy("record", records);
        writePointers();
        long change = ids.newChange();
        sql.copy("entity_version", versionRows(entities, change));
        new RelationWrites(sql).append(relations, change);
    }

    private void note(EntityVersion version) {
        Entity entity = version.entity();
        boolean gone = version.cause() == Cause.REMOVED;
        if (entity.version() == 1) {
            created.add(entity.id());
        }
        for (Contributor contributor : entity.contributors()) {
            noteRecords(Crosswalks.ENTITY, contributor.id(), contributor.records(), gone);
            Merge merge = contributor.merge();
            if (gone) {
                pointers.remove(contributor.id());
                removed.add(contributor.id());
            } else if (merge == null) {
                pointers.put(contributor.id(), new Pointer(entity.type(), entity.version(), version.mergedInto()));
            } else if (version.mergedInto() != null) {
                pointers.put(
                        contributor.id(), new Pointer(entity.type(), merge.loserVersion() + 1, version.mergedInto()));
            }
        }
    }

    private void noteRecords(byte space, ObjectId owner, List<SourceRecord> held, boolean gone) {
        for (SourceRecord record : held) {
            if (ids.claimUnwritten(record.revision())) {
                records.row().bigint(record.revision()).utf8(RecordFormat.write(record));
                if (record.id() == record.revision()) {
                    claimedKeys.put(Crosswalks.digest(space, record.key()), owner);
                }
            }
            if (gone) {
                UUID key = Crosswalks.digest(space, record.key());
                claimedKeys.remove(key);
                freedKeys.add(key);
            }
        }
    }

    private void writeCrosswalks() {
        if (!freedKeys.isEmpty()) {
            sql.update("DELETE FROM {t}.crosswalk WHERE key = ANY (?)", (Object) freedKeys.toArray(UUID[]::new));
        }
        CopyRows rows = new CopyRows(2);
        claimedKeys.forEach((key, owner) -> rows.row().uuid(key).id(owner));
        sql.copy("crosswalk", rows);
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
            sql.update(
                    """
                    UPDATE {t}.entity e SET version = m.version, merged_into = nullif(m.merged_into, 0)
                    FROM unnest(?, ?, ?) AS m (id, version, merged_into) WHERE e.id = m.id""",
                    Sql.numbers(moved.keySet()),
                    moved.values().stream().mapToLong(Pointer::version).toArray(),
                    moved.values().stream()
                            .mapToLong(pointer -> pointer.mergedInto == null ? 0 : pointer.mergedInto.number())
                            .toArray());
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
                    .bigints(entity.records().stream()
                            .mapToLong(SourceRecord::revision)
                            .toArray())
                    .utf8(StateFormat.write(entity));
        }
        return rows;
    }
}
