package kindred.pipeline.reconcile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.entity.ObjectId;
import kindred.model.input.Verbatim;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;

/** Writes the values of a query as an entity that could be posted, for the rules to compare. */
final class Probe {
    private final EntityType type;
    private final ObjectNode json = Json.object();

    Probe(EntityType type) {
        this.type = type;
        json.put("type", type.uri()).putObject("attributes");
    }

    /** Values under one nested attribute make one value of it. Those that no record could hold are left out. */
    Probe add(Property property, Criterion.Given value) {
        List<Attribute> path = property.path();
        if (path.isEmpty() || path.stream().skip(1).anyMatch(inner -> inner.kind() == Attribute.Kind.REFERENCE)) {
            return this;
        }
        ObjectNode level = json.withObjectProperty("attributes");
        Attribute last = path.get(path.size() - 1);
        if (last.kind() == Attribute.Kind.SIMPLE) {
            for (Attribute above : path.subList(0, path.size() - 1)) {
                ArrayNode values = level.withArrayProperty(above.name());
                level = (values.path(0).has("value") ? (ObjectNode) values.get(0) : values.insertObject(0))
                        .withObjectProperty("value");
            }
            // Text that the attribute's type cannot read must still differ from every stored value.
            level.withArrayProperty(last.name())
                    .addObject()
                    .set("value", new Verbatim(value.text().strip()));
        } else if (property.target(type).isPresent()) {
            Optional<ObjectId> target = ObjectId.parseEntityUri(value.idOrText());
            if (target.isPresent()) {
                level.withArrayProperty(last.name())
                        .addObject()
                        .putObject("refEntity")
                        .put("objectURI", target.get().entityUri());
            }
        }
        return this;
    }

    Profile profile(Tenant tenant, Loader loader) {
        return loader.unsaved(tenant.parser().parse(json));
    }
}
