package kindred.model.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.json.Json;
import kindred.model.record.Flag;
import kindred.model.rule.MatchAction;

/** The parts of a tenant's business configuration that Kindred acts on. Immutable; maps are keyed by bare name. */
public final class BusinessConfiguration {
    public static final BusinessConfiguration EMPTY = ConfigurationParser.parse(Json.object(), new Problems());

    private final Map<String, EntityType> entityTypes;
    private final Map<String, RelationType> relationTypes;
    private final Sources sources;
    private final Map<String, AttributeType> attributeTypes;
    private final Map<String, MatchAction> matchActions;
    private final Map<String, GroupingType> groupingTypes;
    private final List<Flag> flagPriority;
    private final ObjectNode strategies;
    private final boolean incomplete;

    BusinessConfiguration(
            Map<String, EntityType> entityTypes,
            Map<String, RelationType> relationTypes,
            Sources sources,
            Map<String, AttributeType> attributeTypes,
            Map<String, MatchAction> matchActions,
            Map<String, GroupingType> groupingTypes,
            List<Flag> flagPriority,
            ObjectNode strategies,
            boolean incomplete) {
        this.entityTypes = Collections.unmodifiableMap(entityTypes);
        this.relationTypes = Collections.unmodifiableMap(relationTypes);
        this.sources = sources;
        this.attributeTypes = Collections.unmodifiableMap(attributeTypes);
        this.matchActions = Collections.unmodifiableMap(matchActions);
        this.groupingTypes = Collections.unmodifiableMap(groupingTypes);
        this.flagPriority = flagPriority;
        this.strategies = strategies;
        this.incomplete = incomplete;
    }

    public Map<String, EntityType> entityTypes() {
        return entityTypes;
    }

    /** The type, or a refusal with 119. */
    public EntityType entityType(String nameOrUri) {
        return known(entityTypes, Uris.without(Uris.ENTITY_TYPES, nameOrUri), "entity type");
    }

    public Optional<EntityType> findEntityType(String nameOrUri) {
        return Optional.ofNullable(entityTypes.get(Uris.without(Uris.ENTITY_TYPES, nameOrUri)));
    }

    public Map<String, RelationType> relationTypes() {
        return relationTypes;
    }

    /** The type, or a refusal with 119. */
    public RelationType relationType(String nameOrUri) {
        return known(relationTypes, Uris.without(Uris.RELATION_TYPES, nameOrUri), "relation type");
    }

    public Optional<RelationType> findRelationType(String nameOrUri) {
        return Optional.ofNullable(relationTypes.get(Uris.without(Uris.RELATION_TYPES, nameOrUri)));
    }

    /** The declared sources, and {@code Reltio} and {@code ReltioCleanser} in any case. */
    public Map<String, Source> sources() {
        return sources.byName();
    }

    /** The source with that URI, name or abbreviation, or a refusal with 9004. */
    public Source source(String spelling) {
        return findSource(spelling)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.UNKNOWN_SOURCE,
                        Spelling.unknown(
                                "source",
                                Uris.without(Uris.SOURCES, spelling),
                                sources().keySet())));
    }

    public Optional<Source> findSource(String spelling) {
        return sources.find(spelling);
    }

    /** The declared attribute types and the built-in ones. */
    public Map<String, AttributeType> attributeTypes() {
        return attributeTypes;
    }

    public Map<String, MatchAction> matchActions() {
        return matchActions;
    }

    public Map<String, GroupingType> groupingTypes() {
        return groupingTypes;
    }

    /** The flag that a value gets when its suppliers flag it differently. */
    public Flag stronger(Flag first, Flag second) {
        return first == second || flagPriority.indexOf(first) < flagPriority.indexOf(second) ? first : second;
    }

    /**
     * Reads a survivorship group that is not part of the configuration; what it does not map it takes from the type's
     * default group. What would be only a warning in a configuration is refused too.
     */
    public SurvivorshipGroup survivorshipGroup(ObjectType type, JsonNode json) {
        if (!json.isObject()
                || !(json.has("mapping")
                        || json.has("sourcesUriOrder")
                        || json.has("sourcesForOv")
                        || json.has("sourcesForOV"))) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body must be one survivorship group, with a 'mapping'");
        }
        Strategies declared =
                new Strategies(new Section(strategies, "$", Findings.of(strategies, new Problems())), sources);
        Problems problems = new Problems();
        SurvivorshipGroup group = new SurvivorshipParser(sources, declared)
                .group(
                        new Section(json, "$", Findings.of(strategies, problems)),
                        type.attributes(),
                        type.survivorshipGroups().get(0));
        problems.warnings().forEach(warning -> problems.error(warning.code(), warning.path(), warning.message()));
        problems.refuseOnError("The survivorship group");
        return group;
    }

    /** Whether it builds on a base layer that Kindred does not have, so that names in it may lead nowhere. */
    public boolean incomplete() {
        return incomplete;
    }

    private static <T> T known(Map<String, T> types, String name, String kind) {
        T type = types.get(name);
        if (type == null) {
            throw new Refusal(ErrorCode.UNKNOWN_TYPE, Spelling.unknown(kind, name, types.keySet()));
        }
        return type;
    }
}
