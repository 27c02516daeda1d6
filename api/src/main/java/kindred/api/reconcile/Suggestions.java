package kindred.api.reconcile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.api.http.Query;
import kindred.files.Columns;
import kindred.model.config.EntityType;
import kindred.model.json.Json;
import kindred.pipeline.reconcile.Property;
import kindred.pipeline.reconcile.Reconciliation;
import kindred.pipeline.reconcile.Schema;

/**
 * Completes what a user types, and proposes properties.
 *
 * @param skipping the parameter that says how many suggestions to skip
 */
record Suggestions(Reconciliation service, Query query, String skipping) {
    private static final int MOST_SKIPPED = 1_000;
    private static final int LONGEST_PREFIX = 1_000;
    private static final int USUAL_TYPES_OR_PROPERTIES = 100;

    ObjectNode entities() {
        int max = Math.min(limit(Questions.USUAL_RESULTS), Questions.MOST_RESULTS);
        return result(service.suggest(prefix(), types(), query.integer(skipping, 0, 0, MOST_SKIPPED), max).stream()
                .map(entity ->
                        Answers.entity(entity).set("notable", Json.array().add(Answers.type(entity.type())))));
    }

    ObjectNode entityTypes() {
        return result(page(service.schema().types().stream(), EntityType::name).map(Answers::type));
    }

    ObjectNode properties(boolean withQualifiers) {
        return result(page(properties(types()), Property::id).map(property -> {
            ObjectNode json = Answers.named(property.id(), property.name());
            if (withQualifiers) {
                ArrayNode qualifiers = json.putArray("matchQualifiers");
                Questions.QUALIFIERS.forEach(one -> qualifiers.add(Answers.named(one.id(), one.name())));
            }
            return json;
        }));
    }

    ObjectNode proposal() {
        ObjectNode json = Json.object();
        query.text("type").ifPresent(type -> json.put("type", type));
        int limit = limit(Integer.MAX_VALUE);
        query.text("limit").ifPresent(given -> json.put("limit", limit));
        ArrayNode properties = json.putArray("properties");
        properties(service.schema().holding(query.all("type")))
                .limit(limit)
                .forEach(property -> properties.add(Answers.named(property.id(), property.name())));
        return json;
    }

    /** OpenRefine sends leftovers such as {@code type=/type/property}, so an unknown type narrows nothing. */
    private List<EntityType> types() {
        Schema schema = service.schema();
        return schema.holding(query.all("type").stream().filter(schema::knows).toList());
    }

    private Stream<Property> properties(List<EntityType> types) {
        Map<String, Property> byId = new LinkedHashMap<>();
        types.forEach(type -> service.schema().properties(type).forEach(one -> byId.putIfAbsent(one.id(), one)));
        return byId.values().stream().sorted(Comparator.comparing(property -> property.source() != null));
    }

    /** Those whose id begins with the prefix, then those that have it further on; case and punctuation do not count. */
    private <T> Stream<T> page(Stream<T> all, Function<T, String> id) {
        String prefix = Columns.folded(prefix());
        return all.filter(one -> Columns.folded(id.apply(one)).contains(prefix))
                .sorted(Comparator.comparing(
                        one -> !Columns.folded(id.apply(one)).startsWith(prefix)))
                .skip(query.integer(skipping, 0, 0, Integer.MAX_VALUE))
                .limit(limit(USUAL_TYPES_OR_PROPERTIES));
    }

    private String prefix() {
        String prefix = query.text("prefix").orElse("");
        Questions.require(
                prefix.length() <= LONGEST_PREFIX, "prefix", "may have " + LONGEST_PREFIX + " characters at most");
        return prefix;
    }

    private int limit(int usual) {
        return query.integer("limit", usual, 1, Integer.MAX_VALUE);
    }

    private static ObjectNode result(Stream<ObjectNode> suggestions) {
        ObjectNode json = Json.object();
        json.putArray("result").addAll(suggestions.toList());
        return json;
    }
}
