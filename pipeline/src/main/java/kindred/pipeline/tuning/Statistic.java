package kindred.pipeline.tuning;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kindred.model.json.Json;

/** One figure that a profiling is asked for. Parameters that were not given have their defaults. */
record Statistic(String name, Map<String, Double> parameters) {
    static final String COVARIANCE = "covariance";
    static final String CORRELATION = "correlation";
    static final String FREQUENCIES = "frequencies";

    static final List<Statistic> KNOWN = List.of(
            plain("min"),
            plain("max"),
            plain("range"),
            plain("total"),
            plain("mean"),
            plain("std"),
            plain("median"),
            new Statistic("mostFrequent", Map.of("k", 10.0)),
            new Statistic("histogram", Map.of("bins", 10.0)),
            new Statistic("lowerBoundOutliers", Map.of("k", 1.5)),
            new Statistic("upperBoundOutliers", Map.of("k", 1.5)),
            new Statistic("countFrequency", Map.of("lower", 1.0, "upper", (double) Integer.MAX_VALUE)),
            plain(COVARIANCE),
            plain(CORRELATION),
            plain(FREQUENCIES));

    private static final int MOST_ITEMS = 1_000;

    private static Statistic plain(String name) {
        return new Statistic(name, Map.of());
    }

    ObjectNode write(JsonNode value) {
        ObjectNode json = Json.object().put("name", name);
        ArrayNode given = json.putArray("parameters");
        new TreeMap<>(parameters)
                .forEach((key, number) -> given.addObject().put("name", key).put("value", number));
        return json.set("value", value);
    }

    /** Empty for no numbers, and for a figure that compares groups. */
    Optional<JsonNode> of(int[] sorted) {
        if (sorted.length == 0) {
            return Optional.empty();
        }
        int min = sorted[0];
        int max = sorted[sorted.length - 1];
        double mean = IntStream.of(sorted).average().orElseThrow();
        double spread = quantile(sorted, 0.75) - quantile(sorted, 0.25);
        Object value = switch (name) {
            case "min" -> min;
            case "max" -> max;
            case "range" -> max - min + 1;
            case "total" -> IntStream.of(sorted).asLongStream().sum();
            case "mean" -> mean;
            case "std" -> Math.sqrt(covariance(sorted, sorted));
            case "median" -> quantile(sorted, 0.5);
            case "mostFrequent" -> mostFrequent(sorted);
            case "histogram" -> histogram(sorted, min, max);
            case "lowerBoundOutliers" -> outliers(sorted, quantile(sorted, 0.25) - number("k") * spread, -1);
            case "upperBoundOutliers" -> outliers(sorted, quantile(sorted, 0.75) + number("k") * spread, 1);
            case "countFrequency" ->
                IntStream.of(sorted)
                        .filter(each -> each >= number("lower") && each <= number("upper"))
                        .count();
            default -> null;
        };
        return Optional.ofNullable(value).map(Json.MAPPER::valueToTree);
    }

    /** Of the numbers themselves, not an estimate for more like them. */
    static double covariance(int[] one, int[] other) {
        double oneMean = IntStream.of(one).average().orElse(0);
        double otherMean = IntStream.of(other).average().orElse(0);
        return IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] - oneMean) * (other[i] - otherMean))
                .average()
                .orElse(0);
    }

    private double number(String parameter) {
        return requireNonNull(parameters.get(parameter));
    }

    private int items(String parameter) {
        return (int) Math.max(1, Math.min(MOST_ITEMS, number(parameter)));
    }

    private static double quantile(int[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    private ArrayNode mostFrequent(int[] sorted) {
        Map<Integer, Integer> counts = new TreeMap<>();
        IntStream.of(sorted).forEach(value -> counts.merge(value, 1, Integer::sum));
        ArrayNode json = Json.array();
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(items("k"))
                .forEach(count -> json.addObject().put("value", count.getKey()).put("count", count.getValue()));
        return json;
    }

    /** Bins are whole numbers wide and include both ends, so a narrow range has fewer of them. */
    private ArrayNode histogram(int[] sorted, int min, int max) {
        int width = (max - min) / items("bins") + 1;
        int[] counts = new int[(max - min) / width + 1];
        IntStream.of(sorted).forEach(value -> counts[(value - min) / width]++);
        ArrayNode json = Json.array();
        for (int bin = 0; bin < counts.length; bin++) {
            json.addObject()
                    .put("from", min + bin * width)
                    .put("to", min + (bin + 1) * width - 1)
                    .put("count", counts[bin]);
        }
        return json;
    }

    private static ObjectNode outliers(int[] sorted, double fence, int side) {
        return Json.object()
                .put("bound", fence)
                .put(
                        "count",
                        IntStream.of(sorted)
                                .filter(value -> side * (value - fence) > 0)
                                .count());
    }
}
