package kindred.pipeline.task;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.search.SearchQuery;

/** A task's filter. It may quote record values, so it is an input file, which goes when the task ends, and no parameter. */
public final class TaskFilter {
    public static final String ACTIVENESS = "activeness";
    public static final String BY_OV = "searchByOv";

    private static final String FILE = "filter";

    private TaskFilter() {}

    /** The input of a task that takes what all these filters hold for. Refuses one that does not parse. */
    public static Map<String, InputStream> input(List<String> filters) {
        ArrayNode texts = Json.array();
        filters.stream().filter(text -> !Filter.parse(text).equals(Filter.ALL)).forEach(texts::add);
        return texts.isEmpty() ? Map.of() : Map.of(FILE, new ByteArrayInputStream(Json.write(texts)));
    }

    public static boolean present(Chunk chunk) {
        return chunk.size(FILE).isPresent();
    }

    public static SearchQuery query(Chunk chunk) {
        Filter filter = present(chunk)
                ? new Filter.And(Json.read(chunk.read(FILE, 0, Integer.MAX_VALUE))
                        .valueStream()
                        .map(text -> Filter.parse(text.asText()))
                        .toList())
                : Filter.ALL;
        return new SearchQuery(
                filter,
                chunk.flag(BY_OV, false),
                chunk.parameter(ACTIVENESS).map(Activeness::valueOf).orElse(Activeness.ALL));
    }
}
