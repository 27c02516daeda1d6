package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.UnknownClassException;
import kindred.cleansers.plugin.ValueKind;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatchClassesTest {
    private final MatchClasses classes = MatchClasses.builtIn();

    static List<MatchClass<?>> all() {
        return MatchClasses.builtIn().catalog().all();
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyClassIsInTheManualWithItsAliasesParametersAndTokenClass(MatchClass<?> declared) {
        List<String> row = Manual.row(declared.name());
        assertThat(Manual.quoted(row.get(0))).containsAll(declared.aliases());
        assertThat(declared.parameters())
                .allSatisfy(name -> assertThat(Manual.TEXT).contains("`" + name + "`"));
        declared.defaultTokenClass().ifPresent(name -> {
            assertThat(Manual.quoted(row.get(2))).containsExactly(name);
            assertThat(classes.catalog().find(name).orElseThrow().kind())
                    .isSameAs(declared.kind() == MultiComparator.KIND ? MultiTokenizer.KIND : Tokenizer.KIND);
        });
    }

    @Test
    void findsAClassUnderAnyPackageOrAlias() {
        assertThat(classes.get(ValueComparator.KIND, "com.reltio.match.comparator.ExactMatchComparator")
                        .name())
                .isEqualTo("BasicStringComparator");
    }

    @Test
    void tellsAMisspeltClassFromOneOfAnotherKind() {
        var misspelt = catchThrowableOfType(
                UnknownClassException.class, () -> classes.get(ValueComparator.KIND, "a.b.SoundxComparator"));
        assertThat(misspelt).hasMessageEndingWith("the nearest known name is 'SoundexComparator'");
        assertThat(misspelt.isOtherKind()).isFalse();

        var misplaced = catchThrowableOfType(
                UnknownClassException.class, () -> classes.get(Tokenizer.KIND, "SoundexComparator"));
        assertThat(misplaced).hasMessage("'SoundexComparator' is a comparator, not a token class");
        assertThat(misplaced.isOtherKind()).isTrue();
    }

    @Test
    void knowsWhatAClassAccepts() {
        var range = classes.get(ValueComparator.KIND, "RangeNumericComparator");
        assertThat(range.unknownParameters(Classes.parameters("'Threshold':1,'treshold':2")))
                .containsExactly("treshold");
        var custom = classes.get(ValueComparator.KIND, "CustomComparator");
        assertThat(custom.unknownParameters(Classes.parameters("'groups':[{'pattern':'a'},{'patern':'b'}]")))
                .containsExactly("groups.patern");
        assertThat(custom.unknownParameters(Classes.parameters("'groups':'digits'")))
                .isEmpty();
        assertThat(range.accepts(ValueKind.NUMBER)).isTrue();
        assertThat(range.accepts(ValueKind.BOOLEAN)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RangeNumericComparator       | 'threshold':'-1'                                   | threshold
            RangeNumericMatchToken       | 'threshold':'1e999999999'                          | threshold
            DistinctWordsComparator      | 'threshold':'120%'                                 | threshold
            DistinctWordsComparator      | 'pattern':'('                                      | pattern
            DistinctWordsComparator      | 'useStemmer':'yes'                                 | useStemmer
            DistinctWordsComparator      | 'wordDistance':{'weightStrategy':'best'}           | weightStrategy
            DistinctWordsMatchToken      | 'wordReplacements':[{'replacement':'x'}]           | wordReplacements
            DamerauLevenshteinDistance   | 'thresholds':[{'range':'7-3','maxDistance':1}]     | thresholds
            DamerauLevenshteinDistance   | 'thresholds':[{'range':'3-7'}]                     | thresholds
            JaroWinklerComparator        | 'similarityThreshold':90                           | similarityThreshold
            LevenshteinComparator        | 'maxDistance':1.5                                  | maxDistance
            ProximateGeoComparator       | 'distance_miles':11                                | distance_miles
            InternationalPhoneComparator | 'defaultRegion':'Germany'                          | defaultRegion
            CustomComparator             | 'groups':'digits'                                  | groups
            CustomComparator             | 'groups':[{'className':'CustomComparator'}]        | className
            CustomMatchToken             | 'combineBy':'zip'                                  | combineBy
            TransliterateCleanser        | 'transliteratorCommand':'Any-Klingon'              | transliteratorCommand
            NameDictionaryCleanser       | 'keepOriginalValue':[true,false]                   | keepOriginalValue
            """)
    void aBadValueNamesItsParameter(String name, String parameters, String culprit) {
        MatchClass<?> declared = classes.catalog().find(name).orElseThrow();
        assertThatThrownBy(() -> declared.create(
                        Classes.parameters(parameters), Classes.exact().context()))
                .isInstanceOf(BadParameterException.class)
                .hasMessageStartingWith("parameter '" + culprit + "' ");
    }
}
