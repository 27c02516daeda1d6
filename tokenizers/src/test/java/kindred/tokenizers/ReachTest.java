package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that a comparator accepts share a token of its default token class. */
class ReachTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BasicStringComparator        | | ann lee | ab-
            SoundexComparator            | | robert | aeiobp
            DoubleMetaphoneComparator    | | catherine | ckhyi
            MetaphoneComparator          | | catherine | ckhyi
            FingerprintComparator        | | an an lee | "an ,é"
            NGramFingerprintComparator   | | banana | "an -"
            CologneComparator            | | meyer | aeiyh
            DaitchMokotoffComparator     | | auerbach | chjrz
            BeiderMorseComparator        | | lee | aeiy
            LevenshteinComparator        | | lee | abc
            LevenshteinComparator        | | margarethe | abc
            LevenshteinComparator        | 'maxDistance':2 | margaret | abc
            LevenshteinComparator        | 'maxDistance':4 | abcdefghijk | xyz
            DiceComparator               | | blue heron bakery | abz
            DiceComparator               | 'similarityThreshold':0.5 | abc | abcz
            DiceComparator               | 'similarityThreshold':0.6,'size':3 | margaret | abz
            StreetAddressComparator      | 'acceptMissingUnit':true | 14 n alder rd #2 | "ab 1"
            StreetAddressComparator      | | 7 pine | ab
            InternationalPhoneComparator | | (404) 555-0142 x1 | "1- "
            EmailComparator              | | ann.lee+x@gmail.com | .+x
            DateComparator               | | 1984-01-10 | 0123456789
            RangeNumericComparator       | 'threshold':'5%' | 19.99 | 0129
            RangeNumericComparator       | 'threshold':0.5 | -10.01 | 0159
            VolumeComparator             | 'toleranceLevel':100,'acceptMissingBoth':true | 1099 ml | 019
            DistinctWordsComparator      | 'sortWords':false | a b c d e | "abf "
            CustomComparator             | 'groups':[{'pattern':'[0-9]+','acceptMissingOneOf':true},{'pattern':'x','acceptMissingBoth':true},{'pattern':'[a-w]+','className':'LevenshteinComparator','classParams':{'maxDistance':2}}] | 8 alder | "1xa "
            """)
    void acceptedValuesShareAToken(String name, String parameters, String seed, String alphabet) {
        Random random = new Random(23);
        check(name, Objects.toString(parameters, ""), () -> Texts.edited(seed, alphabet, 2, random));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "33.7, -84.4", "-54.8, -68.3", "78.2, 15.6", "88, 100"})
    void nearbyPlacesShareAToken(double latitude, double longitude) {
        Random random = new Random(24);
        double east = 0.05 / Math.cos(Math.toRadians(latitude));
        check(
                "ProximateGeoComparator",
                "'distance_miles':1",
                () -> (latitude + 0.05 * (random.nextDouble() - 0.5)) + " / "
                        + (longitude + east * (random.nextDouble() - 0.5)));
    }

    @Test
    void aSwappedDayAndMonthShareAToken() {
        var tokens = Classes.exact().defaultTokenizer("DateComparator", "");
        assertThat(tokens.apply("1984-03-25")).containsAnyElementsOf(tokens.apply("1984-25-03"));
    }

    private static void check(String name, String parameters, Supplier<String> source) {
        Comparison comparison = Classes.fuzzy().comparator(name, parameters);
        var tokenizer = Classes.fuzzy().defaultTokenizer(name, parameters);
        List<String> values = Stream.generate(source)
                .limit(250)
                .filter(value -> !comparison.isMissing(value))
                .toList();
        List<Object> prepared = values.stream().map(comparison.prepare()).toList();
        List<Set<String>> tokens = values.stream().map(tokenizer).toList();
        List<String> missed = new ArrayList<>();
        int accepted = 0;
        for (int i = 0; i < values.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (comparison.test().test(prepared.get(i), prepared.get(j))) {
                    accepted++;
                    if (Collections.disjoint(tokens.get(i), tokens.get(j))) {
                        missed.add(values.get(i) + " and " + values.get(j));
                    }
                }
            }
        }
        assertThat(accepted).isGreaterThan(1_000);
        assertThat(missed).isEmpty();
    }
}
