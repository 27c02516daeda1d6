package kindred.pipeline.tuning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.engine.MatchDocument;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.engine.resolve.Member;
import kindred.engine.resolve.Population;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.RuleScore;
import kindred.model.profile.Profile;
import kindred.model.work.Parallel;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.match.StoredPopulation;
import kindred.pipeline.unmerge.Cohesion;

/** The store as it would be by now: the snapshot, with the simulation's merges, tokens and pairs laid over it. */
final class Overlay {
    final Study study;
    final Tenant draft;
    final RuleSets rules = new RuleSets();
    final Roster roster;
    final TokenTable tokens;
    final PairLog pairs;

    private final Ints upToDate;
    private Map<ObjectId, Entity> atHand = Map.of();

    /** Starts with the stored pairs, and with no tokens. */
    Overlay(Study study, Tenant draft) {
        this.study = study;
        this.draft = draft;
        this.roster = new Roster(study);
        this.tokens = new TokenTable(study.scratch, rules);
        this.pairs = new PairLog(study.scratch);
        this.upToDate = new Ints(study.scratch);
        study.session.scans().potentialMatches(pair -> {
            int first = roster.number(pair.key().first());
            int second = roster.number(pair.key().second());
            if (roster.stored(first) && roster.stored(second)) {
                List<String> uris = pair.rules().stream().map(RuleScore::uri).toList();
                pairs.add(
                        first,
                        second,
                        rules.of(pair.type(), uris),
                        rules.of(pair.type(), pair.negativeRules()),
                        pair.hold());
            }
            study.proceed();
        });
    }

    void readStoredTokens() {
        study.session.scans().tokens((id, hashes) -> {
            int entity = roster.number(id);
            if (roster.stored(entity)) {
                tokens.replace(entity, hashes, lost -> {});
            }
            study.proceed();
        });
    }

    void count(int entity) {
        upToDate.set(entity, 1);
    }

    /** Whether the entity's tokens and pairs are the draft's, and so go into the rules' figures. */
    boolean counted(int entity) {
        return pairs.matched(entity) || upToDate.get(entity) != 0;
    }

    /** Loads some of today's entities, and keeps them at hand until the next call. */
    List<Entity> fetch(IntStream entities) {
        List<Entity> loaded =
                study.session.entities().load(entities.mapToObj(roster::id).toList());
        atHand = loaded.stream().collect(Collectors.toMap(Entity::id, entity -> entity));
        return loaded;
    }

    /** The entities that hold these contributors in the simulation, each once, in order of id. */
    List<Entity> entities(IntStream contributors) {
        List<List<ObjectId>> groups = contributors
                .map(roster::holder)
                .sorted()
                .distinct()
                .mapToObj(holder -> roster.members(holder).mapToObj(roster::id).toList())
                .toList();
        Map<ObjectId, Entity> loaded = new HashMap<>();
        study.session
                .entities()
                .load(groups.stream()
                        .flatMap(List::stream)
                        .filter(id -> !atHand.containsKey(id))
                        .toList())
                .forEach(entity -> loaded.put(entity.id(), entity));
        return groups.stream()
                .map(members -> members.stream()
                        .map(id -> requireNonNull(atHand.getOrDefault(id, loaded.get(id))))
                        .reduce((winner, loser) ->
                                winner.absorb(loser, study.stamp, MergeReason.BY_RULES, List.of(), 0))
                        .orElseThrow())
                .toList();
    }

    /** With all attributes. */
    Profile profile(Entity entity) {
        List<List<Reference>> references = new References(draft, study.session).of(List.of(entity));
        return draft.profiles().of(entity, retargeted(references).get(0), study.stamp.time());
    }

    /** The entity that holds the contributor in the simulation, with all attributes. */
    Profile profile(int contributor) {
        return profile(entities(IntStream.of(contributor)).get(0));
    }

    /** What some of the contributors of one of today's entities are by themselves, with all attributes. */
    Profile today(Entity entity, Set<ObjectId> part) {
        return new Cohesion(draft, draft.rules().forType(entity.type()), uri -> true, study.stamp.time())
                .profile(
                        entity,
                        new References(draft, study.session).of(List.of(entity)).get(0),
                        part);
    }

    Type type(String name) {
        return new Type(draft.rules().forType(name));
    }

    /** A reference to an entity that the simulation has merged leads to the result. */
    private List<List<Reference>> retargeted(List<List<Reference>> references) {
        Map<Integer, Entity> merged = new HashMap<>();
        entities(references.stream()
                        .flatMap(List::stream)
                        .mapToInt(reference -> roster.number(reference.target().id()))
                        .filter(roster::merged))
                .forEach(entity -> merged.put(roster.number(entity.id()), entity));
        Function<Reference, Reference> now = reference -> new Reference(
                reference.attribute(),
                reference.relation(),
                merged.getOrDefault(
                        roster.holder(roster.number(reference.target().id())), reference.target()));
        return merged.isEmpty()
                ? references
                : references.stream().map(own -> own.stream().map(now).toList()).toList();
    }

    /** Lets the resolver see one entity type. All that does not depend on the overlay is as in stored matching. */
    final class Type implements Population {
        final TypeRules rules;
        private final StoredPopulation stored;

        private Type(TypeRules rules) {
            this.rules = rules;
            this.stored = new StoredPopulation(draft, study.stamp, study.session, rules);
        }

        @Override
        public Map<Long, List<ObjectId>> holders(long[] hashes) {
            Map<Long, List<ObjectId>> holders = new HashMap<>();
            for (long hash : hashes) {
                List<ObjectId> ids = new ArrayList<>();
                tokens.holders(hash, draft.collisionLimit()).forEach(holder -> ids.add(roster.id(holder)));
                if (!ids.isEmpty()) {
                    holders.put(hash, ids);
                }
            }
            return holders;
        }

        @Override
        public List<Member> load(Collection<ObjectId> ids) {
            return members(entities(ids.stream().mapToInt(roster::number)));
        }

        List<Member> members(List<Entity> entities) {
            List<Member> members = stored.members(entities);
            List<List<Reference>> references =
                    retargeted(members.stream().map(Member::references).toList());
            return IntStream.range(0, members.size())
                    .mapToObj(i -> new Member(
                            entities.get(i), references.get(i), members.get(i).notMatches()))
                    .toList();
        }

        List<MatchDocument> documents(List<Entity> entities) {
            return Parallel.map(members(entities), member -> rules.document(profile(member)));
        }

        @Override
        public Profile profile(Member member) {
            return stored.profile(member);
        }

        @Override
        public Optional<Entity> merge(Entity winner, Entity loser, Verdict verdict) {
            return stored.merge(winner, loser, verdict);
        }

        @Override
        public boolean holdsAmbiguous() {
            return stored.holdsAmbiguous();
        }
    }
}
