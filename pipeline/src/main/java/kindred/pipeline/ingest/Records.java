package kindred.pipeline.ingest;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;

/** An entity with other records, under the same version number. A contributor stays when its last record goes. */
final class Records {
    private Records() {}

    /** Puts the record in the place of the one with that key. */
    static Entity replacing(Entity entity, CrosswalkKey key, SourceRecord next) {
        return mapped(
                entity,
                contributor -> contributor.records().stream()
                        .map(record -> record.key().equals(key) ? next : record)
                        .toList());
    }

    static Entity with(Entity entity, SourceRecord next) {
        return replacing(entity, next.key(), next);
    }

    /** Gives the record to the contributor whose id the entity bears. */
    static Entity adding(Entity entity, SourceRecord added) {
        return mapped(
                entity,
                contributor -> contributor.id().equals(entity.id())
                        ? Stream.concat(contributor.records().stream(), Stream.of(added))
                                .toList()
                        : contributor.records());
    }

    static Entity without(Entity entity, Collection<CrosswalkKey> keys) {
        return keys.isEmpty()
                ? entity
                : mapped(
                        entity,
                        contributor -> contributor.records().stream()
                                .filter(record -> !keys.contains(record.key()))
                                .toList());
    }

    private static Entity mapped(Entity entity, Function<Contributor, List<SourceRecord>> records) {
        return new Entity(
                entity.type(),
                entity.version(),
                entity.updated(),
                entity.contributors().stream()
                        .map(contributor -> contributor.withRecords(records.apply(contributor)))
                        .toList(),
                entity.roles(),
                entity.tags(),
                entity.period());
    }
}
