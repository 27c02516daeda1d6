package kindred.pipeline.reconcile;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Subjects;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Labels;
import kindred.model.profile.Profile;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.store.Session;
import org.jspecify.annotations.Nullable;

/**
 * Loads entities for one request, and gives them their ids.
 *
 * @param idSource the source whose crosswalk values serve as ids, for the entities that have one
 */
record Goldens(Tenant tenant, @Nullable String idSource, Schema schema, Labels labels, Subjects subjects) {
    Goldens(Tenant tenant, @Nullable String idSource) {
        this(
                tenant,
                idSource,
                new Schema(tenant.configuration()),
                new Labels(tenant.configuration(), tenant.lookups(), tenant.profiles()),
                tenant.subjects());
    }

    Lookups lookups() {
        return tenant.lookups();
    }

    String id(Entity entity) {
        return Stream.ofNullable(idSource)
                .flatMap(source -> idsIn(source, entity))
                .findFirst()
                .orElseGet(() -> entity.id().toString());
    }

    static Stream<String> idsIn(String source, Entity entity) {
        return entity.records().stream()
                .map(SourceRecord::key)
                .filter(key -> key.source().equals(source))
                .map(CrosswalkKey::value);
    }

    /** The contributor that each text may be the id of. */
    Map<String, ObjectId> resolve(Session session, Collection<String> texts) {
        Map<String, ObjectId> found = new HashMap<>();
        texts.forEach(text -> ObjectId.parseEntityUri(text).ifPresent(id -> found.put(text, id)));
        String source = idSource;
        if (source != null) {
            session.crosswalks()
                    .contributors(texts.stream()
                            .distinct()
                            .map(text -> new CrosswalkKey(source, "", text))
                            .toList())
                    .forEach((key, id) -> found.put(key.value(), id));
        }
        return found;
    }

    /** The entities that hold these ids, under the id of each of their contributors. */
    Map<ObjectId, Golden> load(Loader loader, Collection<ObjectId> ids) {
        return of(loader, loader.session().entities().load(ids));
    }

    /** Leaves out those of a type that the configuration no longer has. */
    Map<ObjectId, Golden> of(Loader loader, List<Entity> entities) {
        Map<ObjectId, Golden> found = new HashMap<>();
        for (Profile profile : entities.isEmpty() ? List.<Profile>of() : loader.profiles(entities)) {
            tenant.configuration().findEntityType(profile.entity().type()).ifPresent(type -> {
                Golden golden = new Golden(this, profile, type);
                profile.entity().contributorIds().forEach(id -> found.put(id, golden));
            });
        }
        return found;
    }
}
