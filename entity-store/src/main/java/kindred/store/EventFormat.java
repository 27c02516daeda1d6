package kindred.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kindred.model.entity.ObjectId;

/** The stored form of the events of one outbox row. */
final class EventFormat {
    private EventFormat() {}

    static byte[] write(List<Event> events) {
        return StoredJson.generate(json -> {
            json.writeStartArray();
            for (Event event : events) {
                write(json, event);
            }
            json.writeEndArray();
        });
    }

    static List<Event> read(String stored) {
        return StoredJson.parse(stored, "event", json -> {
            List<Event> events = new ArrayList<>();
            while (json.nextToken() == JsonToken.START_OBJECT) {
                events.add(read(json));
            }
            return events;
        });
    }

    private static void write(JsonGenerator json, Event event) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", event.type().name());
        json.writeNumberField("id", event.subject().id().number());
        json.writeNumberField("version", event.subject().version());
        if (!event.others().isEmpty()) {
            json.writeArrayFieldStart("others");
            for (ObjectId other : event.others()) {
                json.writeNumber(other.number());
            }
            json.writeEndArray();
        }
        StoredJson.writeTexts(json, "rules", event.rules());
        json.writeEndObject();
    }

    private static Event read(JsonParser json) throws IOException {
        String type = "";
        long id = 0;
        long version = 0;
        List<ObjectId> others = new ArrayList<>();
        List<String> rules = List.of();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            switch (field) {
                case "type" -> type = json.getText();
                case "id" -> id = json.getLongValue();
                case "version" -> version = json.getLongValue();
                case "others" -> {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        others.add(new ObjectId(json.getLongValue()));
                    }
                }
                case "rules" -> rules = StoredJson.readTexts(json);
                default -> json.skipChildren();
            }
        }
        return new Event(
                EventType.valueOf(type), new VersionKey(new ObjectId(id), version), List.copyOf(others), rules);
    }
}
