package kindred.api.search;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import kindred.api.http.Query;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.filter.Filter;
import kindred.model.filter.FilterFunction;
import kindred.model.json.Json;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.search.Paging;
import kindred.pipeline.search.SearchQuery;
import org.jspecify.annotations.Nullable;

/** The parameters of a search, from the query string or else from the body. */
public record SearchRequest(Query parameters) {
    /** What decides which objects are found and how they are written. */
    static final List<String> SELECTING =
            List.of("filter", "select", "options", "activeness", "defaultMaxValues", "explicitSurvivorshipGroup");

    private enum Order {
        ASC,
        DESC
    }

    static SearchRequest of(Query query, JsonNode body) {
        return new SearchRequest(query.orElse(body, SELECTING).orElse(body, List.of("max", "offset", "sort", "order")));
    }

    /** A body that may be left out. */
    static JsonNode body(byte @Nullable [] bytes) {
        JsonNode body = bytes == null || Json.isBlank(bytes) ? Json.object() : Json.read(bytes);
        if (!body.isObject()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body must be a JSON object");
        }
        return body;
    }

    public SearchQuery query(Activeness usual) {
        Filter filter = Filter.parse(parameters.text("filter").orElse(null));
        if (filter.conditions().anyMatch(condition -> condition.function() == FilterFunction.CHANGES)) {
            throw new Refusal(ErrorCode.BAD_FILTER, "The function 'changes' applies to history and streams only");
        }
        boolean expired = parameters
                .text("activeness")
                .filter("expired"::equalsIgnoreCase)
                .isPresent();
        return new SearchQuery(
                filter,
                has("options", "searchByOv"),
                expired ? Activeness.NOT_ACTIVE : parameters.word("activeness", usual));
    }

    SearchQuery query() {
        return query(Activeness.ACTIVE);
    }

    Paging paging() {
        return new Paging(
                parameters.text("sort").map(String::strip).orElse(null),
                parameters.word("order", Order.ASC) == Order.DESC,
                parameters.integer("offset", 0, 0, Paging.WINDOW),
                parameters.integer("max", 50, 0, Paging.WINDOW));
    }

    boolean has(String list, String item) {
        return parameters.list(list).stream().anyMatch(item::equalsIgnoreCase);
    }
}
