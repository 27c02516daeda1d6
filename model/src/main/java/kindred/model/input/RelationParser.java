package kindred.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.RelationType;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.lookup.Lookups;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.RelationEnd;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;

/** Reads posted relations. A refusal names the JSON path and the cause, never a value. Thread-safe. */
public final class RelationParser {
    private final BusinessConfiguration configuration;
    private final ValueReader values;
    private final CrosswalkReader crosswalks;

    public RelationParser(BusinessConfiguration configuration, SizeLimits limits) {
        this(configuration, Lookups.NONE, limits);
    }

    /** With the lookups, a lookup value that is read and posted back keeps its raw text. */
    public RelationParser(BusinessConfiguration configuration, Lookups lookups, SizeLimits limits) {
        this(configuration, lookups, limits, false);
    }

    /** With {@code preserveUris}, a value keeps the id that its posted {@code uri} ends in. */
    public RelationParser(
            BusinessConfiguration configuration, Lookups lookups, SizeLimits limits, boolean preserveUris) {
        this.configuration = configuration;
        values = new ValueReader(configuration, lookups, limits, preserveUris);
        crosswalks = new CrosswalkReader(configuration, limits);
    }

    public RelationInput parse(JsonNode json) {
        Field relation = Field.root(json);
        RelationType type = Types.named(relation.at("type"), configuration.relationTypes(), Uris.RELATION_TYPES);
        Field object = relation.at("attributes");
        Map<String, List<Value>> own = values.attributes(object, type.attributes());
        for (RelationEnd end : RelationEnd.values()) {
            end.store(values.flag(relation, end), own);
        }
        Field posted = relation.at("crosswalks");
        List<CrosswalkInput> keys = crosswalks.read(posted, SurrogateKeys.NONE);
        if (!own.isEmpty() && CrosswalkReader.lacksProvider(keys)) {
            throw CrosswalkReader.withoutProvider(posted, ErrorCode.BAD_PARAMETER);
        }
        return new RelationInput(
                type.name(),
                end(relation.at("startObject")),
                end(relation.at("endObject")),
                keys,
                values.finish(object, own),
                CrosswalkReader.period(relation, keys),
                object.names());
    }

    private RelationInput.End end(Field object) {
        List<CrosswalkKey> keys =
                crosswalks.read(object.object(ErrorCode.BAD_PARAMETER).at("crosswalks"), SurrogateKeys.NONE).stream()
                        .map(CrosswalkInput::key)
                        .toList();
        ObjectId id = Types.entityId(object.at("objectURI"), !keys.isEmpty());
        if (id == null && keys.isEmpty()) {
            throw object.refusal(ErrorCode.BAD_PARAMETER, "needs objectURI or crosswalks");
        }
        return new RelationInput.End(id, keys);
    }
}
