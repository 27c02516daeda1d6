package kindred.pipeline.search;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.filter.MatchFacts;
import kindred.model.filter.ObjectSubject;
import kindred.model.filter.Subjects;
import kindred.model.profile.Profile;
import kindred.model.record.SourceRecord;
import kindred.model.work.Parallel;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.read.RelationReads;
import kindred.pipeline.read.RelationReads.Linked;
import kindred.store.Session;
import org.jspecify.annotations.Nullable;

/** The entities or the relations of a tenant, loaded as filters see them. */
sealed interface Corpus<T> {
    /** {@code due} is the next time at which the object will look different without having been changed. */
    record Loaded<T>(
            ObjectId id,
            T object,
            ObjectSubject subject,
            boolean active,
            @Nullable Long due) {}

    boolean relations();

    /** The ids that have been merged into the object, and so have no entry of their own. */
    default List<ObjectId> absorbed(T object) {
        return List.of();
    }

    /** Those of the objects that exist under these very ids, in order of id. */
    List<Loaded<T>> load(Collection<ObjectId> ids, boolean withMatches);

    /** A tenant's entities. */
    record OfEntities(Tenant tenant, Session session, long now) implements Corpus<Profile> {
        @Override
        public boolean relations() {
            return false;
        }

        @Override
        public List<ObjectId> absorbed(Profile profile) {
            List<ObjectId> ids = profile.entity().contributorIds();
            return ids.subList(1, ids.size());
        }

        @Override
        public List<Loaded<Profile>> load(Collection<ObjectId> ids, boolean withMatches) {
            Set<ObjectId> wanted = Set.copyOf(ids);
            List<Entity> entities = session.entities().load(ids).stream()
                    .filter(entity -> wanted.contains(entity.id()))
                    .toList();
            List<List<Reference>> references = new References(tenant, session).of(entities);
            Map<ObjectId, MatchFacts> facts = withMatches ? MatchTotals.of(session, entities) : Map.of();
            Subjects subjects = tenant.subjects();
            return Parallel.map(IntStream.range(0, entities.size()).boxed().toList(), i -> {
                Entity entity = entities.get(i);
                Profile profile = tenant.profiles().of(entity, references.get(i), now);
                Stream<Long> dates = references.get(i).stream()
                        .flatMap(reference -> Stream.concat(
                                dates(
                                        reference.relation().period(),
                                        reference.relation().records()),
                                dates(Period.ALWAYS, reference.target().records())));
                return new Loaded<>(
                        entity.id(),
                        profile,
                        subjects.of(profile).withMatches(facts.getOrDefault(entity.id(), MatchFacts.NONE)),
                        entity.activeAt(now),
                        next(Stream.concat(dates(entity.period(), entity.records()), dates), now));
            });
        }
    }

    /** A tenant's relations. */
    record OfRelations(Tenant tenant, Session session, long now) implements Corpus<Linked> {
        @Override
        public boolean relations() {
            return true;
        }

        @Override
        public List<Loaded<Linked>> load(Collection<ObjectId> ids, boolean withMatches) {
            Subjects subjects = tenant.subjects();
            Collection<Linked> found = new TreeMap<>(
                            RelationReads.link(session, session.relations().load(ids)))
                    .values();
            return Parallel.map(List.copyOf(found), linked -> {
                Relation relation = linked.relation();
                Long start = relation.period().start();
                return new Loaded<>(
                        relation.id(),
                        linked,
                        subjects.of(relation, linked.start().id(), linked.end().id(), now),
                        !relation.endedAt(now) && (start == null || start <= now),
                        next(dates(relation.period(), relation.records()), now));
            });
        }
    }

    private static Stream<Long> dates(Period period, List<SourceRecord> records) {
        return Stream.concat(
                Stream.concat(Stream.ofNullable(period.start()), Stream.ofNullable(period.end())),
                records.stream()
                        .flatMap(record -> Stream.ofNullable(record.crosswalk().deleteDate())));
    }

    private static @Nullable Long next(Stream<Long> dates, long now) {
        return dates.filter(date -> date > now).min(Long::compare).orElse(null);
    }
}
