package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered comparator, of values or of tuples, must do. */
class ComparatorContractTest {
    private static final String EVERY_OPTION = """
            'threshold':'40%', 'thresholdChars':'90%', 'useStemmer':true, 'noiseDictionary':'addressLine',
            'splitByWordsBoundaries':true, 'substringComparison':{'enabled':true}, 'wordDistance':{'enabled':true},
            'thresholds':[{'range':'0-*','maxDistance':'50%'}], 'toleranceLevel':10, 'maxDistance':4, 'size':3,
            'acceptMissingUnit':true, 'groups':[{'pattern':'[0-9]+','acceptMissingOneOf':true},
              {'className':'EqfOrganizationNameComparator','acceptMissingBoth':true}]""";

    static Stream<String> comparators() {
        return Stream.concat(
                Classes.names(ValueComparator.KIND).stream(), Classes.names(MultiComparator.KIND).stream());
    }

    @ParameterizedTest
    @MethodSource("comparators")
    void agreesWithItsExamples(String name) {
        Comparison comparison = Classes.fuzzy().comparator(name, "");
        assertThat(Manual.matches("`([^`]*)` ([=≠]) `([^`]*)`", Manual.example(name)))
                .isNotEmpty()
                .allSatisfy(example -> assertThat(comparison.matches(example.group(1), example.group(3)))
                        .as(example.group())
                        .isEqualTo(example.group(2).equals("=")));
    }

    @ParameterizedTest
    @MethodSource("comparators")
    void isSymmetricAndInRangeOnAnyText(String name) {
        Random random = new Random(20);
        String example = Manual.quoted(Manual.example(name)).get(0);
        for (Comparison comparison : variants(name)) {
            check(comparison, shaped(name, "", ""), shaped(name, "", ""));
            check(comparison, shaped(name, "", ""), example);
            for (int i = 0; i < 300; i++) {
                String first = Texts.random(random);
                String second = i % 2 == 0 ? Texts.random(random) : Texts.edited(first, "ab 1", 2, random);
                check(comparison, shaped(name, first, second), shaped(name, second, i % 3 == 0 ? "∅" : first));
                if (!isMulti(name)) {
                    check(
                            comparison,
                            Texts.edited(example, "ab 1", 3, random),
                            Texts.edited(example, "ab 1", 1, random));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("comparators")
    void copesWithTheLongestValues(String name) {
        List<String> first = Texts.longest(1);
        List<String> second = Texts.longest(2);
        for (Comparison comparison : variants(name)) {
            for (int i = 0; i < first.size(); i++) {
                check(comparison, shaped(name, first.get(i), "1"), shaped(name, second.get(i), "1"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("comparators")
    void keepsDifferentNamesInOtherScriptsApart(String name) {
        Comparison comparison = Classes.fuzzy().comparator(name, "");
        for (List<String> pair : List.of(
                List.of("иван", "пётр"), List.of("李明华", "王芳"), List.of("محمد", "فاطمة"), List.of("иван j", "пётр j"))) {
            boolean sharesHalfItsWords =
                    name.equals("DistinctWordsComparator") && pair.get(0).endsWith("j");
            assertThat(comparison.matches(
                            shaped(name, pair.get(0), pair.get(0)), shaped(name, pair.get(1), pair.get(1))))
                    .as(pair.toString())
                    .isEqualTo(name.equals("AlwaysTrueComparator") || sharesHalfItsWords);
        }
    }

    private static void check(Comparison comparison, String first, String second) {
        Object a = comparison.prepare().apply(first);
        Object b = comparison.prepare().apply(second);
        if (a != null && b != null) {
            assertThat(comparison.test().test(a, b))
                    .as("%s and %s", first, second)
                    .isEqualTo(comparison.test().test(b, a));
            assertThat(comparison.score().applyAsDouble(a, b))
                    .as("%s and %s", first, second)
                    .isBetween(0.0, 1.0)
                    .isEqualTo(comparison.score().applyAsDouble(b, a));
        }
    }

    private static List<Comparison> variants(String name) {
        Comparison plain = Classes.exact().comparator(name, "");
        return List.of(plain, Classes.fuzzy().comparator(name, EVERY_OPTION));
    }

    private static String shaped(String name, String value, String secondMember) {
        return isMulti(name) ? value + " / " + secondMember : value;
    }

    private static boolean isMulti(String name) {
        return MatchClasses.builtIn().catalog().find(name).orElseThrow().kind() == MultiComparator.KIND;
    }
}
