package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kindred.engine.Hit;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.engine.resolve.Member;
import kindred.engine.resolve.Population;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Stamp;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.tenant.AmbiguousMatches;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.store.Mark;
import kindred.store.Session;
import kindred.store.TokenHolders;

/** Lets the resolver see the stored entities of one type. */
public final class StoredPopulation implements Population {
    private final Supplier<Stamp> stamps;
    private final Session session;
    private final TokenHolders tokens;
    private final Unstored earlier;
    private final Tenant tenant;
    private final Profiles profiles;
    private final TypeRules rules;
    private final Set<ObjectId> unborn;
    private final long now;

    StoredPopulation(
            Change change,
            Session session,
            TokenHolders tokens,
            Unstored earlier,
            TypeRules rules,
            Set<ObjectId> unborn) {
        this(change.tenant(), change::stamp, session, tokens, earlier, rules, unborn);
    }

    /** For trying rules outside any change. Nothing in this class writes. */
    public StoredPopulation(Tenant tenant, Stamp stamp, Session session, TypeRules rules) {
        this(tenant, () -> stamp, session, session.tokens(), new Unstored(), rules, Set.of());
    }

    private StoredPopulation(
            Tenant tenant,
            Supplier<Stamp> stamps,
            Session session,
            TokenHolders tokens,
            Unstored earlier,
            TypeRules rules,
            Set<ObjectId> unborn) {
        this.tokens = tokens;
        this.session = session;
        this.earlier = earlier;
        this.stamps = stamps;
        this.tenant = tenant;
        this.profiles = tenant.profiles();
        this.rules = rules;
        this.unborn = unborn;
        this.now = stamps.get().time();
    }

    @Override
    public Map<Long, List<ObjectId>> holders(long[] hashes) {
        return earlier.holders(tokens, hashes, tenant.collisionLimit());
    }

    @Override
    public List<Member> load(Collection<ObjectId> ids) {
        return members(earlier.load(session.entities(), ids));
    }

    public List<Member> members(List<Entity> entities) {
        List<List<Reference>> references = new References(tenant, session, rules).of(entities);
        Map<ObjectId, List<Mark>> marks = session.marks().on(entities).stream()
                .filter(mark -> mark.kind() == Mark.Kind.NOT_A_MATCH)
                .collect(Collectors.groupingBy(Mark::own));
        List<Member> members = new ArrayList<>(entities.size());
        for (int i = 0; i < entities.size(); i++) {
            Set<ObjectId> notMatches = marks.isEmpty()
                    ? Set.of()
                    : entities.get(i).contributorIds().stream()
                            .flatMap(id -> marks.getOrDefault(id, List.of()).stream())
                            .map(Mark::other)
                            .collect(Collectors.toSet());
            members.add(new Member(entities.get(i), references.get(i), notMatches));
        }
        return members;
    }

    @Override
    public Profile profile(Member member) {
        return profiles.of(member.entity(), member.references(), now, rules.attributeNames());
    }

    @Override
    public boolean holdsAmbiguous() {
        return tenant.settings().matching().ambiguousMatches() == AmbiguousMatches.REVIEW;
    }

    @Override
    public Optional<Entity> merge(Entity winner, Entity loser, Verdict verdict) {
        Entity merged = winner.absorb(
                loser,
                stamps.get(),
                unborn.contains(loser.id()) && loser.contributors().size() == 1
                        ? MergeReason.ON_THE_FLY
                        : MergeReason.BY_RULES,
                verdict.hits().stream().filter(Hit::merge).map(Hit::rule).toList(),
                tenant.configurationVersion());
        if (tenant.limits().excess(merged.records()).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(merged);
    }
}
