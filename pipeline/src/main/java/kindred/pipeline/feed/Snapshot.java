package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.entity.Entity;
import kindred.model.entity.Relation;
import kindred.model.filter.Subject;
import kindred.model.filter.Subjects;
import kindred.model.profile.Profile;
import kindred.model.tenant.Payload;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.model.wire.RelationWriter;

/** One version of an entity or relation, with its values pooled. */
sealed interface Snapshot {
    ObjectNode whole();

    /** With only the fields and values that the payload asks for. */
    ObjectNode write(Payload payload);

    Subject subject(Subjects subjects);

    record OfEntity(EntityWriter writer, Profile profile) implements Snapshot {
        @Override
        public Subject subject(Subjects subjects) {
            return subjects.of(profile);
        }

        @Override
        public ObjectNode whole() {
            return writer.write(profile, EntityView.FULL);
        }

        @Override
        public ObjectNode write(Payload payload) {
            return writer.write(
                    profile,
                    EntityView.parse(String.join(",", payload.entityFields()), payload.ovOnly() ? "ovOnly" : null));
        }
    }

    record OfRelation(RelationWriter writer, Relation relation, Entity start, Entity end, long time)
            implements Snapshot {
        @Override
        public Subject subject(Subjects subjects) {
            return subjects.of(relation, start.id(), end.id(), time);
        }

        @Override
        public ObjectNode whole() {
            return writer.write(relation, start, end, time);
        }

        @Override
        public ObjectNode write(Payload payload) {
            ObjectNode json = whole();
            if (payload.ovOnly()) {
                keepOperational(json.path("attributes"));
            }
            if (!payload.relationFields().isEmpty()) {
                json.properties()
                        .removeIf(field -> !field.getKey().equals("uri")
                                && payload.relationFields().stream().noneMatch(field.getKey()::equalsIgnoreCase));
            }
            return json;
        }

        private static void keepOperational(JsonNode attributes) {
            for (JsonNode values : attributes) {
                ((ArrayNode) values).removeIf(value -> !value.path("ov").asBoolean());
                values.forEach(value -> keepOperational(value.path("value")));
            }
            if (attributes instanceof ObjectNode byName) {
                byName.removeIf(JsonNode::isEmpty);
            }
        }
    }
}
