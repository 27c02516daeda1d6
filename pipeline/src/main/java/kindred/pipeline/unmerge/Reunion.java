package kindred.pipeline.unmerge;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.engine.resolve.Member;
import kindred.engine.resolve.Population;
import kindred.engine.resolve.Resolution;
import kindred.engine.resolve.Resolver;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.profile.Profile;
import kindred.model.tenant.AmbiguousMatches;
import kindred.pipeline.Tenant;

/** Asks the resolver which of an entity's parts the matcher would merge again, were they alone in the tenant. */
final class Reunion implements Population {
    private final Tenant tenant;
    private final TypeRules rules;
    private final Entity entity;
    private final List<Reference> references;
    private final Cohesion cohesion;

    Reunion(Tenant tenant, Entity entity, List<Reference> references, long now) {
        this.tenant = tenant;
        this.rules = tenant.rules().forType(entity.type());
        this.entity = entity;
        this.references = references;
        this.cohesion = new Cohesion(tenant, rules, uri -> true, now);
    }

    List<Resolution.Step> of(List<List<ObjectId>> parts) {
        if (parts.size() < 2 || !tenant.settings().matching().strategy().matchesOnWrite()) {
            return List.of();
        }
        List<Member> members = parts.stream()
                .map(part -> new Member(profile(part).entity(), List.of(), Set.of()))
                .sorted(Comparator.comparing(Member::entity, Entity.OLDEST_FIRST))
                .toList();
        return Resolver.resolve(rules, this, tenant.collisionLimit(), members, Set.of())
                .merges();
    }

    @Override
    public Map<Long, List<ObjectId>> holders(long[] hashes) {
        return Map.of();
    }

    @Override
    public List<Member> load(Collection<ObjectId> ids) {
        return List.of();
    }

    @Override
    public Profile profile(Member member) {
        return profile(member.entity().contributorIds());
    }

    @Override
    public Optional<Entity> merge(Entity winner, Entity loser, Verdict verdict) {
        return Optional.of(
                winner.absorb(loser, entity.updated(), MergeReason.BY_RULES, List.of(), tenant.configurationVersion()));
    }

    @Override
    public boolean holdsAmbiguous() {
        return tenant.settings().matching().ambiguousMatches() == AmbiguousMatches.REVIEW;
    }

    private Profile profile(List<ObjectId> part) {
        return cohesion.profile(entity, references, Set.copyOf(part));
    }
}
