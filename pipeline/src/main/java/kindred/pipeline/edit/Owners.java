package kindred.pipeline.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.References;
import kindred.pipeline.ingest.Rewrite;

/** Finds the record that an edit is made under. */
final class Owners {
    private final Rewrite rewrite;

    Owners(Rewrite rewrite) {
        this.rewrite = rewrite;
    }

    /** The entity's record under that crosswalk, which is added if nobody has it. */
    SourceRecord recordFor(CrosswalkInput crosswalk) {
        CrosswalkKey key = keyOf(crosswalk);
        if (find(key).isEmpty()) {
            rewrite.add(crosswalk.under(key));
        }
        return providing(find(key).orElseThrow());
    }

    /** Refuses a crosswalk of another entity. */
    Optional<SourceRecord> find(CrosswalkKey key) {
        Entity entity = rewrite.entity();
        rewrite.holder(key).filter(holder -> !holder.id().equals(entity.id())).ifPresent(holder -> {
            throw new Refusal(
                    ErrorCode.CROSSWALK_TAKEN,
                    "The crosswalk belongs to " + holder.id().entityUri());
        });
        return entity.records().stream()
                .filter(record -> record.key().equals(key))
                .findFirst();
    }

    CrosswalkKey keyOf(CrosswalkInput crosswalk) {
        CrosswalkKey key = crosswalk.key();
        if (!key.value().isEmpty()) {
            return key;
        }
        Entity entity = rewrite.entity();
        List<CrosswalkKey> ofSource = key.source().equals(CrosswalkKey.DEFAULT_SOURCE)
                ? List.of()
                : providers(entity.records())
                        .map(SourceRecord::key)
                        .filter(own -> own.source().equals(key.source())
                                && (key.table().isEmpty() || own.table().equals(key.table())))
                        .toList();
        if (ofSource.size() > 1) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    entity.id().entityUri() + " has several crosswalks of source " + key.source()
                            + "; give the crosswalk's value");
        }
        return ofSource.isEmpty()
                ? new CrosswalkKey(key.source(), key.table(), entity.id().toString())
                : ofSource.get(0);
    }

    /** The named record of the referenced entity, or else the one of the same source that the relation leads to. */
    SourceRecord ofTarget(Reference reference, ReferenceAttribute attribute, CrosswalkKey key) {
        if (attribute.immutableFor(key.source())) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    attribute.name() + " is immutable for source " + key.source()
                            + "; change the referenced entity itself");
        }
        ObjectId linked = References.ownerSide(attribute).opposite().of(reference.relation());
        Entity target = rewrite.entity(linked);
        List<SourceRecord> named = target.records().stream()
                .filter(record -> record.key().equals(key))
                .toList();
        List<SourceRecord> candidates = !named.isEmpty()
                ? named
                : target.contributors().stream()
                        .filter(contributor -> contributor.id().equals(linked))
                        .flatMap(contributor -> providers(contributor.records()))
                        .filter(record -> record.key().source().equals(key.source()))
                        .toList();
        if (candidates.size() != 1) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The value belongs to the referenced entity " + target.id().entityUri()
                            + "; name one of that entity's crosswalks");
        }
        return providing(candidates.get(0));
    }

    /** The named record of the relation, or else its first that owns values. */
    static SourceRecord ofRelation(Relation relation, CrosswalkKey key) {
        return providing(relation.records().stream()
                .min(Comparator.<SourceRecord, Boolean>comparing(
                                record -> !record.crosswalk().dataProvider())
                        .thenComparing(record -> !record.key().equals(key)))
                .orElseThrow());
    }

    private static Stream<SourceRecord> providers(List<SourceRecord> records) {
        return records.stream().filter(record -> record.crosswalk().dataProvider());
    }

    private static SourceRecord providing(SourceRecord record) {
        if (!record.crosswalk().dataProvider()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The crosswalk has dataProvider false, so it cannot own values");
        }
        return record;
    }
}
