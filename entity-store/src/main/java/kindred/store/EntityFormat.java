package kindred.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.RuleScore;
import kindred.model.entity.Stamp;
import kindred.model.record.SourceRecord;

/** The stored form of an entity, less its records, which stand beside it in the contributors' order. */
final class EntityFormat {
    private EntityFormat() {}

    static byte[] write(Entity entity) {
        return StoredJson.generate(json -> {
            json.writeStartObject();
            json.writeStringField("type", entity.type());
            write(json, entity.updated());
            json.writeArrayFieldStart("contributors");
            for (Contributor contributor : entity.contributors()) {
                write(json, contributor);
            }
            json.writeEndArray();
            StoredJson.writeTexts(json, "roles", entity.roles());
            StoredJson.writeTexts(json, "tags", entity.tags());
            StoredJson.writeNumber(json, "from", entity.period().start());
            StoredJson.writeNumber(json, "to", entity.period().end());
            json.writeEndObject();
        });
    }

    static Entity read(String state, long version, List<SourceRecord> records) {
        return StoredJson.parse(state, "entity", json -> read(json, version, records));
    }

    private static void write(JsonGenerator json, Stamp stamp) throws IOException {
        json.writeStringField("user", stamp.user());
        json.writeNumberField("time", stamp.time());
    }

    private static void write(JsonGenerator json, Contributor contributor) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", contributor.id().number());
        write(json, contributor.created());
        json.writeNumberField("records", contributor.records().size());
        Merge merge = contributor.merge();
        if (merge != null) {
            json.writeObjectFieldStart("merge");
            json.writeNumberField("into", merge.into().number());
            write(json, merge.stamp());
            json.writeStringField("reason", merge.reason().name());
            StoredRule.write(json, merge.rules());
            json.writeNumberField("configuration", merge.configurationVersion());
            json.writeNumberField("winnerVersion", merge.winnerVersion());
            json.writeNumberField("loserVersion", merge.loserVersion());
            if (!merge.winner().equals(merge.into())) {
                json.writeNumberField("winner", merge.winner().number());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static Entity read(JsonParser json, long version, List<SourceRecord> records) throws IOException {
        String type = "";
        String user = "";
        long time = 0;
        List<Contributor> contributors = new ArrayList<>(2);
        List<String> roles = List.of();
        List<String> tags = List.of();
        Long from = null;
        Long to = null;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            switch (field) {
                case "type" -> type = json.getText();
                case "user" -> user = json.getText();
                case "time" -> time = json.getLongValue();
                case "contributors" -> {
                    for (int taken = 0; json.nextToken() == JsonToken.START_OBJECT; ) {
                        Contributor contributor = readContributor(json, records, taken);
                        contributors.add(contributor);
                        taken += contributor.records().size();
                    }
                }
                case "roles" -> roles = StoredJson.readTexts(json);
                case "tags" -> tags = StoredJson.readTexts(json);
                case "from" -> from = json.getLongValue();
                case "to" -> to = json.getLongValue();
                default -> json.skipChildren();
            }
        }
        Period period = from == null && to == null ? Period.ALWAYS : new Period(from, to);
        return new Entity(type, version, new Stamp(user, time), List.copyOf(contributors), roles, tags, period);
    }

    private static Contributor readContributor(JsonParser json, List<SourceRecord> records, int taken)
            throws IOException {
        long id = 0;
        String user = "";
        long time = 0;
        int count = 0;
        Merge merge = null;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            switch (field) {
                case "id" -> id = json.getLongValue();
                case "user" -> user = json.getText();
                case "time" -> time = json.getLongValue();
                case "records" -> count = json.getIntValue();
                case "merge" -> merge = readMerge(json);
                default -> json.skipChildren();
            }
        }
        List<SourceRecord> own = List.copyOf(count == records.size() ? records : records.subList(taken, taken + count));
        return new Contributor(new ObjectId(id), new Stamp(user, time), own, merge);
    }

    private static Merge readMerge(JsonParser json) throws IOException {
        long into = 0;
        String user = "";
        long time = 0;
        String reason = "";
        List<RuleScore> rules = List.of();
        long configuration = 0;
        long winnerVersion = 0;
        long loserVersion = 0;
        ObjectId winner = null;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            switch (field) {
                case "into" -> into = json.getLongValue();
                case "user" -> user = json.getText();
                case "time" -> time = json.getLongValue();
                case "reason" -> reason = json.getText();
                case "rules" -> rules = StoredRule.read(json);
                case "configuration" -> configuration = json.getLongValue();
                case "winnerVersion" -> winnerVersion = json.getLongValue();
                case "loserVersion" -> loserVersion = json.getLongValue();
                case "winner" -> winner = new ObjectId(json.getLongValue());
                default -> json.skipChildren();
            }
        }
        return new Merge(
                new ObjectId(into),
                new Stamp(user, time),
                MergeReason.valueOf(reason),
                rules,
                configuration,
                winnerVersion,
                loserVersion,
                winner == null ? new ObjectId(into) : winner);
    }
}
