package kindred.store;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.record.SourceRecord;

/** Ends the versions of relations that new ones replace, and appends those. */
final class RelationWrites {
    private final Sql sql;

    RelationWrites(Sql sql) {
        this.sql = sql;
    }

    void append(List<RelationVersion> versions, long change) {
        Map<ObjectId, Relation> earliest = new TreeMap<>();
        Map<ObjectId, Relation> latest = new HashMap<>();
        for (RelationVersion version : versions) {
            earliest.putIfAbsent(version.relation().id(), version.relation());
            latest.put(version.relation().id(), version.relation());
        }
        endPrevious(
                earliest.values().stream()
                        .filter(relation -> relation.version() > 1)
                        .toList(),
                change);
        CopyRows rows = new CopyRows(11);
        for (RelationVersion version : versions) {
            Relation relation = version.relation();
            long time = relation.updated().time();
            rows.row()
                    .id(relation.id())
                    .bigint(relation.version())
                    .id(relation.start())
                    .id(relation.end())
                    .bigint(change)
                    .bigint(time);
            if (version.removed() || requireNonNull(latest.get(relation.id())).version() > relation.version()) {
                rows.bigint(change).bigint(time);
            } else {
                rows.absent().absent();
            }
            rows.text(relation.type())
                    .bigints(relation.records().stream()
                            .mapToLong(SourceRecord::revision)
                            .toArray())
                    .utf8(RelationFormat.write(relation));
        }
        sql.copy("relation_version", rows);
    }

    private void endPrevious(List<Relation> successors, long change) {
        if (successors.isEmpty()) {
            return;
        }
        int ended = sql.update(
                """
                UPDATE {t}.relation_version r SET until_change = ?, until_time = s.time
                FROM unnest(?, ?, ?) AS s (id, version, time)
                WHERE r.id = s.id AND r.version = s.version - 1 AND r.until_change IS NULL""",
                change,
                successors.stream()
                        .mapToLong(relation -> relation.id().number())
                        .toArray(),
                successors.stream().mapToLong(Relation::version).toArray(),
                successors.stream()
                        .mapToLong(relation -> relation.updated().time())
                        .toArray());
        if (ended != successors.size()) {
            throw new Conflict(Set.of());
        }
    }
}
