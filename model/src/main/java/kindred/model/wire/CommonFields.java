package kindred.model.wire;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.Uris;
import kindred.model.entity.Period;
import kindred.model.entity.Relation;
import kindred.model.json.Json;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.RelationEnd;
import kindred.model.record.SourceRecord;
import kindred.model.value.Times;

/** The parts that entities, relations and reference values write alike. */
final class CommonFields {
    private CommonFields() {}

    /** An object's own crosswalks, with their dates and the values they supplied. */
    static ArrayNode crosswalks(String objectUri, List<SourceRecord> records, Provenance provenance) {
        ArrayNode array = Json.array();
        for (SourceRecord record : records) {
            ObjectNode json = crosswalk(array, objectUri + "/crosswalks/", record);
            Crosswalk crosswalk = record.crosswalk();
            json.put("reltioLoadDate", Times.iso(crosswalk.loadDate()))
                    .put("createDate", Times.iso(crosswalk.createDate()))
                    .put("updateDate", Times.iso(crosswalk.updateDate()));
            if (crosswalk.publishDate() != null) {
                json.put("sourcePublishDate", Times.iso(crosswalk.publishDate()));
            }
            provenance.of(record).forEach(json.putArray("attributes")::add);
            ObjectNode dates = json.putObject("singleAttributeUpdateDates");
            provenance.dates(record).forEach((uri, date) -> dates.put(uri, Times.iso(date)));
        }
        return array;
    }

    /** Adds a crosswalk in the short form, as another object shows it. */
    static ObjectNode crosswalk(ArrayNode array, String uriPrefix, SourceRecord record) {
        ObjectNode json = key(array.addObject().put("uri", uriPrefix + ValueIds.of(record)), record.key());
        Crosswalk crosswalk = record.crosswalk();
        if (crosswalk.url() != null) {
            json.put("url", crosswalk.url());
        }
        if (!crosswalk.dataProvider()) {
            json.put("dataProvider", false);
        }
        if (crosswalk.deleteDate() != null) {
            json.put("deleteDate", Times.iso(crosswalk.deleteDate()));
        }
        return json;
    }

    static ObjectNode key(ObjectNode json, CrosswalkKey key) {
        json.put("type", Uris.SOURCES + key.source()).put("value", key.value());
        return key.table().isEmpty() ? json : json.put("sourceTable", key.table());
    }

    /** The flags of a relation's ends, and its period. */
    static void relationState(ObjectNode json, Relation relation, BusinessConfiguration configuration, long now) {
        for (RelationEnd end : RelationEnd.values()) {
            Flag flag = end.flag(relation.records(), configuration::stronger);
            json.put(end.pinnedKey(), flag == Flag.PINNED).put(end.ignoredKey(), flag == Flag.IGNORED);
        }
        Period period = relation.period().cutShortBy(relation.records(), now);
        if (period.start() != null) {
            json.put("startDate", period.start());
        }
        if (period.end() != null) {
            json.put("endDate", period.end());
        }
    }
}
