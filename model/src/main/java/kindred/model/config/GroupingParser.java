package kindred.model.config;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;

/** Reads {@code groupingTypes}. */
final class GroupingParser {
    private GroupingParser() {}

    static Map<String, GroupingType> parse(Section root, Map<String, EntityType> entityTypes) {
        Map<String, GroupingType> types = new LinkedHashMap<>();
        root.named("groupingTypes", "configuration/groupingTypes/")
                .forEach((name, section) -> types.put(
                        name,
                        new GroupingType(
                                name,
                                section.mention("entityType")
                                        .map(uri -> Uris.name(uri.text()))
                                        .orElse(null),
                                section.isSet("groupForSingleEntity"),
                                section.objects("members").stream()
                                        .flatMap(member -> member(member, entityTypes).stream())
                                        .toList())));
        return types;
    }

    private static Optional<GroupingType.Member> member(Section member, Map<String, EntityType> entityTypes) {
        Optional<Mention> rule = member.mention("groupingRule");
        Mention typeUri = member.required("entityType").orElse(null);
        if (typeUri == null) {
            return Optional.empty();
        }
        String name = Uris.name(typeUri.text());
        EntityType type = entityTypes.get(name);
        if (type == null) {
            typeUri.missing(
                    ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("entity type", name, entityTypes.keySet()));
            return Optional.empty();
        }
        Map<String, String> uris = new HashMap<>();
        type.matchGroups().forEach(group -> uris.put(Uris.name(group.uri()), group.uri()));
        return rule.flatMap(mention -> {
            String uri = uris.get(Uris.name(mention.text()));
            if (uri == null) {
                mention.warn(
                        ErrorCode.INVALID_CONFIGURATION,
                        "nothing is grouped: "
                                + Spelling.unknown("match group", Uris.name(mention.text()), uris.keySet()));
                return Optional.empty();
            }
            return Optional.of(new GroupingType.Member(name, uri));
        });
    }
}
