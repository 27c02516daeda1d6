package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.api.http.Query;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.TaskFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads a start call's settings, from the query or else the body, into a task's parameters. Only what is asked for by
 * name is taken, so credentials and e-mail addresses are never stored or echoed.
 */
final class TaskRequest {
    static final String NAME_GROUPS = "must list match groups: their URIs, or their names with an 'entityType'";

    private static final int LONGEST_PARAMETER = 16_384;

    private final Tenant tenant;
    private final Query query;
    private final JsonNode body;
    private final Map<String, String> parameters = new TreeMap<>();

    TaskRequest(Tenant tenant, Query query, byte @Nullable [] body) {
        this.tenant = tenant;
        this.query = query;
        this.body = body == null || Json.isBlank(body) ? Json.object() : Json.read(body);
        if (!this.body.isContainerNode()) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The body must be a JSON object, or an array of URIs");
        }
    }

    static Refusal refusal(String name, String fault) {
        return new Refusal(ErrorCode.BAD_PARAMETER, "The parameter '" + name + "' " + fault);
    }

    Tenant tenant() {
        return tenant;
    }

    Map<String, String> parameters() {
        return parameters;
    }

    /** Where a setting is to be read. In the body, a name with dots leads into objects. */
    Query source(String name) {
        return query.text(name).isPresent() ? query : inBody(name);
    }

    /** The values in the query and in the body. */
    List<String> everywhere(String name) {
        return Stream.concat(query.all(name).stream(), inBody(name).all(name).stream())
                .toList();
    }

    Optional<String> text(String name) {
        return source(name).text(name);
    }

    List<String> list(String name) {
        return source(name).list(name);
    }

    /** Sets a parameter, unless the value is empty. */
    TaskRequest put(String name, Object value) {
        String text = value.toString();
        if (text.length() > LONGEST_PARAMETER) {
            throw refusal(name, "is longer than " + LONGEST_PARAMETER + " characters");
        }
        if (!text.isEmpty()) {
            parameters.put(name, text);
        }
        return this;
    }

    TaskRequest copy(String name) {
        return put(name, text(name).orElse(""));
    }

    TaskRequest copyList(String name) {
        return put(name, String.join(",", list(name)));
    }

    TaskRequest flag(String name, boolean fallback) {
        return put(name, source(name).flag(name, fallback));
    }

    <E extends Enum<E>> E word(String name, E fallback) {
        return source(name).word(name, fallback);
    }

    boolean option(String name) {
        return list("options").stream().anyMatch(name::equalsIgnoreCase);
    }

    TaskRequest searchByOv() {
        return put(TaskFilter.BY_OV, option(TaskFilter.BY_OV));
    }

    TaskRequest entityType() {
        return put(
                EntityWalk.TYPE,
                text(EntityWalk.TYPE)
                        .map(type -> tenant.configuration().entityType(type).name())
                        .orElse(""));
    }

    /** Takes match groups as URIs. A bare name belongs to the {@link #entityType}, which must have been read. */
    TaskRequest matchGroups(String name) {
        String type = parameters.get(EntityWalk.TYPE);
        List<String> groups = list(name);
        if (type == null && !groups.stream().allMatch(group -> group.contains("/"))) {
            throw refusal(name, NAME_GROUPS);
        }
        return put(
                name,
                groups.stream()
                        .map(group -> group.contains("/") ? group : Uris.ENTITY_TYPES + type + "/matchGroups/" + group)
                        .collect(Collectors.joining(",")));
    }

    /** For a task that would reach too far if a misspelt or empty setting were passed over. */
    TaskRequest only(List<String> known, Set<String> namesInQuery) {
        if (body.isArray()) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The body must be a JSON object");
        }
        List<String> given = new ArrayList<>(namesInQuery);
        body.fieldNames().forEachRemaining(given::add);
        for (String name : given) {
            if (!known.contains(name)) {
                throw refusal(name, "is not taken here" + Spelling.nearest(name, known));
            }
            if (list(name).isEmpty()) {
                throw refusal(name, "has no value");
            }
        }
        return this;
    }

    /** Clients send -1 for "no limit". */
    TaskRequest skipAndLimit() {
        int limit = source(EntityWalk.LIMIT).integer(EntityWalk.LIMIT, -1, -1, Integer.MAX_VALUE);
        int skip = source(EntityWalk.SKIP).integer(EntityWalk.SKIP, 0, 0, Integer.MAX_VALUE);
        return put(EntityWalk.SKIP, skip == 0 ? "" : skip).put(EntityWalk.LIMIT, limit < 0 ? "" : limit);
    }

    /** Takes epoch milliseconds, or an ISO date or time, as the parameter {@code as}. */
    TaskRequest time(String name, String as) {
        return put(
                as,
                text(name)
                        .map(text -> Long.toString(millis(name, text.strip())))
                        .orElse(""));
    }

    /** The entities that the call lists, as a task's input; none if it lists none. */
    Map<String, InputStream> listed() {
        List<String> uris = new ArrayList<>(list("uriList"));
        for (JsonNode list : List.of(body.isArray() ? body : Json.array(), body.at("/objects/includeList"))) {
            if (!list.isArray() && !list.isMissingNode() && !list.isNull()) {
                throw refusal("objects.includeList", "must be an array of entity URIs");
            }
            list.forEach(uri -> uris.add(uri.asText()));
        }
        List<ObjectId> ids = new ArrayList<>();
        for (String uri : uris) {
            ids.add(ObjectId.parseEntityUri(uri)
                    .orElseThrow(() -> new Refusal(
                            ErrorCode.BAD_PARAMETER,
                            "Item " + ids.size() + " of the list of entities is not an entity's URI")));
        }
        return ids.isEmpty() ? Map.of() : EntityWalk.only(ids);
    }

    /** A selector that is passed over would make a task reach further than was meant. */
    TaskRequest objectsHolding(String... known) {
        JsonNode objects = body.path("objects");
        if ((!objects.isObject() && !objects.isMissingNode())
                || objects.propertyStream()
                        .anyMatch(field -> !List.of(known).contains(field.getKey()) && !blank(field.getValue()))) {
            throw refusal("objects", "must be an object with no other keys than " + String.join(" and ", known));
        }
        return this;
    }

    private static boolean blank(JsonNode value) {
        return value.isEmpty() && value.asText("").isEmpty();
    }

    private Query inBody(String name) {
        JsonNode value = body.at("/" + name.replace('.', '/'));
        if (value.isArray() && value.size() > Query.MOST_PARAMETERS) {
            throw refusal(name, "has more than " + Query.MOST_PARAMETERS + " items");
        }
        List<String> texts = new ArrayList<>();
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            if (item.isContainerNode()) {
                throw refusal(name, "must be a text, a number or a list of those");
            }
            texts.add(item.asText(""));
        }
        return Query.of(name, texts);
    }

    private static long millis(String name, String text) {
        try {
            if (text.matches("-?[0-9]{1,18}")) {
                return Long.parseLong(text);
            }
            Instant time = text.contains("T")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
            return time.toEpochMilli();
        } catch (DateTimeParseException | ArithmeticException notATime) {
            throw refusal(name, "must be epoch milliseconds, or like 2025-03-04 or 2025-03-04T09:30:00Z");
        }
    }
}
