package kindred.benchmarks.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.error.Problems;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

class PopulationTest {
    private static final Population PEOPLE = Population.of(10_000, 1);

    @Test
    void theSeedDecidesTheRows() {
        assertThat(Population.of(10_000, 1)).isEqualTo(PEOPLE);
        assertThat(PEOPLE.rows()).extracting(Row::id).hasSize(10_000).doesNotHaveDuplicates();
    }

    @Test
    void threePeopleInTenHaveDuplicates() {
        Collection<Long> sizes = counts(PEOPLE.rows().stream().map(Row::person));
        assertThat(sizes.stream().filter(size -> size > 1).count() / (double) sizes.size())
                .isBetween(0.28, 0.32);
        assertThat(Collections.max(sizes)).isEqualTo(4);
    }

    @Test
    void surnamesHaveAHeadAndALongTail() {
        Collection<Long> counts =
                counts(PEOPLE.rows().stream().map(row -> row.get(Field.SURNAME)).filter(name -> !name.isEmpty()));
        assertThat(Collections.max(counts)).isBetween(40L, 120L);
        assertThat(counts).hasSizeGreaterThan(4_000);
    }

    @Test
    void damagedRowsAreStillJsonWithRealDates() {
        JsonNode entities = Json.read(Entities.array(PEOPLE.rows()));
        assertThat(entities.size()).isEqualTo(PEOPLE.size());
        assertThat(entities.findValues("birth_date"))
                .isNotEmpty()
                .extracting(
                        date -> LocalDate.parse(date.at("/0/value").asText()).getYear())
                .allMatch(year -> year >= 1930 && year < 2010);
    }

    @Test
    void theFiveRulesAreActiveAndGiveAboutTenTokens() {
        Problems problems = new Problems();
        assertThat(Rules.compile(problems).groups())
                .hasSize(5)
                .allMatch(group -> group.inactiveReason().isEmpty());
        assertThat(problems.errors()).isEmpty();
        assertThat(Rules.tokensPerRecord(new Population(PEOPLE.rows().subList(0, 1_000))))
                .isBetween(9.0, 11.0);
    }

    private static Collection<Long> counts(Stream<?> things) {
        return things.collect(Collectors.groupingBy(thing -> thing, Collectors.counting()))
                .values();
    }
}
