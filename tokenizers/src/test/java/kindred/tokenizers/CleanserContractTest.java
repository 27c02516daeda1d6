package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.text.TextNormalizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered cleanser must do. */
class CleanserContractTest {
    private static final String ITEMS = "'dictionaryItems':[{'regex':'([a-z])([0-9])','replacement':'$2 $1'}]";

    static List<String> cleansers() {
        return Classes.names(MatchCleanser.KIND);
    }

    @ParameterizedTest
    @MethodSource("cleansers")
    void agreesWithItsExample(String name) {
        List<String> example = Manual.quoted(Manual.example(name));
        if (name.equals("RegexpReplaceCleanser")) {
            Classes classes = Classes.uploading(Map.of("lines", String.join("\n", example)));
            assertThat(classes.cleanse(name, "'dictionary':'lines'", "Mount St. Ann"))
                    .containsExactly("mt st ann");
        } else {
            assertThat(Classes.fuzzy().cleanse(name, "", example.get(0))).isEqualTo(example.subList(1, example.size()));
        }
    }

    @ParameterizedTest
    @MethodSource("cleansers")
    void leavesAloneWhatItDoesNotKnow(String name) {
        assertThat(Classes.fuzzy().cleanse(name, ITEMS, "Zzyzx")).containsExactly("zzyzx");
    }

    @ParameterizedTest
    @MethodSource("cleansers")
    void addsTheOriginalOnRequestOnAnyText(String name) {
        var plain = Classes.fuzzy().cleanser(name, Classes.parameters(ITEMS));
        var keeping = Classes.fuzzy().cleanser(name, Classes.parameters(ITEMS + ",'keepOriginalValue':'true'"));
        Random random = new Random(22);
        List<String> values = new ArrayList<>(List.of("", "bob", "a1"));
        values.addAll(Texts.longest(4));
        Stream.generate(() -> Texts.random(random)).limit(300).forEach(values::add);
        for (String value : values) {
            Set<String> expected = new HashSet<>(plain.apply(value));
            expected.add(TextNormalizer.KEEP_DIACRITICS.normalize(value));
            assertThat(keeping.apply(value)).hasSameElementsAs(expected);
        }
    }
}
