package kindred.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kindred.model.entity.RuleScore;
import org.jspecify.annotations.Nullable;

/** The stored form of a {@link RuleScore}. */
record StoredRule(
        String uri, @Nullable Double relevance, @Nullable String label) {
    static List<StoredRule> of(List<RuleScore> rules) {
        return rules.stream()
                .map(rule -> new StoredRule(rule.uri(), rule.relevance(), rule.actionLabel()))
                .toList();
    }

    /** Writes the field {@code rules} as the mapper would, unless there are none. */
    static void write(JsonGenerator json, List<RuleScore> rules) throws IOException {
        if (rules.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("rules");
        for (RuleScore rule : rules) {
            json.writeStartObject();
            json.writeStringField("uri", rule.uri());
            if (rule.relevance() != null) {
                json.writeNumberField("relevance", rule.relevance());
            }
            if (rule.actionLabel() != null) {
                json.writeStringField("label", rule.actionLabel());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static List<RuleScore> read(JsonParser json) throws IOException {
        List<RuleScore> rules = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            String uri = "";
            Double relevance = null;
            String label = null;
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                json.nextToken();
                switch (field) {
                    case "uri" -> uri = json.getText();
                    case "relevance" -> relevance = Double.valueOf(json.getText());
                    case "label" -> label = json.getText();
                    default -> json.skipChildren();
                }
            }
            rules.add(new RuleScore(uri, relevance, label));
        }
        return List.copyOf(rules);
    }

    static List<RuleScore> scores(@Nullable List<StoredRule> rules) {
        return StoredJson.orEmpty(rules).stream()
                .map(rule -> new RuleScore(rule.uri, rule.relevance, rule.label))
                .toList();
    }
}
