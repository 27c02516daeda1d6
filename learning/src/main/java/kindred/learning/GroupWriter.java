package kindred.learning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import kindred.model.json.Json;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Comparison;
import kindred.model.rule.Probabilistic.Frequencies;
import kindred.model.rule.Probabilistic.KeyPart;
import kindred.model.rule.Probabilistic.Level;

/** Writes a fitted rule as a match group, without the comparisons that proved useless. */
record GroupWriter(Probabilistic rule, Model model) {
    private static final String MERGE = "0.9-1.0";
    /** Review wins where ranges meet, so this one ends at the last of the nine decimals that a score is rounded to. */
    private static final String REVIEW = "0.3-0.899999999";

    /** {@code nulls} has the placeholders by attribute URI. */
    ObjectNode write(String uri, List<List<KeyPart>> keys, Map<String, Set<String>> nulls) {
        ObjectNode group = Json.object()
                .put("uri", uri)
                .put("label", "Learned from the data")
                .put("type", MatchGroup.PROBABILISTIC);
        ObjectNode json = group.putObject("rule");
        ArrayNode thresholds = json.putArray("actionThresholds");
        thresholds.addObject().put("type", "auto_merge").put("threshold", MERGE);
        thresholds.addObject().put("type", "potential_match").put("threshold", REVIEW);
        json.put("prior", rule.prior()).put("repeatWeight", rule.repeatWeight());
        ArrayNode keyList = json.putArray("keys");
        keys.forEach(key -> key(key, keyList.addArray()));
        rule.overlaps().stream()
                .filter(overlap -> used(overlap.first()) && used(overlap.second()))
                .forEach(overlap -> names(json, "overlaps", List.of(overlap.first(), overlap.second()))
                        .put("share", overlap.share()));
        rule.limits().stream()
                .filter(limit -> limit.comparisons().stream().anyMatch(this::used))
                .forEach(limit -> names(json, "limits", limit.comparisons()).put("weight", limit.weight()));
        rule.floors().stream()
                .filter(floor -> floor.comparisons().stream().anyMatch(this::used))
                .forEach(floor -> names(json, "floors", floor.comparisons()).put("weight", floor.weight()));
        Set<String> attributes = new LinkedHashSet<>();
        for (int f = 0; f < rule.comparisons().size(); f++) {
            if (used(f)) {
                comparison(f, json.withArrayProperty("comparisons").addObject());
                attributes.add(rule.comparisons().get(f).attribute().uri());
            }
        }
        for (String attribute : attributes) {
            nulls.getOrDefault(attribute, Set.of())
                    .forEach(value -> json.withArrayProperty("nullValues")
                            .addObject()
                            .put("attribute", attribute)
                            .put("value", value));
        }
        return group;
    }

    String name(int f) {
        return rule.comparisons().get(f).name();
    }

    /** A rule needs a comparison, even where none tells anything. */
    boolean used(int f) {
        return !model.estimate(f).useless() || model.estimates().stream().allMatch(Estimate::useless);
    }

    private void comparison(int f, ObjectNode json) {
        Comparison comparison = rule.comparisons().get(f);
        json.put("name", comparison.name())
                .put("attribute", comparison.attribute().uri())
                .put("form", Probabilistic.spelling(comparison.form()));
        boolean swaps = comparison.swapsWith() >= 0 && used(comparison.swapsWith());
        if (swaps) {
            json.put("swapsWith", name(comparison.swapsWith()));
        }
        ArrayNode levels = json.putArray("levels");
        for (int number = 0; number < comparison.levels().size(); number++) {
            Level level = comparison.levels().get(number);
            if (swaps || level.test() != Probabilistic.Test.SWAPPED) {
                level(level, levels.addObject())
                        .put("m", Rounding.significant(model.estimate(f).m(number)))
                        .put("u", Rounding.significant(model.estimate(f).u(number)));
            }
        }
        frequencies(comparison.values(), json.putObject("frequencies"));
        if (!comparison.words().equals(Frequencies.NONE)) {
            frequencies(comparison.words(), json.putObject("wordFrequencies"));
        }
    }

    private static ObjectNode level(Level level, ObjectNode json) {
        json.put("test", Probabilistic.spelling(level.test()));
        String parameter = level.test().parameter();
        if (level.test().parameterIsShare()) {
            json.put(parameter, level.parameter());
        } else if (parameter != null) {
            json.put(parameter, (int) level.parameter());
        }
        json.put("weight", level.weight());
        return level.frequencyWeight() == 0 ? json : json.put("frequencyWeight", level.frequencyWeight());
    }

    private static void frequencies(Frequencies frequencies, ObjectNode json) {
        json.put("other", frequencies.other());
        Map<Double, SortedSet<String>> byFrequency = new TreeMap<>(Comparator.reverseOrder());
        frequencies
                .listed()
                .forEach((value, frequency) -> byFrequency
                        .computeIfAbsent(frequency, key -> new TreeSet<>())
                        .add(value));
        byFrequency.forEach((frequency, values) -> {
            ObjectNode entry = json.withArrayProperty("listed").addObject().put("frequency", frequency);
            values.forEach(entry.putArray("values")::add);
        });
    }

    private void key(List<KeyPart> key, ArrayNode json) {
        for (KeyPart part : key) {
            ObjectNode entry = json.addObject()
                    .put("comparison", name(part.comparison()))
                    .put("token", Probabilistic.spelling(part.token()));
            if (part.token().hasLength()) {
                entry.put("length", part.length());
            }
        }
    }

    private ObjectNode names(ObjectNode json, String list, List<Integer> comparisons) {
        ObjectNode entry = json.withArrayProperty(list).addObject();
        ArrayNode names = entry.putArray("comparisons");
        comparisons.stream().filter(this::used).forEach(f -> names.add(name(f)));
        return entry;
    }
}
