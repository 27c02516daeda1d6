package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import kindred.model.json.Json;

/** Writes one analysis of a sample: each projection with its statistics. */
record Figures(Measures measures, Analysis analysis) {
    ObjectNode write(ProfilingRequest.Wanted wanted) {
        ObjectNode json = Json.object();
        ArrayNode projections = json.putArray("projections");
        for (int place = 0; place < measures.sample.projections.size(); place++) {
            Projection projection = measures.sample.projections.get(place);
            if ((projection.type() == Projection.Kind.SINGLE_MATCH_GROUP && !wanted.perGroup())
                    || (projection.type() == Projection.Kind.MATCH_GROUP_TYPE && !wanted.perType())) {
                continue;
            }
            ObjectNode entry =
                    projections.addObject().put("type", projection.type().name());
            entry.set("matchGroups", measures.sample.uris(projection.groups().stream()));
            ArrayNode statistics = entry.putArray("statistics");
            int[] series = measures.series(analysis, place);
            Arrays.sort(series);
            for (Statistic statistic : wanted.statistics()) {
                statistic
                        .of(series)
                        .or(() -> byGroup(
                                statistic.name(), projection.groups().stream().toArray()))
                        .ifPresent(value -> statistics.add(statistic.write(value)));
            }
        }
        return json;
    }

    /** Empty where the analysis has no such figure. */
    private Optional<JsonNode> byGroup(String name, int[] groups) {
        if (name.equals(Statistic.FREQUENCIES) && analysis == Analysis.ENTITIES_PER_GROUP) {
            ObjectNode json = Json.object();
            IntStream.of(groups)
                    .forEach(group -> json.put(measures.sample.groups.get(group).uri(), measures.entitiesOf(group)));
            return Optional.of(json);
        }
        if (groups.length < 2) {
            return Optional.empty();
        }
        if (name.equals(Statistic.CORRELATION) && analysis == Analysis.SHARING) {
            return matrix(groups, measures.candidates::shared);
        }
        if (name.equals(Statistic.CORRELATION) && analysis == Analysis.MATCHES) {
            return matrix(groups, measures.matches::correlation);
        }
        if (name.equals(Statistic.COVARIANCE)
                && analysis != Analysis.SHARING
                && analysis != Analysis.ENTITIES_PER_GROUP) {
            Map<Integer, int[]> known = new HashMap<>();
            Function<Integer, int[]> series =
                    group -> known.computeIfAbsent(group, key -> measures.series(analysis, key));
            return matrix(groups, (one, other) -> Statistic.covariance(series.apply(one), series.apply(other)));
        }
        return Optional.empty();
    }

    private static Optional<JsonNode> matrix(int[] groups, ToDoubleBiFunction<Integer, Integer> cell) {
        ArrayNode rows = Json.array();
        for (int one : groups) {
            ArrayNode row = rows.addArray();
            IntStream.of(groups).forEach(other -> row.add(cell.applyAsDouble(one, other)));
        }
        return Optional.of(rows);
    }
}
