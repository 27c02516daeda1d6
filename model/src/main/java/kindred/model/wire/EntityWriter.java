package kindred.model.wire;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.Period;
import kindred.model.input.ValuePath;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Labels;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.record.SourceRecord;

/** Writes entity JSON. Thread-safe; keep an instance for as long as its configuration lasts. */
public final class EntityWriter {
    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final Labels labels;
    private final Profiles standard;

    public EntityWriter(BusinessConfiguration configuration, Lookups lookups) {
        this(configuration, lookups, new Profiles(configuration, lookups));
    }

    /** Shares the plans of {@code standard}, which judges by the default rules, and so costs nothing to make. */
    public EntityWriter(BusinessConfiguration configuration, Lookups lookups, Profiles standard) {
        this.configuration = configuration;
        this.lookups = lookups;
        this.standard = standard;
        labels = new Labels(configuration, lookups, standard);
    }

    /** Takes a profile under the default rules, and judges it again if the view asks for others or for reasons. */
    public ObjectNode write(Profile profile, EntityView view) {
        Profiles judge = view.judge(standard);
        return writeJudged(judge.equals(standard) || !view.needsValues() ? profile : judge.again(profile), view);
    }

    /** Gives single values as they stand in the entity's JSON, by the paths that they have in the profile. */
    public Function<ValuePath, ObjectNode> values(Profile profile, EntityView view) {
        Map<String, ObjectNode> byUri = new HashMap<>();
        index(write(profile, view.unfiltered()).path("attributes"), byUri);
        return path -> requireNonNull(byUri.get(path.uri()), "The path is not one of this profile");
    }

    private static void index(JsonNode attributes, Map<String, ObjectNode> byUri) {
        for (JsonNode values : attributes) {
            for (JsonNode value : values) {
                byUri.put(value.path("uri").asText(), (ObjectNode) value);
                index(value.path("value"), byUri);
            }
        }
    }

    private ObjectNode writeJudged(Profile profile, EntityView view) {
        Entity entity = profile.entity();
        String uri = entity.id().entityUri();
        String typeUri = Uris.ENTITY_TYPES + entity.type();
        EntityType type = configuration.entityTypes().get(entity.type());
        ValuesWriter values = new ValuesWriter(configuration, lookups, labels, view, uri, type, profile.now());
        List<SourceRecord> records = entity.records();
        Period period = entity.period().cutShortBy(records, profile.now());

        ObjectNode json = Json.object().put("uri", uri);
        Fields fields = new Fields(view);
        fields.always("type", name -> json.put(name, typeUri));
        fields.when(false, "version", name -> json.put(name, entity.version()));
        fields.always("createdBy", name -> json.put(name, entity.created().user()));
        fields.always("createdTime", name -> json.put(name, entity.created().time()));
        fields.always("updatedBy", name -> json.put(name, entity.updated().user()));
        fields.always("updatedTime", name -> json.put(name, entity.updated().time()));
        fields.when(period.start() != null, "startDate", name -> json.put(name, period.start()));
        fields.when(period.end() != null, "endDate", name -> json.put(name, period.end()));
        fields.always("attributes", name -> json.set(name, values.attributes(profile.attributes(), typeUri)));
        fields.always("crosswalks", name -> json.set(name, values.crosswalks(profile.attributes(), records)));
        fields.always("isFavorite", name -> json.put(name, false));
        fields.always("analyticsAttributes", json::putObject);
        fields.when(!entity.roles().isEmpty(), "roles", name -> entity.roles().forEach(json.putArray(name)::add));
        fields.when(!entity.tags().isEmpty(), "tags", name -> entity.tags().forEach(json.putArray(name)::add));
        fields.always("label", name -> json.put(name, labels.label(profile)));
        fields.always("secondaryLabel", name -> json.put(name, labels.secondaryLabel(profile)));
        return json;
    }

    private record Fields(EntityView view) {
        void always(String name, Consumer<String> write) {
            when(true, name, write);
        }

        void when(boolean filled, String name, Consumer<String> write) {
            if (filled ? view.shows(name) : view.names(name)) {
                write.accept(name);
            }
        }
    }
}
