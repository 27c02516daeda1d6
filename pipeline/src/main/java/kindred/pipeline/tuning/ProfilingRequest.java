package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.error.Problems;
import kindred.model.filter.Filter;
import kindred.model.rule.Scope;

/** The {@code profiling} object of a request. */
record ProfilingRequest(
        int maxObjects,
        Duration timeout,
        Filter filter,
        Set<Scope> scopes,
        boolean useBypassed,
        Map<Analysis, Wanted> analyses,
        List<String> inspections) {

    private static final int MOST_OBJECTS = 100_000;
    private static final int LONGEST_SECONDS = 86_400;
    private static final List<String> ALGORITHMS = List.of("SEQUENCE", "SEARCH", "MATCHES_AWARE");
    private static final String ROOT = "$.profiling";

    /** Which projections and figures an analysis is to have. */
    record Wanted(boolean perGroup, boolean perType, List<Statistic> statistics) {}

    /** Refuses with every fault at once. */
    static ProfilingRequest parse(JsonNode json) {
        Problems problems = new Problems();
        Setting root = new Setting(json, ROOT, problems);
        List<Scope> known = List.of(Scope.values());
        List<Scope> scopes = root.at("scopes").items().stream()
                .flatMap(scope -> scope.oneOf("scope", known, Scope::name).stream())
                .toList();
        Setting checks = root.at("inspections");
        Setting listed = checks.json().isObject() ? checks.at("inspections") : checks;
        List<String> inspections = listed.items().stream()
                .flatMap(item -> item.at("inspectionId").oneOf("inspection", Findings.IDS, id -> id).stream())
                .toList();
        ProfilingRequest request = new ProfilingRequest(
                (int) root.at("maxObjectsPerType").number(10_000, 1, MOST_OBJECTS),
                Duration.ofSeconds((long) root.at("timeout").number(3_600, 1, LONGEST_SECONDS)),
                filter(root.at("samplingAlgorithm")),
                Set.copyOf(scopes.isEmpty() ? known : scopes),
                root.at("useSkippedRules").flag(true),
                analyses(root.at("analysisTypes").items()),
                checks.json().isObject() && !checks.at("enabled").flag(true)
                        ? List.of()
                        : inspections.isEmpty() ? Findings.IDS : inspections);
        problems.refuseOnError("The request");
        return request;
    }

    private static Filter filter(Setting algorithm) {
        Setting name = algorithm.at("name");
        if (name.absent() || !name.oneOf("algorithm", ALGORITHMS, each -> each).equals(Optional.of("SEARCH"))) {
            return Filter.ALL;
        }
        Optional<Setting> given = Stream.of("filter", "query")
                .flatMap(key -> Stream.of(algorithm.at(key), algorithm.parameter(key)))
                .filter(setting -> setting.json().isTextual())
                .findFirst();
        if (given.isEmpty()) {
            algorithm.fault("SEARCH needs a filter");
        }
        return given.map(text -> Filter.parse(text.json().asText())).orElse(Filter.ALL);
    }

    private static Map<Analysis, Wanted> analyses(List<Setting> listed) {
        Map<Analysis, Wanted> analyses = new EnumMap<>(Analysis.class);
        if (listed.isEmpty()) {
            Stream.of(Analysis.values()).forEach(each -> analyses.put(each, new Wanted(true, true, Statistic.KNOWN)));
        }
        for (Setting item : listed) {
            Wanted wanted = new Wanted(
                    item.at("perMatchGroup").flag(true),
                    item.at("splitByMatchGroupType").flag(true),
                    statistics(item.at("statistics").items()));
            item.at("analysisType")
                    .oneOf("analysis type", List.of(Analysis.values()), each -> each.key)
                    .filter(analysis -> item.at("enabled").flag(true))
                    .ifPresent(analysis -> analyses.put(analysis, wanted));
        }
        return analyses;
    }

    private static List<Statistic> statistics(List<Setting> listed) {
        List<Statistic> statistics = new ArrayList<>();
        for (Setting item : listed) {
            item.at("name")
                    .oneOf("statistic", Statistic.KNOWN, Statistic::name)
                    .filter(known -> item.at("enabled").flag(true))
                    .ifPresent(known -> {
                        Map<String, Double> parameters = new HashMap<>(known.parameters());
                        parameters.replaceAll(
                                (key, usual) -> item.parameter(key).number(usual, 0, Integer.MAX_VALUE));
                        statistics.add(new Statistic(known.name(), parameters));
                    });
        }
        return listed.isEmpty() ? Statistic.KNOWN : statistics;
    }
}
