package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.json.Json;
import kindred.model.rule.Operator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random rules over random people with few distinct values, so that rules often hold. */
class RulePropertiesTest {
    private static final List<String> ATTRIBUTES = List.of(
            "First", "Last", "Phone.Type", "Phone.Number", "Address.City", "Address.Zip.Zip5", "Address.Zip.Zip4");
    private static final List<String> TEXTS = List.of("anna", "anne", "bo");
    private static final List<String> ALL_OPERATORS =
            Arrays.stream(Operator.values()).map(Operator::key).toList();

    @Property(seed = "20261220", tries = 100, shrinking = ShrinkingMode.OFF)
    void tracingKeyOrderNeighboursAndDirectionChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<ObjectNode> groups = List.of(group(random), group(random), group(random));
        Story story = Story.groups(groups.stream().map(JsonNode::toString).toArray(String[]::new));
        Story shuffled = Story.groups(
                groups.stream().map(group -> shuffle(group, random).toString()).toArray(String[]::new));
        Story alone = Story.groups(groups.get(2).toString());
        for (int i = 0; i < 8; i++) {
            String first = person(random);
            String second = person(random);
            Verdict verdict = story.verdict(first, second);
            assertThat(shuffled.verdict(first, second)).isEqualTo(verdict);
            assertThat(shuffled.phrases(first)).isEqualTo(story.phrases(first));
            assertThat(alone.holds(first, second))
                    .isEqualTo(hit(verdict, Story.GROUPS + "G3").isPresent());

            Inspection left = story.rules().inspect(story.person(first));
            Inspection right = story.rules().inspect(story.person(second));
            for (GroupStatus group : story.rules().groups()) {
                Inspection.Evaluation traced = left.evaluate(group, right).orElseThrow();
                Optional<Hit> hit = hit(verdict, group.uri());
                assertThat(traced.holds()).isEqualTo(hit.isPresent());
                assertThat(left.tokens(group, group.definition().rule()).texts())
                        .isEqualTo(left.phrases().byGroup().getOrDefault(group.uri(), List.of()));
                hit.ifPresent(held -> {
                    assertThat(left.applicable(group) && right.applicable(group))
                            .isTrue();
                    assertThat(traced.trace().relevance(group.definition().rule()))
                            .isEqualTo(Optional.ofNullable(held.rule().relevance()));
                });
            }
        }
    }

    @Property(seed = "30301", tries = 60, shrinking = ShrinkingMode.OFF)
    void aPairThatSatisfiesExactOperandsSharesAPhrase(@ForAll long seed) {
        Random random = new Random(seed);
        Story story = Story.rule(node(random, 1, List.of("exact"), false).toString());
        for (int i = 0; i < 8; i++) {
            String first = person(random);
            String second = random.nextBoolean() ? first : person(random);
            assertThat(!Collections.disjoint(story.phrases(first), story.phrases(second))
                            || !story.holds(first, second))
                    .as("%s, %s", first, second)
                    .isTrue();
        }
    }

    private static Optional<Hit> hit(Verdict verdict, String uri) {
        return verdict.hits().stream()
                .filter(hit -> hit.rule().uri().equals(uri))
                .findFirst();
    }

    private static ObjectNode group(Random random) {
        ObjectNode rule = node(random, 0, ALL_OPERATORS, true);
        ObjectNode group = Json.object().set("rule", rule);
        rule.put("comparatorClass", pick(random, List.of("BasicStringComparator", "DamerauLevenshteinDistance")));
        if (random.nextBoolean()) {
            group.put("type", "relevance_based");
            rule.set(
                    "actionThresholds",
                    Story.json("{type:'potential_match', threshold:" + random.nextInt(9) / 8.0 + "}"));
            rule.putObject("weights").put("attribute", pick(random, ATTRIBUTES)).put("weight", random.nextInt(5) / 2.0);
        }
        return group;
    }

    private static ObjectNode node(Random random, int depth, List<String> operators, boolean everything) {
        ObjectNode node = Json.object();
        for (int i = random.nextInt(3); i >= 0; i--) {
            node.withArrayProperty(pick(random, operators)).add(pick(random, ATTRIBUTES));
        }
        if (everything && random.nextInt(3) == 0) {
            node.putObject(pick(random, List.of("equals", "notEquals")))
                    .put("uri", pick(random, ATTRIBUTES))
                    .put("value", pick(random, TEXTS))
                    .put("strict", random.nextBoolean())
                    .put("weight", random.nextInt(2));
        }
        if (everything && random.nextInt(6) == 0) {
            node.putObject("multi")
                    .put("uri", "M")
                    .putArray("attributes")
                    .add(pick(random, ATTRIBUTES))
                    .add(pick(random, ATTRIBUTES));
        }
        for (String logical : everything ? List.of("and", "or", "not") : List.of("and", "or")) {
            if (depth < 2 && random.nextInt(4) == 0) {
                node.set(logical, node(random, depth + 1, operators, everything));
            }
        }
        return node;
    }

    private static String person(Random random) {
        Supplier<String> text = () -> list(random, () -> "'" + pick(random, TEXTS) + "'");
        Supplier<String> zip = () -> "{Zip5:" + text.get() + ", Zip4:" + text.get() + "}";
        return "{First:%s, Last:%s, Phone:%s, Address:%s}"
                .formatted(
                        text.get(),
                        text.get(),
                        list(random, () -> "{Type:" + text.get() + ", Number:" + text.get() + "}"),
                        list(random, () -> "{City:" + text.get() + ", Zip:" + list(random, zip) + "}"));
    }

    private static String list(Random random, Supplier<String> item) {
        return Stream.generate(item).limit((random.nextInt(5) + 1) / 2).collect(Collectors.joining(",", "[", "]"));
    }

    private static JsonNode shuffle(JsonNode node, Random random) {
        if (!node.isObject()) {
            return node;
        }
        List<Map.Entry<String, JsonNode>> entries = new ArrayList<>(node.properties());
        Collections.shuffle(entries, random);
        ObjectNode shuffled = Json.object();
        entries.forEach(entry -> shuffled.set(entry.getKey(), shuffle(entry.getValue(), random)));
        return shuffled;
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
