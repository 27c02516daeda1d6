package kindred.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.Evidence;
import kindred.engine.probabilistic.Bits;
import kindred.learning.Clustering.Link;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DeduplicationTest {
    static final ObjectNode RULES = (ObjectNode) Json.read("""
            {"uri": "configuration", "entityTypes": [{"uri": "configuration/entityTypes/P",
              "attributes": [
                {"uri": "@/attributes/Name", "type": "String"}, {"uri": "@/attributes/Suffix", "type": "String"},
                {"uri": "@/attributes/Mail", "label": "E-mail address", "type": "String"}, {"uri": "@/attributes/Tax", "type": "String"},
                {"uri": "@/attributes/Phone", "type": "Nested", "attributes": [{"uri": "@/attributes/Phone/attributes/Number", "type": "String"}]}],
              "matchGroups": [
                {"uri": "@/matchGroups/Name", "type": "automatic", "rule": {"exact": ["Name"], "exactOrNull": ["Suffix", "Tax"]}},
                {"uri": "@/matchGroups/Mail", "type": "automatic", "rule": {"exact": ["Mail"]}},
                {"uri": "@/matchGroups/Phone", "type": "suspect", "rule": {"exact": ["Phone.Number"]}}]}]}""".replace("@", "configuration/entityTypes/P"));

    static Table table(String... lines) {
        List<@Nullable String[]> rows = new ArrayList<>();
        Stream.of(lines).forEach(line -> rows.add(line.split(",", -1)));
        return new Table(List.of(" NAME ", "suffix", "e-mail address", "phone_number"), rows);
    }

    @Test
    void runsAnyRulesAndJudgesEntitiesAsTheyStand() {
        Clustering clustering = Deduplication.run(
                table("Jo Ng,Jr,,1", "Jo Ng", "Jo Ng,Sr,,1", "Al,,a@x", "Bo,,a@x"), RULES, Progress.NONE);

        assertThat(clustering.labels()).containsExactly(0, 0, 1, 2, 2);
        assertThat(clustering.merges()).extracting(Link::second).containsExactly(1, 4);
        assertThat(clustering.reviews())
                .containsExactly(new Link(0, 2, 2, 1, null, List.of("configuration/entityTypes/P/matchGroups/Phone")));
        assertThat(clustering.warnings()).containsExactly("The rules read the attribute Tax, which no column supplies");
    }

    @Test
    void linkingPairsOnlyRowsOfDifferentFiles() {
        Clustering clustering = Deduplication.run(
                table("Al", "Al", "Bo", "Bo", "Cy", "Cy"), RULES, new Deduplication.Options(null, 3), Progress.NONE);

        assertThat(clustering.labels()).containsExactly(0, 1, 2, 2, 3, 4);
        assertThat(clustering.reviews()).isEmpty();
    }

    @Test
    void entitiesAreFoundAcrossBatchesAndCrowdedPhrasesAreCounted() {
        String[] lines = IntStream.range(0, 9_000)
                .mapToObj(row -> "n" + row % 4_000 + ",,," + (row < 400 ? "1" : ""))
                .toArray(String[]::new);
        Clustering clustering = Deduplication.run(table(lines), RULES, Progress.NONE);

        assertThat(clustering.labels())
                .isEqualTo(
                        IntStream.range(0, 9_000).mapToObj(row -> row % 4_000).toList());
        assertThat(clustering.overCollisionedPhrases()).isEqualTo(1);
    }

    @Test
    void theHoldersOfAPhraseAreComparedOnceItIsNoLongerCrowded() {
        Stream<String> crowd = IntStream.range(0, 302).mapToObj(row -> "n" + row + ",,m" + row + ",1");
        String[] lines = Stream.concat(crowd, Stream.of("n0,,m1", "n2,,m3")).toArray(String[]::new);
        Clustering clustering = Deduplication.run(table(lines), RULES, Progress.NONE);

        assertThat(clustering.clusterCount()).isEqualTo(300);
        assertThat(clustering.reviews().size()).isEqualTo(300 * 299 / 2);
    }

    @Test
    void noEntityOutgrowsTheLimitOnCrosswalks() {
        Table same = table(Collections.nCopies(201, "Al").toArray(String[]::new));
        Clustering clustering = Deduplication.run(same, RULES, Progress.NONE);

        assertThat(clustering.reviews()).extracting(Link::firstSize).containsExactly(200);
    }

    @Test
    void theOrderOfTheColumnsDoesNotMatter() {
        Generated people = Generated.people(23, 200, 0.5);
        for (Generated data : List.of(people, people.withColumns(List.of("a b c d e f g h i".split(" ", -1))))) {
            List<@Nullable String[]> rows = new ArrayList<>();
            data.table()
                    .rows()
                    .forEach(cells -> rows.add(reversed(Arrays.asList(cells)).toArray(String[]::new)));
            Table mirrored = new Table(reversed(data.table().columns()), rows);
            Learned learned = Learner.learn(data.table(), Progress.NONE);
            Learned other = Learner.learn(mirrored, Progress.NONE);

            assertThat(other.configuration().findValue("matchGroups"))
                    .isEqualTo(learned.configuration().findValue("matchGroups"));
            assertThat(Deduplication.run(mirrored, other.configuration(), Progress.NONE)
                            .labels())
                    .isEqualTo(Deduplication.run(data.table(), learned.configuration(), Progress.NONE)
                            .labels());
        }
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }

    @Test
    void theEvidenceOfEveryMergeAddsUpToItsProbability() {
        Table table = Generated.people(21, 150, 0.6).table();
        Learned learned = Learner.learn(table, Progress.NONE);
        Clustering clustering = Deduplication.run(table, learned.configuration(), Progress.NONE);

        assertThat(clustering.merges()).anyMatch(link -> link.firstSize() > 2).allSatisfy(link -> {
            double odds = Bits.odds(learned.prior())
                    + clustering.evidence(link).stream()
                            .mapToDouble(Evidence::weight)
                            .sum();
            assertThat(link.probability()).isCloseTo(Bits.probability(odds), within(1e-9));
        });
    }

    @Test
    void theOrderOfTheRowsHardlyMatters() {
        Generated people = Generated.people(22, 600, 0.5);
        ObjectNode configuration = Learner.learn(people.table(), Progress.NONE).configuration();
        Table upsideDown =
                new Table(people.table().columns(), reversed(people.table().rows()));
        List<Integer> backwards = reversed(
                Deduplication.run(upsideDown, configuration, Progress.NONE).labels());

        assertThat(Accuracy.of(
                                Deduplication.run(people.table(), configuration, Progress.NONE)
                                        .labels(),
                                backwards)
                        .f1())
                .isGreaterThan(0.99);
    }

    @Test
    void refusesRulesThatReadNoColumn() {
        assertThatThrownBy(() -> Deduplication.run(new Table(List.of("x"), List.of()), RULES, Progress.NONE))
                .hasMessageContaining("Mail, Name, Phone, Suffix, Tax");
    }

    @Test
    void accuracyCountsPairs() {
        Accuracy accuracy = Accuracy.of(List.of(1, 1, 1, 2, 3), List.of("a", "a", "b", "b", "c"));

        assertThat(accuracy).isEqualTo(new Accuracy(3, 2, 1));
        assertThat(List.of(accuracy.precision(), accuracy.recall(), accuracy.f1()))
                .containsExactly(1 / 3.0, 0.5, 0.4);
    }
}
