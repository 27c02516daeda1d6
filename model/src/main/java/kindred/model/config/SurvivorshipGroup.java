package kindred.model.config;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One set of survivorship rules of a type, with those it takes from the default group.
 *
 * @param mappings by the attribute's names from the top level downwards
 * @param unmapped governs an attribute that has neither a fitting mapping nor a strategy of its own
 */
public record SurvivorshipGroup(
        String name,
        Set<String> roles,
        Map<List<String>, List<SurvivorshipMapping>> mappings,
        SurvivorshipMapping unmapped) {}
