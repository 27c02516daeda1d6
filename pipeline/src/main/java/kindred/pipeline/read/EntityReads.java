package kindred.pipeline.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.model.record.CrosswalkKey;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;

/** Reads entities by id, by loser id and by crosswalk. */
public final class EntityReads {
    private final Transactions transactions;

    public EntityReads(Transactions transactions) {
        this.transactions = transactions;
    }

    public Profile byId(Tenant tenant, ObjectId id) {
        return transactions.load(tenant, loader -> loader.profile(id));
    }

    /** The bare name of the type, which an entity has for life. */
    public String typeOf(Tenant tenant, ObjectId id) {
        return transactions.load(tenant, loader -> loader.entity(id).type());
    }

    public Profile asOf(Tenant tenant, ObjectId id, long time) {
        return transactions.load(tenant, loader -> loader.asOf(id, time));
    }

    /** The entity that holds each id now; unknown ids are absent. */
    public Map<ObjectId, Profile> holding(Tenant tenant, Collection<ObjectId> ids) {
        return transactions.load(tenant, loader -> loader.holding(ids));
    }

    /**
     * What to show for entities that have just been written.
     *
     * @param latest whether to follow what matching has made of them since
     */
    public Function<Entity, Profile> afterWrite(
            Tenant tenant, List<Entity> written, boolean latest, boolean withValues) {
        Map<ObjectId, Profile> found = new HashMap<>();
        if (latest) {
            found.putAll(holding(tenant, written.stream().map(Entity::id).toList()));
        } else if (withValues) {
            profiles(tenant, written)
                    .forEach(profile -> found.put(profile.entity().id(), profile));
        }
        return entity -> found.getOrDefault(entity.id(), new Profile(entity, Map.of()));
    }

    /** The profiles of these very versions. */
    public List<Profile> profiles(Tenant tenant, List<Entity> entities) {
        return transactions.load(tenant, loader -> loader.profiles(entities));
    }

    /** Under the default source, an entity's id also finds it. */
    public Optional<Profile> byCrosswalk(Tenant tenant, CrosswalkKey key) {
        return transactions.load(
                tenant,
                loader -> Optional.ofNullable(loader.session()
                                .crosswalks()
                                .contributors(List.of(key))
                                .get(key))
                        .or(() -> key.source().equals(CrosswalkKey.DEFAULT_SOURCE)
                                ? ObjectId.parse(key.value())
                                : Optional.empty())
                        .map(id -> loader.holding(List.of(id)).get(id)));
    }
}
