package kindred.pipeline.unmerge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import kindred.engine.Hit;
import kindred.engine.MatchDocument;
import kindred.engine.TypeRules;
import kindred.model.config.EntityType;
import kindred.model.config.UnmergePolicy;
import kindred.model.entity.Contributor;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.profile.Profile;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;

/**
 * Works out which of an entity's contributors the automatic rules still tie together. Two parts are tied if the rules
 * would merge them; tied parts are pooled and tried again, so whatever a cascade could build stays whole.
 */
public final class Cohesion {
    /**
     * How the contributors hang together.
     *
     * @param parts the one with the entity's own contributor first
     * @param rules the URIs of the match groups that tie something
     */
    public record Result(List<Set<ObjectId>> parts, Set<String> rules) {}

    private final Tenant tenant;
    private final TypeRules rules;
    private final Predicate<String> counted;
    private final long now;

    /** {@code counted} says which match groups, by URI, may tie contributors. */
    public Cohesion(Tenant tenant, TypeRules rules, Predicate<String> counted, long now) {
        this.tenant = tenant;
        this.rules = rules;
        this.counted = counted;
        this.now = now;
    }

    Result of(Entity entity, List<Reference> references) {
        return of(
                entity,
                references,
                tenant.configuration()
                        .findEntityType(entity.type())
                        .map(EntityType::unmerge)
                        .orElse(UnmergePolicy.OFF)
                        .retainManualMerges());
    }

    /** The same, whatever the entity type says about manual merges. */
    public Result of(Entity entity, List<Reference> references, boolean retainManual) {
        Set<String> tying = new TreeSet<>();
        List<Set<ObjectId>> parts = decidedByPeople(entity, retainManual);
        for (int before = 0; parts.size() > 1 && parts.size() != before; ) {
            before = parts.size();
            List<MatchDocument> documents = parts.stream()
                    .map(part -> rules.document(profile(entity, references, part)))
                    .toList();
            List<Set<ObjectId>> compared = parts;
            for (int i = 0; i < compared.size(); i++) {
                for (int j = 0; j < i; j++) {
                    ObjectId one = compared.get(i).iterator().next();
                    ObjectId other = compared.get(j).iterator().next();
                    if (!partOf(parts, one).contains(other) && tied(documents.get(i), documents.get(j), tying)) {
                        parts = joined(parts, one, other);
                    }
                }
            }
        }
        return new Result(Splitting.viable(entity, parts), tying);
    }

    /** What some of the contributors would be by themselves. */
    public Profile profile(Entity entity, List<Reference> references, Set<ObjectId> part) {
        Entity alone = new Entity(
                entity.type(),
                entity.version(),
                entity.updated(),
                new Contributors(entity).only(part),
                entity.roles(),
                entity.tags(),
                entity.period());
        List<Reference> own = references.stream()
                .filter(reference -> tenant.references(entity.type()).stream()
                        .anyMatch(attribute -> attribute.name().equals(reference.attribute())
                                && part.contains(References.ownerSide(attribute).of(reference.relation()))))
                .toList();
        return tenant.profiles().of(alone, own, now);
    }

    private boolean tied(MatchDocument one, MatchDocument other, Set<String> tying) {
        List<String> merging = rules.evaluate(one, other).hits().stream()
                .filter(Hit::merge)
                .map(hit -> hit.rule().uri())
                .filter(counted)
                .toList();
        tying.addAll(merging);
        return !merging.isEmpty();
    }

    /** Merges by crosswalk always stay. */
    private static List<Set<ObjectId>> decidedByPeople(Entity entity, boolean retainManual) {
        List<Set<ObjectId>> parts =
                entity.contributorIds().stream().map(Set::of).toList();
        for (Contributor contributor : entity.contributors()) {
            Merge merge = contributor.merge();
            if (merge != null
                    && (merge.reason() == MergeReason.BY_CROSSWALKS
                            || (merge.reason() == MergeReason.BY_HAND && retainManual))) {
                parts = joined(parts, contributor.id(), merge.into());
            }
        }
        return parts;
    }

    private static Set<ObjectId> partOf(List<Set<ObjectId>> parts, ObjectId id) {
        return parts.stream().filter(part -> part.contains(id)).findFirst().orElseThrow();
    }

    /** The union takes the place of the earlier of the two. */
    private static List<Set<ObjectId>> joined(List<Set<ObjectId>> parts, ObjectId one, ObjectId other) {
        Set<ObjectId> union = new HashSet<>(partOf(parts, one));
        union.addAll(partOf(parts, other));
        return parts.stream()
                .map(part -> part.contains(one) || part.contains(other) ? union : part)
                .distinct()
                .toList();
    }
}
