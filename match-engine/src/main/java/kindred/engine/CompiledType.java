package kindred.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kindred.model.config.EntityType;
import kindred.model.error.Problems;
import kindred.model.rule.MatchGroup;

/**
 * One entity type's groups, compiled.
 *
 * @param layout serves the groups that some scope uses
 * @param reserve serves those that are only ever explained, so that they cost matching nothing
 * @param groups by URI, those without a fault
 */
record CompiledType(
        String name,
        Environment environment,
        Layout layout,
        Layout reserve,
        List<GroupStatus> statuses,
        Map<String, CompiledGroup> groups) {

    static CompiledType compile(
            Environment environment, EntityType type, List<MatchGroup> definitions, Problems problems) {
        Layout layout = new Layout();
        Layout reserve = new Layout();
        ClassFactory factory = environment.classFactory();
        List<GroupStatus> statuses = new ArrayList<>();
        Map<String, CompiledGroup> groups = new HashMap<>();
        boolean vetoLost = false;
        for (MatchGroup definition : definitions) {
            int errorsBefore = problems.errorCount();
            GroupCompiler compiler = new GroupCompiler(environment, type, definition, factory, problems);
            compiler.compile(inUse(definition) ? layout : reserve).ifPresent(group -> groups.put(group.uri(), group));
            statuses.add(compiler.status());
            vetoLost |= definition.negative() && inUse(definition) && problems.errorCount() > errorsBefore;
        }
        if (vetoLost) {
            // A stored negative rule no longer compiles, so nothing would stop the merges that it was written to stop.
            groups.replaceAll((uri, group) -> group.withoutMerges());
        }
        return new CompiledType(type.name(), environment, layout, reserve, List.copyOf(statuses), Map.copyOf(groups));
    }

    static CompiledType empty(Environment environment, String name) {
        return new CompiledType(
                name, environment, environment.emptyLayout(), environment.emptyLayout(), List.of(), Map.of());
    }

    static boolean inUse(MatchGroup group) {
        return group.scope().internal() || group.scope().external();
    }
}
