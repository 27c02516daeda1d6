package kindred.model.config;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;
import kindred.model.record.Flag;
import kindred.model.rule.MatchAction;
import kindred.model.rule.MatchActionParser;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.MatchGroupParser;

/** Reads a business configuration. Faults go to {@link Problems}, all at once; no JSON makes it throw. */
public final class ConfigurationParser {
    private final Section root;
    private final Sources sources;
    private final Map<String, AttributeType> attributeTypes;
    private final AttributeParser attributes;
    private final SurvivorshipParser survivorship;

    private ConfigurationParser(Section root) {
        this.root = root;
        sources = Sources.parse(root);
        attributeTypes = AttributeTypeParser.parse(root);
        Strategies strategies = new Strategies(root, sources);
        attributes = new AttributeParser(attributeTypes, strategies);
        survivorship = new SurvivorshipParser(sources, strategies);
    }

    /**
     * Takes the document as the user sent it, which it leaves unchanged, and resolves inheritance itself. After an
     * error the result lacks the faulty parts and serves only to find further faults.
     */
    public static BusinessConfiguration parse(ObjectNode document, Problems problems) {
        return new ConfigurationParser(Inheritance.copyOf(document, problems)).parse();
    }

    private BusinessConfiguration parse() {
        if (root.findings().incomplete()) {
            root.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    "referenceConfigurationURI",
                    "Kindred has no base layers, so what only that layer defines is absent");
        }
        Map<String, Inheritance.Definition> definitions = Inheritance.types(root, "entityTypes", Uris.ENTITY_TYPES);
        Map<String, Map<String, Attribute>> unlinked = new LinkedHashMap<>();
        definitions.forEach(
                (name, type) -> unlinked.put(name, attributes.attributes(type.section(), Uris.ENTITY_TYPES + name, 0)));

        Map<String, RelationType> relationTypes = new LinkedHashMap<>();
        Inheritance.types(root, "relationTypes", Uris.RELATION_TYPES)
                .forEach((name, type) -> relationTypes.put(name, relationType(name, type, definitions.keySet())));

        ReferenceLinker linker = new ReferenceLinker(unlinked, relationTypes, sources);
        Map<String, EntityType> entityTypes = new LinkedHashMap<>();
        definitions.forEach((name, type) ->
                entityTypes.put(name, entityType(name, type, requireNonNull(unlinked.get(name)), linker)));

        return new BusinessConfiguration(
                entityTypes,
                relationTypes,
                sources,
                attributeTypes,
                matchActions(),
                GroupingParser.parse(root, entityTypes),
                flagPriority(),
                Strategies.declarations(root),
                root.findings().incomplete());
    }

    private EntityType entityType(
            String name, Inheritance.Definition type, Map<String, Attribute> unlinked, ReferenceLinker linker) {
        Section section = type.section();
        Map<String, Attribute> linked = new LinkedHashMap<>(unlinked);
        List<ReferenceAttribute> references = new ArrayList<>();
        AttributeParser.sections(section).forEach((attributeName, definition) -> {
            Attribute attribute = requireNonNull(unlinked.get(attributeName));
            if (attribute.kind() == Attribute.Kind.REFERENCE) {
                linker.link(attribute, definition, type.lineage()).ifPresent(link -> {
                    linked.put(attributeName, link.attribute());
                    references.add(link.reference());
                });
            }
        });
        return new EntityType(
                name,
                section.isSet("abstract"),
                type.lineage(),
                Collections.unmodifiableMap(linked),
                List.copyOf(references),
                matchGroups(section),
                section.flag("matchBeforeCreate").orElse(null),
                section.object("unmerge")
                        .map(unmerge -> new UnmergePolicy(
                                unmerge.isSet("enabled"),
                                unmerge.flag("retainManualMerges").orElse(true)))
                        .orElse(UnmergePolicy.OFF),
                SurrogateParser.parse(section, linked, sources),
                survivorship.groups(section, linked),
                LabelPattern.parse(section.text("dataLabelPattern")),
                LabelPattern.parse(section.text("secondaryLabelPattern")));
    }

    private List<MatchGroup> matchGroups(Section type) {
        Problems problems = root.findings().problems();
        Map<String, String> paths = new HashMap<>();
        List<MatchGroup> groups = new ArrayList<>();
        for (Section section : type.objects("matchGroups")) {
            MatchGroupParser.parse(section.json(), section.path(), problems).ifPresent(group -> {
                String first = paths.putIfAbsent(group.uri(), section.path());
                if (!Section.isPrintable(group.uri())) {
                    problems.error(ErrorCode.INVALID_CONFIGURATION, section.path(), "must have a printable URI");
                } else if (first == null) {
                    groups.add(group);
                } else {
                    problems.error(ErrorCode.INVALID_CONFIGURATION, section.path(), "repeats the URI of " + first);
                }
            });
        }
        return List.copyOf(groups);
    }

    private RelationType relationType(String name, Inheritance.Definition type, Set<String> entityTypes) {
        Section section = type.section();
        Map<String, Attribute> own = attributes.attributes(section, Uris.RELATION_TYPES + name, 0);
        return new RelationType(
                name,
                section.isSet("abstract"),
                type.lineage(),
                end(section.object("startObject"), entityTypes),
                end(section.object("endObject"), entityTypes),
                own,
                survivorship.groups(section, own));
    }

    private static RelationType.End end(Optional<Section> end, Set<String> entityTypes) {
        Optional<Mention> uri = end.flatMap(section -> section.mention("objectTypeURI"));
        String type = uri.map(mention -> Uris.name(mention.text())).orElse(null);
        if (type != null && !entityTypes.contains(type)) {
            uri.orElseThrow().warn(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("entity type", type, entityTypes));
        }
        // A context with a rule holds only for some relations; the one without is the general label.
        String label = end.stream()
                .flatMap(section -> section.objects("directionalContext").stream())
                .min(Comparator.comparing(context -> context.has("rule")))
                .map(context -> context.text("labelPattern"))
                .orElse(null);
        return new RelationType.End(type, LabelPattern.parse(label));
    }

    private Map<String, MatchAction> matchActions() {
        Map<String, MatchAction> actions = new LinkedHashMap<>();
        for (Section section : root.objects("matchActions")) {
            MatchActionParser.parse(
                            section.json(), section.path(), root.findings().problems())
                    .ifPresent(action -> {
                        if (actions.putIfAbsent(action.name(), action) != null) {
                            section.error(ErrorCode.INVALID_CONFIGURATION, "name", "an earlier action has this name");
                        }
                    });
        }
        return actions;
    }

    private List<Flag> flagPriority() {
        Map<String, Flag> flags = Map.of("ignored", Flag.IGNORED, "pin", Flag.PINNED, "neutral", Flag.NEUTRAL);
        Set<Flag> order = new LinkedHashSet<>();
        for (Mention name : root.mentions("pinIgnoredPriority")) {
            Flag flag = flags.get(name.text().toLowerCase(Locale.ROOT));
            if (flag == null) {
                name.error(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("flag", name.text(), flags.keySet()));
            } else {
                order.add(flag);
            }
        }
        order.addAll(List.of(Flag.IGNORED, Flag.PINNED, Flag.NEUTRAL));
        return List.copyOf(order);
    }
}
