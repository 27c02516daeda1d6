package kindred.pipeline.unmerge;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.engine.TypeRules;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.error.Problems;
import kindred.model.profile.Profile;
import kindred.model.rule.MatchGroup;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import org.jspecify.annotations.Nullable;

/** The dry run of automatic unmerge, whether or not the entity type enables it. */
public final class UnmergeTrial {
    /**
     * What to try.
     *
     * @param contributors the only ones that may leave; empty for all
     * @param rules the URIs of the only match groups that count; empty for all
     * @param groups to use in place of the configured ones; empty for none
     */
    public record Request(ObjectId entity, Set<ObjectId> contributors, Set<String> rules, List<MatchGroup> groups) {}

    /**
     * What would happen.
     *
     * @param left what would leave, pooled; null if nothing would
     * @param rules the match groups that tie contributors together
     */
    public record Report(
            Entity entity, Profile remaining, @Nullable Profile left, Set<ObjectId> leaving, Set<String> rules) {}

    private final Transactions transactions;

    public UnmergeTrial(Transactions transactions) {
        this.transactions = transactions;
    }

    public Report run(Tenant tenant, Request request) {
        return transactions.load(tenant, loader -> {
            Entity entity = loader.entity(request.entity);
            request.contributors.forEach(contributor -> Splitting.requireContributor(entity, contributor));
            Problems problems = new Problems();
            TypeRules rules = request.groups.isEmpty()
                    ? tenant.rules().forType(entity.type())
                    : tenant.rules().adHoc(entity.type(), request.groups, problems);
            problems.refuseOnError("The request");
            request.rules.forEach(rules::group);

            List<Reference> references =
                    new References(tenant, loader.session()).of(List.of(entity)).get(0);
            Cohesion cohesion = new Cohesion(
                    tenant, rules, uri -> request.rules.isEmpty() || request.rules.contains(uri), transactions.now());
            Cohesion.Result result = cohesion.of(entity, references);
            Set<ObjectId> leaving = result.parts().stream()
                    .skip(1)
                    .filter(part -> request.contributors.isEmpty() || !Collections.disjoint(part, request.contributors))
                    .flatMap(Set::stream)
                    .collect(Collectors.toSet());
            Set<ObjectId> staying = entity.contributorIds().stream()
                    .filter(id -> !leaving.contains(id))
                    .collect(Collectors.toSet());
            return new Report(
                    entity,
                    cohesion.profile(entity, references, staying),
                    leaving.isEmpty() ? null : cohesion.profile(entity, references, leaving),
                    leaving,
                    result.rules());
        });
    }
}
