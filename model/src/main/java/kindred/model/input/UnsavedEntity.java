package kindred.model.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;

/** A posted entity in the form of a stored one, for matching without a write. Every id in it is {@link #ID}. */
public record UnsavedEntity(Entity entity, List<Reference> references) {
    public static final ObjectId ID = new ObjectId(0);

    static UnsavedEntity of(EntityInput input, Stamp stamp) {
        Entity entity = entity(input, stamp);
        List<CrosswalkKey> suppliers = entity.records().stream()
                .filter(record -> record.crosswalk().dataProvider())
                .map(SourceRecord::key)
                .toList();
        List<Reference> references = new ArrayList<>();
        for (ReferenceInput reference : input.references()) {
            List<SourceRecord> records = records(reference.relationCrosswalks(), reference.relationAttributes(), stamp);
            // Only the configuration knows the relation's type, and whoever reads a reference takes it from there.
            Relation relation =
                    new Relation(ID, "", 1, stamp, stamp, ID, ID, records, suppliers, reference.relationPeriod());
            references.add(new Reference(reference.attribute(), relation, entity(reference.target(), stamp)));
        }
        return new UnsavedEntity(entity, List.copyOf(references));
    }

    private static Entity entity(EntityInput input, Stamp stamp) {
        return new Entity(
                input.type(),
                1,
                stamp,
                List.of(new Contributor(ID, stamp, records(input.crosswalks(), input.attributes(), stamp), null)),
                Objects.requireNonNullElse(input.roles(), List.of()),
                Objects.requireNonNullElse(input.tags(), List.of()),
                input.period());
    }

    private static List<SourceRecord> records(List<CrosswalkInput> posted, Attributes attributes, Stamp stamp) {
        List<CrosswalkInput> crosswalks = posted.isEmpty()
                ? List.of(CrosswalkInput.of(new CrosswalkKey(CrosswalkKey.DEFAULT_SOURCE, "", ID.toString())))
                : posted;
        List<SourceRecord> records = new ArrayList<>();
        for (CrosswalkInput input : crosswalks) {
            Crosswalk crosswalk = input.loadedAt(stamp.time());
            records.add(new SourceRecord(
                    records.size(), 0, crosswalk, input.dataProvider() ? attributes : Attributes.NONE));
        }
        return List.copyOf(records);
    }
}
