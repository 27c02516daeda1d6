package kindred.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.EntityInput;
import kindred.model.input.ReferenceInput;
import kindred.model.input.UnsavedEntity;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.record.CrosswalkKey;
import kindred.model.work.Parallel;
import kindred.store.AsOf;
import kindred.store.Session;
import kindred.store.Timeline;
import kindred.store.VersionKey;

/** Turns stored entities into profiles, within one snapshot. */
public final class Loader {
    private final Tenant tenant;
    private final Session session;
    private final long now;

    Loader(Tenant tenant, Session session, long now) {
        this.tenant = tenant;
        this.session = session;
        this.now = now;
    }

    public Session session() {
        return session;
    }

    /** The entity that holds the id now, or a refusal. */
    public Entity entity(ObjectId id) {
        return Missing.require(session.entities().holding(List.of(id)), id);
    }

    public Profile profile(ObjectId id) {
        return profiles(List.of(entity(id))).get(0);
    }

    /** A stored version, with the references that it had when it was written. */
    public Profile version(VersionKey key) {
        Entity entity = requireNonNull(session.history().versions(List.of(key)).get(key));
        References.Owner owner = new References.Owner(entity, session.history().changeOf(key));
        return tenant.profiles()
                .of(
                        entity,
                        new References(tenant, session)
                                .asOf(Timeline.CHANGE, List.of(owner))
                                .get(0),
                        entity.updated().time());
    }

    public List<Profile> profiles(List<Entity> entities) {
        return profiles(entities, new References(tenant, session).of(entities));
    }

    /** The profile that a posted entity would have by itself. */
    public Profile unsaved(EntityInput input) {
        return unsaved(List.of(input)).get(0);
    }

    /** The same for many. A reference that gives no value of its entity has those of the stored one that it names. */
    public List<Profile> unsaved(List<EntityInput> inputs) {
        List<EntityInput> named = inputs.stream()
                .flatMap(input -> input.references().stream())
                .map(ReferenceInput::target)
                .filter(target -> target.attributes().isEmpty())
                .toList();
        Map<CrosswalkKey, ObjectId> holders = session.crosswalks()
                .contributors(named.stream()
                        .flatMap(target -> target.crosswalks().stream())
                        .map(CrosswalkInput::key)
                        .toList());
        Function<EntityInput, Stream<ObjectId>> ids = target -> Stream.concat(
                target.crosswalks().stream().flatMap(crosswalk -> Stream.ofNullable(holders.get(crosswalk.key()))),
                Stream.ofNullable(target.id()));
        Map<ObjectId, Entity> stored =
                session.entities().holding(named.stream().flatMap(ids).toList());
        return inputs.stream()
                .map(input -> unsaved(
                        input,
                        target -> ids.apply(target)
                                .flatMap(id -> Stream.ofNullable(stored.get(id)))
                                .filter(entity ->
                                        target.attributes().isEmpty() && tenant.isA(entity.type(), target.type()))
                                .findFirst()))
                .toList();
    }

    private Profile unsaved(EntityInput input, Function<EntityInput, Optional<Entity>> stored) {
        UnsavedEntity unsaved = input.toEntity(new Stamp("", now));
        List<Reference> references = new ArrayList<>();
        for (Reference posted : unsaved.references()) {
            references.add(
                    stored.apply(input.references().get(references.size()).target())
                            .map(target -> new Reference(posted.attribute(), posted.relation(), target))
                            .orElse(posted));
        }
        return tenant.profiles().of(unsaved.entity(), references, now);
    }

    /** The profiles of the entities that hold these ids, under the id of each of their contributors. */
    public Map<ObjectId, Profile> holding(Collection<ObjectId> ids) {
        Map<ObjectId, Profile> found = new HashMap<>();
        for (Profile profile : profiles(session.entities().load(ids))) {
            profile.entity().contributorIds().forEach(id -> found.put(id, profile));
        }
        return found;
    }

    /** The entity that held the id at that time, as it was then, or a refusal. */
    public Profile asOf(ObjectId id, long time) {
        AsOf asOf = new AsOf(id, time);
        Entity entity = session.history().at(Timeline.TIME, List.of(asOf)).get(asOf);
        if (entity == null) {
            throw new Refusal(
                    ErrorCode.NOT_FOUND, "Object with id=" + id.entityUri() + " did not exist at time " + time);
        }
        return then(entity, time);
    }

    /** A stored version, with the references that it had at that time. */
    public Profile then(Entity entity, long time) {
        List<Reference> references = new References(tenant, session)
                .asOf(Timeline.TIME, List.of(new References.Owner(entity, time)))
                .get(0);
        return tenant.profiles().of(entity, references, time);
    }

    private List<Profile> profiles(List<Entity> entities, List<List<Reference>> references) {
        Profiles profiles = tenant.profiles();
        return Parallel.map(
                IntStream.range(0, entities.size()).boxed().toList(),
                i -> profiles.of(entities.get(i), references.get(i), now));
    }
}
