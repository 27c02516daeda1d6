package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Map;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.RegexLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleansersTest {
    private static final String NAMES = "NameDictionaryCleanser";
    private static final String REGEX = "RegexpReplaceCleanser";

    @ParameterizedTest
    @CsvSource({
        "Peggy, Margaret, true",
        "Kathryn, Catherine, true",
        "Pepe, José, true",
        "Nacho, Ignacio, true",
        "Jeannot, Jean, true",
        "Sepp, Josef, true",
        "Jürgen, Juergen, true",
        "Al, Albert, true",
        "Al, Alfred, true",
        "Albert, Alfred, false",
        "John, Juan, false",
        "Daniel, Danielle, false",
        "Robert, Roberta, false"
    })
    void namesShareABaseOnlyWithinARow(String first, String second, boolean share) {
        var cleanser = Classes.exact().cleanser(NAMES, Parameters.NONE);
        assertThat(!Collections.disjoint(cleanser.apply(first), cleanser.apply(second)))
                .isEqualTo(share);
    }

    @Test
    void anUploadIsFoundUnderTheNameThatTheRuleGives() {
        Classes classes = Classes.uploading(Map.of("rdm/lookupTypes/Names", "Åke, Acke\r\n\r\nAxel;acke\n"));
        assertThat(classes.cleanse(NAMES, "'dictionary':'rdm/lookupTypes/Names'", "Acke"))
                .containsExactly("axel", "åke");
        assertThat(classes.cleanse(NAMES, "'dictionary':'rdm/lookupTypes/Names'", "Bob"))
                .containsExactly("bob");
        assertThat(classes.reports).isEmpty();
    }

    @Test
    void aMissingDictionaryIsReportedAndActsAsEmpty() {
        Classes classes = Classes.fuzzy();
        assertThat(classes.cleanse(NAMES, "'dictionary':'https://files.example/names.csv'", "Bob"))
                .containsExactly("bob");
        assertThat(classes.cleanse(REGEX, "'dictionary':'lines'", "Bob")).containsExactly("bob");
        assertThat(classes.tokens("DistinctWordsMatchToken", "'noiseDictionary':'words'", "Inc"))
                .containsExactly("inc");
        assertThat(classes.reports)
                .containsExactly("missing https://files.example/names.csv", "missing lines", "missing words");
    }

    @Test
    void badLinesAreSkippedAndReportedToEveryRuleThatUsesThem() {
        Classes classes = Classes.uploading(Map.of("lines", "a=>b\n\nno arrow\n =>x\n(=>x\n b=> c=>d  "));
        for (int rule = 0; rule < 2; rule++) {
            classes.reports.clear();
            assertThat(classes.cleanse(REGEX, "'dictionary':'lines'", "-a-")).containsExactly("- c=>d-");
            assertThat(classes.reports)
                    .containsExactly(
                            "lines:3 the line has no '=>'",
                            "lines:4 the pattern is empty",
                            "lines:5 the pattern is not a regex: Unclosed group near index 1");
        }
    }

    @Test
    void itemsRunUntrimmedAfterTheFile() {
        Classes classes = Classes.uploading(Map.of("lines", "a=>b"));
        String parameters = "'dictionary':'lines','dictionaryItems':[{'regex':' b','replacement':'c '}]";
        assertThat(classes.cleanse(REGEX, parameters, "a a.")).containsExactly("bc .");
    }

    @Test
    void aValueReplacedByNothingIsGone() {
        assertThat(Classes.exact().cleanse(REGEX, "'dictionaryItems':{'regex':'^n/a$'}", "N/A"))
                .isEmpty();
    }

    @Test
    void aRunawayRegexIsReportedByEveryClassThatTakesOne() {
        String value = "a".repeat(60);
        Classes classes = Classes.exact();
        assertThatThrownBy(() -> classes.cleanse(REGEX, "'dictionaryItems':{'regex':'(.*a){30}b'}", value))
                .isInstanceOf(RegexLimitException.class);
        assertThatThrownBy(() -> classes.tokens("DistinctWordsMatchToken", "'pattern':'(.*a){30}b'", value))
                .isInstanceOf(RegexLimitException.class);
        assertThatThrownBy(() -> classes.comparator(
                                "CustomComparator", "'groups':{'wordReplacements':{'pattern':'(.*a){30}b'}}")
                        .isMissing(value))
                .isInstanceOf(RegexLimitException.class);
    }

    @Test
    void transliterationFollowsItsCommandButNotWithoutBound() {
        String name = "TransliterateCleanser";
        assertThat(Classes.exact().cleanse(name, "'transliteratorCommand':'Any-Latin; Latin-ASCII'", "李明"))
                .containsExactly("li ming");
        assertThat(Classes.exact().cleanse(name, "'transliteratorCommand':'" + "Any-Hex;".repeat(20) + "'", "ann"))
                .containsExactly("ann");
    }
}
