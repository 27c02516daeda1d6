package kindred.model.wire;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.RelationType;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.Relation;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Labels;
import kindred.model.profile.ProfileValue;
import kindred.model.profile.Profiles;

/** Writes relation JSON. Thread-safe; keep an instance for as long as its configuration lasts. */
public final class RelationWriter {
    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final Profiles profiles;
    private final Labels labels;

    public RelationWriter(BusinessConfiguration configuration, Lookups lookups) {
        this.configuration = configuration;
        this.lookups = lookups;
        profiles = new Profiles(configuration, lookups);
        labels = new Labels(configuration, lookups, profiles);
    }

    /** {@code start} and {@code end} are the entities that now hold the relation's two contributors. */
    public ObjectNode write(Relation relation, Entity start, Entity end, long now) {
        return write(relation, start, end, now, EntityView.FULL);
    }

    /** The same, with only the fields and values that the view shows. */
    public ObjectNode write(Relation relation, Entity start, Entity end, long now, EntityView view) {
        String uri = relation.id().relationUri();
        String typeUri = Uris.RELATION_TYPES + relation.type();
        RelationType type = configuration.relationTypes().get(relation.type());
        Map<String, List<ProfileValue>> pooled = profiles.of(relation, now);
        ValuesWriter values = new ValuesWriter(configuration, lookups, labels, view, uri, type, now);
        Function<Function<RelationType, RelationType.End>, String> directionalLabel = side ->
                type == null ? "" : labels.render(side.apply(type).directionalLabel(), pooled, type.attributes(), now);

        ObjectNode json = Json.object()
                .put("uri", uri)
                .put("type", typeUri)
                .put("createdBy", relation.created().user())
                .put("createdTime", relation.created().time())
                .put("updatedBy", relation.updated().user())
                .put("updatedTime", relation.updated().time());
        CommonFields.relationState(json, relation, configuration, now);
        json.set("attributes", values.attributes(pooled, typeUri));
        json.set("crosswalks", values.crosswalks(pooled, relation.records()));
        json.set("startObject", end(start, directionalLabel.apply(RelationType::start), now));
        json.set("endObject", end(end, directionalLabel.apply(RelationType::end), now));
        json.properties().removeIf(field -> !view.shows(field.getKey()));
        return json;
    }

    private ObjectNode end(Entity entity, String directionalLabel, long now) {
        String uri = entity.id().entityUri();
        ObjectNode json = Json.object()
                .put("type", Uris.ENTITY_TYPES + entity.type())
                .put("objectURI", uri)
                .put("label", labels.label(entity, now))
                .put("directionalLabel", directionalLabel);
        ArrayNode crosswalks = json.putArray("crosswalks");
        entity.records().forEach(record -> CommonFields.crosswalk(crosswalks, uri + "/crosswalks/", record));
        return json;
    }
}
