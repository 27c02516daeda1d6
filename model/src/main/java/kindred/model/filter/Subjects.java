package kindred.model.filter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ObjectType;
import kindred.model.config.Source;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Labels;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.profile.Profiles;
import kindred.model.record.Crosswalk;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** Shows entities and relations to filters. Thread-safe; keep an instance for as long as its configuration lasts. */
public final class Subjects {
    public static final String ID = "id";
    public static final String URI = "uri";
    public static final String TYPE = "type";
    public static final String LABEL = "label";
    public static final String START = "startObject";
    public static final String END = "endObject";

    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final Labels labels;
    private final Profiles profiles;

    public Subjects(BusinessConfiguration configuration, Lookups lookups) {
        this(configuration, lookups, new Profiles(configuration, lookups));
    }

    /** Shares the plans of {@code profiles}, which judges by the default rules. */
    public Subjects(BusinessConfiguration configuration, Lookups lookups, Profiles profiles) {
        this.configuration = configuration;
        this.lookups = lookups;
        this.profiles = profiles;
        labels = new Labels(configuration, lookups, profiles);
    }

    public ObjectSubject of(Profile profile) {
        Entity entity = profile.entity();
        Map<String, Supplier<List<FieldValue>>> fields =
                common(entity.id(), "entities/", entity.created(), entity.updated());
        fields.put(TYPE, () -> type(Uris.ENTITY_TYPES, entity.type()));
        fields.put(LABEL, () -> text(labels.label(profile)));
        fields.put("tags", () -> entity.tags().stream().map(FieldValue::text).toList());
        fields.put(
                "roles",
                () -> entity.roles().stream()
                        .flatMap(role ->
                                ObjectSubject.withAliases(FieldValue.text(role), Uris.name(role), null).stream())
                        .toList());
        ObjectType type = configuration.entityTypes().get(entity.type());
        return subject(fields, entity.records(), entity.period(), type, profile.attributes(), profile.now());
    }

    /** {@code start} and {@code end} are the entities that now hold the relation's two contributors. */
    public ObjectSubject of(Relation relation, ObjectId start, ObjectId end, long now) {
        Map<String, Supplier<List<FieldValue>>> fields =
                common(relation.id(), "relations/", relation.created(), relation.updated());
        fields.put(TYPE, () -> type(Uris.RELATION_TYPES, relation.type()));
        fields.put(START, () -> identity(start.entityUri(), start.toString()));
        fields.put(END, () -> identity(end.entityUri(), end.toString()));
        ObjectType type = configuration.relationTypes().get(relation.type());
        return subject(fields, relation.records(), relation.period(), type, profiles.of(relation, now), now);
    }

    private ObjectSubject subject(
            Map<String, Supplier<List<FieldValue>>> fields,
            List<SourceRecord> records,
            Period period,
            @Nullable ObjectType type,
            Map<String, List<ProfileValue>> pooled,
            long now) {
        fields.put("activeness.startDate", () -> time(period.start()));
        fields.put(
                "activeness.endDate", () -> time(period.cutShortBy(records, now).end()));
        fields.put("crosswalks_count", () -> List.of(FieldValue.number(records.size())));
        return new ObjectSubject(
                fields,
                records.stream().map(record -> crosswalk(record.crosswalk())).toList(),
                type == null
                        ? null
                        : new AttributeValues(ObjectSubject.ATTRIBUTES, pooled, type.attributes(), true, lookups, now),
                null,
                false);
    }

    private Map<String, Supplier<List<FieldValue>>> crosswalk(Crosswalk crosswalk) {
        return Map.of(
                "crosswalks.type", () -> source(crosswalk.key().source()),
                "crosswalks.value", () -> text(crosswalk.key().value()),
                "crosswalks.sourceTable", () -> text(crosswalk.key().table()),
                "crosswalks.createDate", () -> time(crosswalk.createDate()),
                "crosswalks.updateDate", () -> time(crosswalk.updateDate()),
                "crosswalks.deleteDate", () -> time(crosswalk.deleteDate()),
                "crosswalks.reltioLoadDate", () -> time(crosswalk.loadDate()));
    }

    private List<FieldValue> source(String name) {
        String abbreviation =
                configuration.findSource(name).map(Source::abbreviation).orElse(null);
        return ObjectSubject.withAliases(FieldValue.text(Uris.SOURCES + name), name, abbreviation);
    }

    private static Map<String, Supplier<List<FieldValue>>> common(
            ObjectId id, String prefix, Stamp created, Stamp updated) {
        Map<String, Supplier<List<FieldValue>>> fields = new HashMap<>(32);
        fields.put(ID, () -> identity(id.toString(), prefix + id));
        fields.put(URI, () -> identity(prefix + id, id.toString()));
        fields.put("createdTime", () -> time(created.time()));
        fields.put("createdBy", () -> text(created.user()));
        fields.put("updatedTime", () -> time(updated.time()));
        fields.put("updatedBy", () -> text(updated.user()));
        return fields;
    }

    private static List<FieldValue> type(String prefix, String name) {
        return ObjectSubject.withAliases(FieldValue.text(prefix + name), name, null);
    }

    private static List<FieldValue> identity(String shown, String alias) {
        return ObjectSubject.withAliases(FieldValue.id(shown), alias, null);
    }

    private static List<FieldValue> text(String text) {
        return List.of(FieldValue.text(text));
    }

    private static List<FieldValue> time(@Nullable Long millis) {
        return millis == null ? List.of() : List.of(FieldValue.time(millis));
    }
}
