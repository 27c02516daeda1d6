package kindred.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.config.RelationType;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.error.ErrorCode;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.RelationEnd;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** Splits the values of a reference attribute between the referenced entity and the relation. */
final class ReferenceReader {
    private final BusinessConfiguration configuration;
    private final ValueReader values;
    private final CrosswalkReader crosswalks;

    ReferenceReader(BusinessConfiguration configuration, ValueReader values, CrosswalkReader crosswalks) {
        this.configuration = configuration;
        this.values = values;
        this.crosswalks = crosswalks;
    }

    /** Adds the attribute's distinct values. {@code ownerSources} are the sources of the posting entity's crosswalks. */
    void read(
            Field field,
            EntityType owner,
            String name,
            List<String> ownerSources,
            List<ReferenceInput> into,
            Consumer<ReferenceRemoval> removals) {
        Set<ReferenceInput> distinct = new LinkedHashSet<>();
        for (int i = 0; i < field.size(); i++) {
            Field element = field.element(i).object(ErrorCode.BAD_ATTRIBUTE);
            if (element.json.isEmpty()) {
                continue;
            }
            ReferenceAttribute reference = owner.reference(name)
                    .orElseThrow(() -> field.refusal(
                            ErrorCode.UNKNOWN_ATTRIBUTE,
                            "the configuration lacks the entity type or the relation type of this reference"));
            if (element.json.path("value").isNull()) {
                removal(element, name).ifPresent(removals);
                continue;
            }
            ReferenceInput input = reference(element, reference, ownerSources);
            if (input != null) {
                distinct.add(input);
                values.requireFewEnough(field, distinct.size());
            }
        }
        into.addAll(distinct);
    }

    private @Nullable ReferenceInput reference(Field element, ReferenceAttribute reference, List<String> ownerSources) {
        Field refEntity = element.at("refEntity").object(ErrorCode.BAD_PARAMETER);
        Field refRelation = element.at("refRelation").object(ErrorCode.BAD_PARAMETER);
        Field value = element.at("value").object(ErrorCode.BAD_ATTRIBUTE);
        if (value.json.isMissingNode() && refEntity.absent()) {
            throw element.refusal(ErrorCode.BAD_ATTRIBUTE, "needs the key 'value' or 'refEntity'");
        }

        EntityType targetType = targetType(element, refEntity.at("type"), reference);
        RelationType relationType = configuration.relationType(reference.relationType());
        Map<String, List<Value>> ofTarget = new LinkedHashMap<>();
        Map<String, List<Value>> ofRelation = new LinkedHashMap<>();
        Set<String> named = new HashSet<>();
        Set<String> relationNamed = new HashSet<>();
        for (Map.Entry<String, JsonNode> entry : value.json.properties()) {
            String name = entry.getKey();
            Field field = value.at(name, entry.getValue());
            Attribute onTarget = targetType.attributes().get(name);
            Attribute onRelation = relationType.attributes().get(name);
            if (onRelation != null
                    && (onTarget == null || reference.relationAttributes().contains(name))) {
                values.read(field, onRelation, ofRelation);
                relationNamed.add(name);
            } else if (onTarget != null) {
                values.read(field, onTarget, ofTarget);
                named.add(onTarget.name());
            } else {
                Set<String> known = new HashSet<>(targetType.attributes().keySet());
                known.addAll(relationType.attributes().keySet());
                throw ValueReader.unknown(field, name, known);
            }
        }
        EntityInput target = target(refEntity, targetType, values.finish(value, ofTarget), named, ownerSources);
        if (target.id() == null && target.crosswalks().isEmpty() && ofTarget.isEmpty() && ofRelation.isEmpty()) {
            return null;
        }
        for (RelationEnd end : RelationEnd.values()) {
            boolean own = reference.ownerIsStart() == (end == RelationEnd.START);
            Flag flag = own ? values.flag(element) : Flag.NEUTRAL;
            end.store(flag == Flag.NEUTRAL ? values.flag(refRelation, end) : flag, ofRelation);
        }
        Field posted = refRelation.at("crosswalks");
        List<CrosswalkInput> relationCrosswalks = crosswalks.readOfReference(posted);
        if (!ofRelation.isEmpty() && CrosswalkReader.lacksProvider(relationCrosswalks)) {
            throw CrosswalkReader.withoutProvider(posted, ErrorCode.BAD_PARAMETER);
        }
        return new ReferenceInput(
                reference.name(),
                target,
                relationCrosswalks,
                values.finish(value, ofRelation),
                CrosswalkReader.period(refRelation, relationCrosswalks),
                relationId(refRelation),
                Set.copyOf(relationNamed));
    }

    /** Empty for a null that names neither a relation nor an entity, and so is merely no value. */
    private Optional<ReferenceRemoval> removal(Field element, String attribute) {
        Field refEntity = element.at("refEntity").object(ErrorCode.BAD_PARAMETER);
        Field refRelation = element.at("refRelation").object(ErrorCode.BAD_PARAMETER);
        return refEntity.json.isEmpty() && refRelation.json.isEmpty()
                ? Optional.empty()
                : Optional.of(new ReferenceRemoval(
                        attribute,
                        relationId(refRelation),
                        keys(refRelation),
                        Types.entityId(refEntity.at("objectURI"), true),
                        keys(refEntity)));
    }

    private List<CrosswalkKey> keys(Field object) {
        return crosswalks.readOfReference(object.at("crosswalks")).stream()
                .map(CrosswalkInput::key)
                .toList();
    }

    private static @Nullable ObjectId relationId(Field refRelation) {
        return ObjectId.parse(Uris.name(refRelation.at("objectURI").text(ErrorCode.BAD_PARAMETER)))
                .orElse(null);
    }

    private EntityInput target(
            Field refEntity, EntityType type, Attributes attributes, Set<String> named, List<String> ownerSources) {
        SurrogateKeys surrogates = new SurrogateKeys(type.surrogates(), attributes, List.of());
        Field posted = refEntity.at("crosswalks");
        List<CrosswalkInput> keys = crosswalks.read(posted, surrogates);
        if (CrosswalkReader.lacksProvider(keys)) {
            throw CrosswalkReader.withoutProvider(posted, ErrorCode.REFERENCE_WITHOUT_PROVIDER);
        }
        ObjectId id = Types.entityId(refEntity.at("objectURI"), !keys.isEmpty());
        for (int i = 0; id == null && keys.isEmpty() && i <= ownerSources.size(); i++) {
            String source = i < ownerSources.size() ? ownerSources.get(i) : CrosswalkKey.DEFAULT_SOURCE;
            keys = surrogates.implied(source);
        }
        return new EntityInput(
                type.name(),
                id,
                keys,
                attributes,
                List.of(),
                Collections.unmodifiableSet(named),
                null,
                null,
                Period.ALWAYS);
    }

    private EntityType targetType(Field element, Field posted, ReferenceAttribute reference) {
        if (posted.absent()) {
            return Types.concrete(element, configuration.entityType(reference.targetType()));
        }
        EntityType type = Types.named(posted, configuration.entityTypes(), Uris.ENTITY_TYPES);
        if (!type.isA(reference.targetType())) {
            throw posted.refusal(
                    ErrorCode.TYPES_DIFFER, "must be " + reference.targetType() + " or a type that extends it");
        }
        return type;
    }
}
