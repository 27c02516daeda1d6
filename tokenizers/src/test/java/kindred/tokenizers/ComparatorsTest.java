package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.Parameters;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ComparatorsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "comparisons.txt", delimiter = '|', quoteCharacter = '"', emptyValue = "")
    void compares(String name, String parameters, String first, String second, boolean equal, double relevance) {
        Comparison comparison = Classes.fuzzy().comparator(name, Objects.toString(parameters, ""));
        assertThat(comparison.matches(first, second)).isEqualTo(equal);
        assertThat(comparison.relevance(first, second)).isCloseTo(relevance, within(0.0005));
    }

    @Test
    void onlyThePlainEditDistanceTurnsStrictUnderAnExactOperator() {
        Comparison plain = Classes.exact().comparator("DamerauLevenshteinDistance", "");
        assertThat(plain.matches("anna", "anne")).isFalse();
        assertThat(plain.relevance("anna", "anne")).isEqualTo(0.75);
        assertThat(Classes.exact()
                        .comparator("DynamicDamerauLevenshteinDistance", "")
                        .matches("anna", "anne"))
                .isTrue();
    }

    @Test
    void junkCountsAsMissingButAShortPhoneNumberDoesNot() {
        Classes classes = Classes.uploading(Map.of("https://files.example/junk.txt", "+1 (404) 555-0100"));
        Comparison phones =
                classes.comparator("PhoneNumberComparator", "'noiseDictionary':'https://files.example/junk.txt'");
        assertThat(phones.isMissing("404.555.0100")).isTrue();
        assertThat(phones.isMissing("555")).isFalse();
        assertThat(classes.comparator("PhoneNumberComparator", "").isMissing("999 999 9999"))
                .isFalse();
        assertThat(classes.comparator("PhoneNumberComparator", "'noiseDictionary':'PhoneNumber'")
                        .isMissing("999 999 9999"))
                .isTrue();
        assertThat(classes.comparator("InternationalPhoneComparator", "").isMissing("999 999 9999"))
                .isTrue();
        assertThat(classes.comparator("EmailComparator", "").isMissing("n/a")).isTrue();
        assertThat(classes.comparator("DateComparator", "").isMissing("0000-00-00"))
                .isTrue();
        assertThat(classes.comparator("ProximateGeoComparator", "").isMissing("91 / 0"))
                .isTrue();
        assertThat(classes.comparator("RangeNumericComparator", "").isMissing("many"))
                .isFalse();
        assertThat(classes.reports).isEmpty();
    }

    @Test
    void onlyOneComparatorRejectsNulls() {
        ClassContext context = Classes.exact().context();
        assertThat(Classes.names(ValueComparator.KIND))
                .filteredOn(name -> context.classes()
                        .get(ValueComparator.KIND, name)
                        .create(Parameters.NONE, context)
                        .rejectsNulls())
                .containsExactly("StringComparatorIgnoringNulls");
    }

    @Test
    void valuesThatChangedPlacesMustSatisfyBothMembersComparators() {
        ClassContext context = Classes.fuzzy().context();
        List<ValueComparator<?>> members = Stream.of("SoundexComparator", "BasicStringComparator")
                .<ValueComparator<?>>map(name ->
                        context.classes().get(ValueComparator.KIND, name).create(Parameters.NONE, context))
                .toList();
        Comparison cross = Classes.tuples(context.classes()
                .get(MultiComparator.KIND, "CrossMultiComparator")
                .create(Parameters.NONE, context.withMembers(ValueComparator.KIND, members)));
        assertThat(cross.matches("Robert / Lee", "Rupert / Lee")).isTrue();
        assertThat(cross.matches("Robert / Lee", "Lee / Robert")).isTrue();
        assertThat(cross.matches("Robert / Lee", "Lee / Rupert")).isFalse();
        assertThat(cross.relevance("Robert / Lee", "Lee / Rupert")).isEqualTo(0.5);
    }
}
