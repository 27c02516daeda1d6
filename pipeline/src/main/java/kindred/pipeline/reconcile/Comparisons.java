package kindred.pipeline.reconcile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.Trace;
import kindred.engine.TypeRules;
import kindred.engine.probabilistic.Bits;
import kindred.model.config.EntityType;
import kindred.model.rule.AttributeName;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.Operator;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.RuleNode;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;

/** Asks the tenant's rules how well one value agrees with an entity's, by the comparisons that they make of it. */
final class Comparisons {
    /** Values that a rule takes for the same are worth a little less than equal ones. */
    private static final double BY_RULE = 0.95;
    /** Any level above chance has some weight, so it takes several bits to come near agreement. */
    private static final double BY_WEIGHT = 0.8;

    private record Asked(String type, String property, Criterion.Given value) {}

    private final Tenant tenant;
    private final Loader loader;
    private final Map<Asked, Inspection> probes = new HashMap<>();
    private final Map<Golden, Inspection> entities = new HashMap<>();

    Comparisons(Tenant tenant, Loader loader) {
        this.tenant = tenant;
        this.loader = loader;
    }

    /** From 0 to 1: the best that any group makes of it, and 0 if none compares the property. */
    double agreement(Property property, Criterion.Given value, Golden golden) {
        EntityType type = golden.type();
        TypeRules rules = tenant.rules().forType(type.name());
        double best = 0;
        for (GroupStatus status : rules.groups()) {
            MatchGroup group = status.definition();
            List<RuleNode.Comparison> leaves = group.rule()
                    .leaves()
                    .flatMap(leaf -> leaf instanceof RuleNode.Comparison one ? Stream.of(one) : Stream.empty())
                    .filter(leaf -> !leaf.operator().inverse() && names(leaf.attribute(), type, property))
                    .toList();
            if (leaves.isEmpty() || !status.active() || !group.scope().external() || group.negative()) {
                continue;
            }
            Inspection probe = probes.computeIfAbsent(
                    new Asked(type.name(), property.id(), value),
                    asked -> rules.inspect(new Probe(type).add(property, value).profile(tenant, loader)));
            Inspection entity = entities.computeIfAbsent(golden, absent -> rules.inspect(golden.profile()));
            Trace trace = probe.evaluate(status, entity).orElseThrow().trace();
            Probabilistic weighing = group.probabilistic();
            if (weighing != null) {
                double bits = IntStream.range(0, trace.evidence().size())
                        .filter(i -> names(weighing.comparisons().get(i).attribute(), type, property))
                        .mapToDouble(i -> trace.evidence().get(i).weight())
                        .sum();
                best = Math.max(best, bits > 0 ? BY_WEIGHT * Bits.probability(bits) : 0);
                continue;
            }
            for (RuleNode.Comparison leaf : leaves) {
                double found = trace.relevance(leaf).orElse(trace.holds(leaf).orElse(false) ? 1.0 : 0.0);
                // These operators also hold where a cleanser has left nothing to compare.
                boolean takesNulls = leaf.operator() != Operator.EXACT && leaf.operator() != Operator.FUZZY;
                if (found > 0 && (!takesNulls || (sees(probe, status, leaf) && sees(entity, status, leaf)))) {
                    best = Math.max(best, BY_RULE * found);
                }
            }
        }
        return best;
    }

    private static boolean sees(Inspection side, GroupStatus status, RuleNode leaf) {
        return side.term(status, leaf).values().stream().anyMatch(values -> !values.isEmpty());
    }

    private static boolean names(AttributeName name, EntityType type, Property property) {
        return type.path(name.uri())
                .filter(path -> Property.of(path).id().equals(property.id()))
                .isPresent();
    }
}
