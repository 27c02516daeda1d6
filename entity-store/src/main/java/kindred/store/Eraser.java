package kindred.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.record.SourceRecord;

/**
 * Removes every stored version that holds a contributor's values. This is the one exception to "versions are never
 * changed": another entity that once held the contributor keeps its history, with the contributor taken out.
 */
public final class Eraser {
    /** How many rows went. */
    public record Counts(int entityVersions, int relationVersions, int recordVersions) {}

    private final Sql sql;

    Eraser(Sql sql) {
        this.sql = sql;
    }

    /** The relations that these contributors have ever been an end of. */
    public List<ObjectId> relations(Collection<ObjectId> contributors) {
        long[] ids = Sql.numbers(contributors);
        return sql.list(
                "SELECT id FROM {t}.relation_version WHERE start_id = ANY (?) UNION SELECT id FROM {t}.relation_version WHERE end_id = ANY (?)",
                row -> Sql.id(row, 1),
                ids,
                ids);
    }

    /** The caller has removed the entity and its relations, and holds the type's merge lock. */
    public Counts erase(Set<ObjectId> contributors) {
        Set<Long> revisions = new HashSet<>();
        Set<ObjectId> companions = new HashSet<>(contributors);
        List<Entity> own = sql.list(
                "DELETE FROM {t}.entity_version v WHERE id = ANY (?) RETURNING " + StoredState.COLUMNS
                        + ", v.merged_into",
                row -> {
                    Optional.ofNullable(Sql.optionalId(row, 5)).ifPresent(companions::add);
                    return StoredState.read(row).entity();
                },
                Sql.numbers(contributors));
        for (Entity version : own) {
            version.records().forEach(record -> revisions.add(record.revision()));
            companions.addAll(version.contributorIds());
        }
        strip(companions, contributors, revisions);
        int relationVersions = eraseRelations(contributors, revisions);
        int records = sql.update(
                "DELETE FROM {t}.record WHERE revision = ANY (?)",
                revisions.stream().mapToLong(Long::longValue).toArray());
        return new Counts(own.size(), relationVersions, records);
    }

    /** Goes through the histories of the companions and of all that they ever merged into. */
    private void strip(Set<ObjectId> companions, Set<ObjectId> erased, Set<Long> revisions) {
        List<Entity> versions = sql.list(
                """
                WITH RECURSIVE holder (id) AS (
                    SELECT unnest(?)
                    UNION
                    SELECT merged_into FROM holder JOIN {t}.entity_version USING (id) WHERE merged_into IS NOT NULL)
                SELECT\s""" + StoredState.COLUMNS + " FROM holder JOIN {t}.entity_version v USING (id)",
                row -> StoredState.read(row).entity(),
                Sql.numbers(companions));
        Set<Long> stillHeld = new HashSet<>();
        for (Entity version : versions) {
            Entity kept = version;
            if (!Collections.disjoint(version.contributorIds(), erased)) {
                version.records().forEach(record -> revisions.add(record.revision()));
                Set<ObjectId> others = version.contributorIds().stream()
                        .filter(id -> !erased.contains(id))
                        .collect(Collectors.toSet());
                kept = new Entity(
                        version.type(),
                        version.version(),
                        version.updated(),
                        new Contributors(version).only(others),
                        version.roles(),
                        version.tags(),
                        version.period());
                sql.update(
                        "UPDATE {t}.entity_version SET records = ?, state = ? WHERE id = ? AND version = ?",
                        kept.records().stream()
                                .mapToLong(SourceRecord::revision)
                                .toArray(),
                        new String(EntityFormat.write(kept), UTF_8),
                        kept.id().number(),
                        kept.version());
            }
            kept.records().forEach(record -> stillHeld.add(record.revision()));
        }
        revisions.removeAll(stillHeld);
    }

    /** A relation that has since moved to other entities keeps the versions that are theirs. */
    private int eraseRelations(Set<ObjectId> contributors, Set<Long> revisions) {
        long[] relations = Sql.numbers(relations(contributors));
        long[] ends = Sql.numbers(contributors);
        List<long[]> deleted = sql.list(
                "DELETE FROM {t}.relation_version WHERE id = ANY (?) AND (start_id = ANY (?) OR end_id = ANY (?)) RETURNING records",
                row -> Sql.longs(row, 1),
                relations,
                ends,
                ends);
        deleted.stream().flatMapToLong(Arrays::stream).forEach(revisions::add);
        sql.each(
                "SELECT unnest(records) FROM {t}.relation_version WHERE id = ANY (?)",
                row -> revisions.remove(row.getLong(1)),
                relations);
        return deleted.size();
    }
}
