package kindred.learning;

import static kindred.learning.ColumnKind.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LearnerTest {
    private static final Generated PEOPLE = Generated.people(11, 1_200, 0.3);

    private static Learned learn(Table table) {
        return Learner.learn(table, Progress.NONE);
    }

    private static Table table(List<String> columns, Function<@Nullable String[], @Nullable String[]> change) {
        return new Table(columns, PEOPLE.table().rows().stream().map(change).toList());
    }

    @Test
    void findsPeopleWhoMovedAndKeepsHouseholdsApart() {
        Learned learned = learn(PEOPLE.table());
        Accuracy accuracy = PEOPLE.accuracy(learned);

        assertThat(learned.columns())
                .extracting(ColumnProfile::kind)
                .containsExactly(GIVEN_NAME, FAMILY_NAME, DATE, CATEGORY, ADDRESS, PLACE, POSTCODE, PHONE, EMAIL);
        assertThat(accuracy.precision()).isGreaterThan(0.99);
        assertThat(accuracy.recall()).isGreaterThan(0.97);
        assertThat(learned.configuration().findValue("nullValues").findValuesAsText("value"))
                .containsExactly("000-000-0000");
        assertThat(learn(PEOPLE.table()).configuration().toString())
                .isEqualTo(learned.configuration().toString());
    }

    @Test
    void valuesSpeakWhereHeadersDoNot() {
        Generated anonymous = PEOPLE.withColumns(List.of("a", "b", "c", "d", "e", "f", "g", "h", "a"));
        Learned learned = learn(anonymous.table());

        assertThat(learned.columns())
                .extracting(ColumnProfile::kind)
                .containsExactly(GIVEN_NAME, FAMILY_NAME, DATE, CATEGORY, ADDRESS, PLACE, POSTCODE, PHONE, EMAIL);
        assertThat(anonymous.accuracy(learned).f1()).isGreaterThan(0.97);
    }

    @Test
    void columnsOfUnknownMeaningThatHouseholdsShareDoNotJoinThem() {
        Table table = table(List.of("x", "y", "First", "Last", "Born", "Street", "Phone"), row ->
                new String[] {row[5], row[6], row[0], row[1], row[2], row[4], row[7]});
        Accuracy accuracy = new Generated(table, PEOPLE.truth()).accuracy(learn(table));

        assertThat(accuracy.precision()).isGreaterThan(0.98);
        assertThat(accuracy.recall()).isGreaterThan(0.8);
    }

    @Test
    void columnsThatRepeatOthersOrSayNothingAreLeftOut() {
        Random dice = new Random(1);
        Table table = table(
                List.of("Name", "First", "Last", "Born", "Street", "Source", "Row", "Country", "Notes"),
                row -> new String[] {
                    row[0] + " " + row[1],
                    row[0],
                    row[1],
                    row[2],
                    row[4],
                    "list " + "abc".charAt(dice.nextInt(3)),
                    "" + dice.nextLong(),
                    "US"
                });
        Learned learned = learn(table);

        assertThat(learned.columns())
                .extracting(column -> Objects.toString(column.unused(), ""))
                .containsExactly(
                        "it repeats First and Last",
                        "",
                        "",
                        "",
                        "",
                        "matching rows differ on it as often as others",
                        "matching rows differ on it as often as others",
                        "it has only one value",
                        "it has no values");
        assertThat(new Generated(table, PEOPLE.truth()).accuracy(learned).f1()).isGreaterThan(0.95);
    }

    @Test
    void aWholeNameIsComparedInParts() {
        Table table = table(
                List.of("Customer", "Born", "Street"), row -> new String[] {row[1] + ", " + row[0], row[2], row[4]});
        Learned learned = learn(table);

        assertThat(learned.weights())
                .extracting(Learned.Weights::comparison)
                .contains("Customer (given)", "Customer (family)");
        assertThat(new Generated(table, PEOPLE.truth()).accuracy(learned).f1()).isGreaterThan(0.95);
    }

    @Test
    void keepsBranchesAndNeighboursApart() {
        Generated companies = Generated.companies(12, 1_000, 0.3);
        assertThat(companies.accuracy(learn(companies.table())).f1()).isGreaterThan(0.98);
    }

    @Test
    void aListOfNamesAloneJoinsTheirSpellings() {
        List<@Nullable String[]> rows = new ArrayList<>();
        Generated.companies(15, 300, 0).table().rows().forEach(row -> rows.add(new String[] {row[0]}));
        Stream.of("Quartz Dynamics, Inc.", "QUARTZ DYNAMICS", "Quartz Bakery")
                .forEach(name -> rows.add(0, new String[] {name}));
        Table table = new Table(List.of("Company"), rows);

        assertThat(Deduplication.run(table, learn(table).configuration(), Progress.NONE)
                        .labels())
                .startsWith(0, 1, 1);
    }

    @Test
    void mergesNothingInATableWithoutDuplicatesYetFindsThoseThatComeLater() {
        Generated clean = Generated.people(13, 1_000, 0);
        Learned learned = learn(clean.table());

        assertThat(clean.accuracy(learned).foundPairs()).isZero();
        assertThat(Generated.people(13, 300, 0.3).accuracy(learned).recall()).isGreaterThan(0.7);
        Generated firms = Generated.companies(14, 1_000, 0);
        assertThat(firms.accuracy(learn(firms.table())).foundPairs()).isZero();
    }

    @Test
    void aboutTwentyRowsAreEnough() {
        List<Accuracy> results = IntStream.range(0, 20)
                .mapToObj(seed -> seed % 2 == 0 ? Generated.people(seed, 13, 0.3) : Generated.companies(seed, 13, 0.3))
                .map(tiny -> tiny.accuracy(learn(tiny.table())))
                .toList();
        Accuracy all = new Accuracy(
                results.stream().mapToLong(Accuracy::foundPairs).sum(),
                results.stream().mapToLong(Accuracy::truePairs).sum(),
                results.stream().mapToLong(Accuracy::correctPairs).sum());
        assertThat(all.precision()).isGreaterThan(0.9);
        assertThat(all.recall()).isGreaterThan(0.9);
    }

    @Test
    void stewardsDecisionsChangeTheModel() {
        Table table = table(
                List.of("First", "Last", "Street", "Phone"), row -> new String[] {row[0], row[1], row[4], row[7]});
        List<Decision> households = new ArrayList<>();
        Map<String, Integer> byPhone = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String phone = table.value(row, 3);
            Integer earlier = phone == null || phone.startsWith("0") ? null : byPhone.putIfAbsent(phone, row);
            if (earlier != null) {
                households.add(new Decision(earlier, row, true));
            }
        }
        assertThat(differentGivenNames(table, households)).isGreaterThan(differentGivenNames(table, List.of()) + 2);
    }

    @Test
    void oddTablesAreLearnedOrRefusedClearly() {
        assertThatThrownBy(() -> learn(new Table(List.of("a"), List.of()))).hasMessageContaining("nothing to learn");
        assertThatThrownBy(() -> learn(table(List.of("a"), row -> new String[] {"same"})))
                .hasMessageContaining("nothing to learn");
        Random dice = new Random(5);
        for (int size : new int[] {1, 2, 3, 40, 700}) {
            List<@Nullable String[]> rows = new ArrayList<>();
            for (int row = 0; row < size; row++) {
                rows.add(Stream.generate(() -> "a"
                                + dice.ints(dice.nextInt(12), 0, dice.nextBoolean() ? 128 : 0x20000)
                                        .mapToObj(Character::toString)
                                        .collect(Collectors.joining()))
                        .limit(6)
                        .toArray(String[]::new));
            }
            Table table = new Table(List.of("", "full name", "名前", "address", "company", "1 {x}"), rows);
            assertThat(Deduplication.run(table, learn(table).configuration(), Progress.NONE)
                            .labels())
                    .hasSize(size);
        }
    }

    private static double differentGivenNames(Table table, List<Decision> decisions) {
        Sample sample =
                new Sample(table, IntStream.range(0, table.size()).boxed().toList(), 1, decisions);
        List<Learned.Level> levels = Learner.propose(sample, "configuration/entityTypes/Person", Progress.NONE)
                .weights()
                .get(0)
                .levels();
        return levels.get(levels.size() - 1).weight();
    }
}
