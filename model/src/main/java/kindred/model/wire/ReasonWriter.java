package kindred.model.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.TreeSet;
import kindred.model.config.Strategy;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.config.Uris;
import kindred.model.json.Json;
import kindred.model.profile.Reason;
import org.jspecify.annotations.Nullable;

/** Writes the {@code ovExplanation} of a value. */
final class ReasonWriter {
    private ReasonWriter() {}

    static ObjectNode write(Reason reason, String attributeUri) {
        ObjectNode json = Json.object().put("step", reason.step().name());
        if (reason.rule() != null) {
            json.set("rule", rule(reason.rule()));
        }
        standing(json, reason.standing());
        Reason.Rival rival = reason.rival();
        if (rival != null) {
            standing(json.putObject("rival").put("uri", attributeUri + "/" + rival.id()), rival.standing());
        }
        return json;
    }

    private static ObjectNode rule(Reason.Rule rule) {
        SurvivorshipMapping mapping = rule.mapping();
        ObjectNode json = Json.object().put("group", rule.group());
        Strategy strategy = mapping.strategy();
        while (strategy instanceof Strategy.SourceFirst preference) {
            json.withArrayProperty("preferredSources").add(Uris.SOURCES + preference.source());
            strategy = preference.otherwise();
        }
        json.put("strategy", ((Strategy.BuiltIn) strategy).kind().spelling());
        rule.fallback().forEach(position -> json.withArrayProperty("fallback").add(position));
        mapping.filter()
                .forEach((names, values) -> new TreeSet<>(values)
                        .forEach(json.withObjectProperty("filter").putArray(String.join(".", names))::add));
        if (!mapping.primary().isEmpty()) {
            json.put("primaryAttribute", String.join(".", mapping.primary()));
        }
        return json;
    }

    private static void standing(ObjectNode json, @Nullable String standing) {
        if (standing != null) {
            json.put("standing", standing);
        }
    }
}
