package kindred.files.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import kindred.files.DateStyle;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Which columns supply which attributes. Whatever is null is left to {@link ResolvedMapping}.
 *
 * @param id the column that holds each record's key in its source
 * @param updateDate the column that says when the source last changed the record
 * @param othersByName whether the columns without an entry go to the attributes that they are named after
 */
public record Mapping(
        @Nullable String entityType,
        @Nullable String source,
        @Nullable String id,
        @Nullable String updateDate,
        List<Entry> columns,
        boolean othersByName) {
    public static final Mapping BY_NAME = new Mapping(null, null, null, null, List.of(), true);

    /**
     * A column, or a constant {@code value}, and where it goes: nowhere, to one attribute, or piece by piece to several.
     */
    record Entry(
            @Nullable String column,
            @Nullable String value,
            List<String> attributes,
            @Nullable String split,
            List<Cleanser> cleansers,
            @Nullable DateStyle dateFormat) {
        static Entry of(String column, List<String> attributes, @Nullable String split) {
            return new Entry(column, null, attributes, split, List.of(), null);
        }

        Entry with(@Nullable DateStyle style) {
            return new Entry(column, value, attributes, split, cleansers, style);
        }
    }

    /** Reports all faults at once. */
    public static Mapping parse(JsonNode json) {
        return new MappingParser().parse(json);
    }

    /** With {@code entityType}, {@code source} and {@code id} replaced by those of the options that are given. */
    public Mapping overruledBy(Map<String, String> options) {
        return new Mapping(
                options.getOrDefault("entityType", entityType),
                options.getOrDefault("source", source),
                options.getOrDefault("id", id),
                updateDate,
                columns,
                othersByName);
    }

    /** Whether it names an entity type or an attribute, and so belongs to a configuration that exists. */
    public boolean namesTargets() {
        return entityType != null || columns.stream().anyMatch(entry -> !entry.attributes.isEmpty());
    }

    /** What {@link #parse} reads. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        put(json, "entityType", entityType);
        put(json, "source", source);
        put(json, "id", id);
        put(json, "updateDate", updateDate);
        ArrayNode entries = json.putArray("columns");
        for (Entry entry : columns) {
            ObjectNode written = entries.addObject();
            put(written, "column", entry.column);
            put(written, "value", entry.value);
            if (entry.attributes.size() == 1) {
                written.put("attribute", entry.attributes.get(0));
            } else {
                entry.attributes.forEach(
                        path -> written.withArrayProperty("attributes").add(path));
            }
            put(written, "split", entry.split);
            entry.cleansers.forEach(
                    cleanser -> written.withArrayProperty("cleansers").add(cleanser.written()));
            put(written, "dateFormat", entry.dateFormat);
        }
        return json.put("otherColumns", othersByName ? "byName" : "ignore");
    }

    private static void put(ObjectNode json, String key, @Nullable Object value) {
        if (value != null) {
            json.put(key, value.toString());
        }
    }
}
