package kindred.model.wire;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ReferenceAttribute;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;

/** Writes what a reference value has beyond a nested one: where its entity and its relation come from. */
record ReferenceFields(String ownerUri, String valueUri, Provenance provenance) {
    void write(
            ObjectNode json,
            List<Reference> references,
            ReferenceAttribute attribute,
            BusinessConfiguration configuration,
            long now) {
        Entity target = references.get(0).target();
        ArrayNode ofTarget = json.putObject("refEntity")
                .put("type", Uris.ENTITY_TYPES + target.type())
                .put("objectURI", target.id().entityUri())
                .putArray("crosswalks");
        for (SourceRecord record : target.records()) {
            provenance
                    .of(record)
                    .forEach(crosswalk(ofTarget, target.id(), record)
                            .putArray("attributeURIs")
                            .add(valueUri)::add);
        }

        Relation first = references.get(0).relation();
        ObjectNode refRelation = json.putObject("refRelation")
                .put("type", Uris.RELATION_TYPES + attribute.relationType())
                .put("objectURI", first.id().relationUri());
        CommonFields.relationState(refRelation, first, configuration, now);
        ArrayNode ofRelations = refRelation.putArray("crosswalks");
        Set<CrosswalkKey> suppliers = new TreeSet<>();
        for (Reference reference : references) {
            Relation relation = reference.relation();
            suppliers.addAll(relation.suppliers());
            for (SourceRecord record : relation.records()) {
                ObjectNode crosswalk = crosswalk(ofRelations, relation.id(), record);
                if (!provenance.of(record).isEmpty()) {
                    provenance.of(record).forEach(crosswalk.putArray("attributeURIs")::add);
                }
            }
        }

        ArrayNode ofOwner = json.putArray("startObjectCrosswalks");
        suppliers.forEach(key -> CommonFields.key(ofOwner.addObject(), key));
    }

    private ObjectNode crosswalk(ArrayNode array, ObjectId holder, SourceRecord record) {
        return CommonFields.crosswalk(array, ownerUri + "/crosswalks/" + holder + ".", record);
    }
}
