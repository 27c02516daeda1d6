package kindred.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Note;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;

/**
 * The stored form of a record. An attribute is an array whose items are text, an object of sub-attributes, or the pair
 * {@code [flag, value]}: {@code {"id":7,"source":"CRM","value":"c-1",…,"attributes":{"Phone":[{"Number":["555"]}]}}}.
 * A third item of a pair is the value's note: {@code {"id":"v1","updated":1700000000000,"stewarded":true}}.
 */
final class RecordFormat {
    private RecordFormat() {}

    static byte[] write(SourceRecord record) {
        Crosswalk crosswalk = record.crosswalk();
        return StoredJson.generate(json -> {
            json.writeStartObject();
            json.writeNumberField("id", record.id());
            json.writeStringField("source", record.key().source());
            json.writeStringField("value", record.key().value());
            if (!record.key().table().isEmpty()) {
                json.writeStringField("table", record.key().table());
            }
            if (crosswalk.url() != null) {
                json.writeStringField("url", crosswalk.url());
            }
            if (!crosswalk.dataProvider()) {
                json.writeBooleanField("provider", false);
            }
            json.writeNumberField("loaded", crosswalk.loadDate());
            StoredJson.writeNumber(
                    json, "created", crosswalk.createDate() == crosswalk.loadDate() ? null : crosswalk.createDate());
            StoredJson.writeNumber(
                    json, "updated", crosswalk.updateDate() == crosswalk.loadDate() ? null : crosswalk.updateDate());
            StoredJson.writeNumber(json, "published", crosswalk.publishDate());
            StoredJson.writeNumber(json, "deleted", crosswalk.deleteDate());
            json.writeFieldName("attributes");
            write(json, record.attributes());
            json.writeEndObject();
        });
    }

    static SourceRecord read(long revision, String body) {
        long id = 0;
        long loaded = 0;
        String source = "";
        String table = "";
        String value = "";
        String url = null;
        boolean provider = true;
        Long created = null;
        Long updated = null;
        Long published = null;
        Long deleted = null;
        Attributes attributes = Attributes.NONE;
        try (JsonParser json = StoredJson.MAPPER.getFactory().createParser(body)) {
            json.nextToken();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                json.nextToken();
                switch (field) {
                    case "id" -> id = json.getLongValue();
                    case "source" -> source = json.getText();
                    case "table" -> table = json.getText();
                    case "value" -> value = json.getText();
                    case "url" -> url = json.getText();
                    case "provider" -> provider = json.getBooleanValue();
                    case "loaded" -> loaded = json.getLongValue();
                    case "created" -> created = json.getLongValue();
                    case "updated" -> updated = json.getLongValue();
                    case "published" -> published = json.getLongValue();
                    case "deleted" -> deleted = json.getLongValue();
                    case "attributes" -> attributes = readAttributes(json);
                    default -> json.skipChildren();
                }
            }
        } catch (IOException failure) {
            throw StoredJson.unreadable("record " + revision, failure);
        }
        Crosswalk crosswalk = new Crosswalk(
                new CrosswalkKey(source, table, value),
                url,
                provider,
                created == null ? loaded : created,
                updated == null ? loaded : updated,
                loaded,
                published,
                deleted);
        return new SourceRecord(id, revision, crosswalk, attributes);
    }

    private static void write(JsonGenerator json, Attributes attributes) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, List<Value>> attribute : attributes.byName().entrySet()) {
            json.writeArrayFieldStart(attribute.getKey());
            for (Value value : attribute.getValue()) {
                if (value.flag() == Flag.NEUTRAL && value.note().isEmpty()) {
                    write(json, value);
                } else {
                    json.writeStartArray();
                    json.writeString(value.flag().name());
                    write(json, value);
                    write(json, value.note());
                    json.writeEndArray();
                }
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Value value) throws IOException {
        if (value instanceof Value.Simple simple) {
            json.writeString(simple.text());
        } else {
            write(json, ((Value.Nested) value).attributes());
        }
    }

    private static void write(JsonGenerator json, Note note) throws IOException {
        if (!note.isEmpty()) {
            json.writeStartObject();
            if (note.id() != null) {
                json.writeStringField("id", note.id());
            }
            StoredJson.writeNumber(json, "updated", note.updated());
            if (note.stewarded()) {
                json.writeBooleanField("stewarded", true);
            }
            json.writeEndObject();
        }
    }

    /** Reads up to the end of the pair. */
    private static Note readNote(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.END_ARRAY) {
            return Note.NONE;
        }
        String id = null;
        Long updated = null;
        boolean stewarded = false;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            switch (field) {
                case "id" -> id = json.getText();
                case "updated" -> updated = json.getLongValue();
                case "stewarded" -> stewarded = json.getBooleanValue();
                default -> json.skipChildren();
            }
        }
        json.nextToken();
        return new Note(id, updated, stewarded);
    }

    private static Attributes readAttributes(JsonParser json) throws IOException {
        Map<String, List<Value>> byName = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            byName.put(name, readValues(json));
        }
        return new Attributes(byName);
    }

    private static List<Value> readValues(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.END_ARRAY) {
            return List.of();
        }
        Value first = readItem(json);
        if (json.nextToken() == JsonToken.END_ARRAY) {
            return List.of(first);
        }
        List<Value> values = new ArrayList<>(List.of(first));
        do {
            values.add(readItem(json));
        } while (json.nextToken() != JsonToken.END_ARRAY);
        return List.copyOf(values);
    }

    private static Value readItem(JsonParser json) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            return readValue(json, Flag.NEUTRAL);
        }
        Flag flag = Flag.valueOf(json.nextTextValue());
        json.nextToken();
        return readValue(json, flag).with(flag, readNote(json));
    }

    private static Value readValue(JsonParser json, Flag flag) throws IOException {
        return json.isExpectedStartObjectToken()
                ? new Value.Nested(readAttributes(json), flag)
                : new Value.Simple(json.getText(), flag);
    }
}
