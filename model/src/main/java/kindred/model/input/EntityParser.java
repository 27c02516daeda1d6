package kindred.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.lookup.Lookups;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Reads posted entities. A refusal names the JSON path and the cause, never a value. Thread-safe. */
public final class EntityParser {
    private final BusinessConfiguration configuration;
    private final SizeLimits limits;
    private final ValueReader values;
    private final CrosswalkReader crosswalks;
    private final ReferenceReader references;

    public EntityParser(BusinessConfiguration configuration, SizeLimits limits) {
        this(configuration, Lookups.NONE, limits);
    }

    /** With the lookups, a lookup value that is read and posted back keeps its raw text. */
    public EntityParser(BusinessConfiguration configuration, Lookups lookups, SizeLimits limits) {
        this(configuration, lookups, limits, false);
    }

    /** With {@code preserveUris}, a value keeps the id that its posted {@code uri} ends in. */
    public EntityParser(BusinessConfiguration configuration, Lookups lookups, SizeLimits limits, boolean preserveUris) {
        this.configuration = configuration;
        this.limits = limits;
        values = new ValueReader(configuration, lookups, limits, preserveUris);
        crosswalks = new CrosswalkReader(configuration, limits);
        references = new ReferenceReader(configuration, values, crosswalks);
    }

    public EntityInput parse(JsonNode json) {
        Field entity = Field.root(json);
        EntityType type = Types.named(entity.at("type"), configuration.entityTypes(), Uris.ENTITY_TYPES);
        Field object = entity.at("attributes").object(ErrorCode.BAD_ATTRIBUTE);
        Field posted = entity.at("crosswalks");
        Map<String, List<Value>> own = new LinkedHashMap<>();
        List<ReferenceInput> referenced = new ArrayList<>();
        List<ReferenceRemoval> removals = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : object.json.properties()) {
            Field field = object.at(entry.getKey(), entry.getValue());
            Attribute attribute = type.attributes().get(entry.getKey());
            if (attribute == null) {
                throw ValueReader.unknown(
                        field, entry.getKey(), type.attributes().keySet());
            }
            if (attribute.kind() == Attribute.Kind.REFERENCE) {
                references.read(field, type, attribute.name(), sources(posted), referenced, removals::add);
            } else {
                values.read(field, attribute, own);
            }
        }
        Attributes attributes = values.finish(object, own);
        requireSmallEnough(object, referenced);
        SurrogateKeys surrogates = new SurrogateKeys(type.surrogates(), attributes, referenced);
        List<CrosswalkInput> keys = crosswalks.read(posted, surrogates);
        if (CrosswalkReader.lacksProvider(keys) && !(own.isEmpty() && referenced.isEmpty())) {
            throw CrosswalkReader.withoutProvider(posted, ErrorCode.BAD_PARAMETER);
        }
        ObjectId id = Types.entityId(entity.either("uri", "URI"), true);
        return new EntityInput(
                type.name(),
                id,
                keys.isEmpty() && id == null ? surrogates.implied(CrosswalkKey.DEFAULT_SOURCE) : keys,
                attributes,
                List.copyOf(referenced),
                object.json.size() == own.size() ? attributes.byName().keySet() : object.names(),
                words(entity.at("roles")),
                words(entity.at("tags")),
                CrosswalkReader.period(entity, keys),
                List.copyOf(removals));
    }

    /** The known sources of the crosswalks, which are checked later. */
    private List<String> sources(Field posted) {
        Set<String> sources = new TreeSet<>();
        for (int i = 0; i < posted.size(); i++) {
            configuration
                    .findSource(posted.element(i).json.path("type").asText())
                    .ifPresent(source -> sources.add(source.name()));
        }
        return List.copyOf(sources);
    }

    private void requireSmallEnough(Field object, List<ReferenceInput> referenced) {
        long subValues = 0;
        long keys = 0;
        for (ReferenceInput value : referenced) {
            subValues += value.target().attributes().size()
                    + value.relationAttributes().size();
            keys += Math.max(1, value.target().crosswalks().size())
                    + Math.max(1, value.relationCrosswalks().size());
        }
        limits.referenceExcess(subValues, keys).ifPresent(excess -> {
            throw object.refusal(ErrorCode.OBJECT_TOO_LARGE, "has " + excess);
        });
    }

    private @Nullable List<String> words(Field array) {
        return array.absent() ? null : values.words(array);
    }
}
