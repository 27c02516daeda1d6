package kindred.pipeline.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.TypeRules;
import kindred.model.entity.RuleScore;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Flag;
import kindred.model.wire.ValueIds;
import kindred.pipeline.Tenant;

/** Says which of an entity's values the rules of a match compared, so that a client can highlight them. */
public final class MatchedValues {
    private MatchedValues() {}

    /** The URIs of the values, by the URI of the match group. A group that is no longer active has none. */
    public static Map<String, List<String>> of(Tenant tenant, Profile profile, List<RuleScore> held) {
        TypeRules rules = tenant.rules().forType(profile.entity().type());
        Inspection inspection = rules.inspect(profile);
        String base = profile.entity().id().entityUri() + "/attributes";
        Map<String, List<String>> uris = new LinkedHashMap<>();
        for (GroupStatus group : rules.groups()) {
            if (group.active() && held.stream().anyMatch(rule -> rule.uri().equals(group.uri()))) {
                uris.put(
                        group.uri(),
                        group.definition()
                                .rule()
                                .leaves()
                                .flatMap(leaf -> inspection.term(group, leaf).values().stream()
                                        .flatMap(List::stream))
                                .map(Inspection.Seen::attribute)
                                .distinct()
                                .flatMap(path -> uris(
                                        base,
                                        profile.attributes(),
                                        path,
                                        group.definition().useOvOnly()))
                                .toList());
            }
        }
        return uris;
    }

    private static Stream<String> uris(
            String base, Map<String, List<ProfileValue>> attributes, List<String> path, boolean ovOnly) {
        if (path.isEmpty()) {
            return Stream.empty();
        }
        return attributes.getOrDefault(path.get(0), List.of()).stream()
                .filter(value -> value.flag() != Flag.IGNORED && (value.ov() || !ovOnly))
                .flatMap(value -> {
                    String uri = base + "/" + path.get(0) + "/" + ValueIds.of(value);
                    return value instanceof ProfileValue.Nested nested
                            ? uris(uri, nested.attributes(), path.subList(1, path.size()), ovOnly)
                            : Stream.of(uri);
                });
    }
}
