package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizersTest {
    @ParameterizedTest
    @CsvFileSource(resources = "tokens.txt", delimiter = '|', quoteCharacter = '"')
    void tokenizes(String name, String operator, String parameters, String value, String tokens) {
        Classes classes = operator.equals("fuzzy") ? Classes.fuzzy() : Classes.exact();
        assertThat(classes.tokens(name, Objects.toString(parameters, ""), value))
                .containsExactlyInAnyOrder(tokens == null ? new String[0] : tokens.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DistinctWordsMatchToken    | 'threshold':30
            OrganizationNameMatchToken | 'none':0
            CustomMatchToken           | 'groups':[{'className':'DistinctWordsMatchToken','classParams':{'threshold':1}},{'className':'DistinctWordsMatchToken','classParams':{'threshold':1}}]
            """)
    void reportsAValueThatWouldExplode(String name, String parameters) {
        assertThatThrownBy(() -> Classes.exact().tokens(name, parameters, words(60)))
                .isInstanceOf(TooManyTokensException.class);
    }

    @Test
    void aPercentageKeepsTheLargestSubsetsThatFit() {
        assertThat(Classes.exact().tokens("DistinctWordsMatchToken", "", words(60)))
                .hasSize(1 + 60);
        assertThat(Classes.exact().tokens("DistinctWordsMatchToken", "", words(10)))
                .hasSize(1 + 10 + 45 + 120 + 210 + 252);
    }

    @Test
    void aLimitIsAppliedBeforeAProductIsExpanded() {
        String group = "{'className':'DistinctWordsMatchToken','classParams':{'threshold':1}}";
        String parameters = "'limit':2,'groups':[" + String.join(",", Collections.nCopies(12, group)) + "]";
        assertThat(Classes.exact().tokens("CustomMatchToken", parameters, words(60)))
                .containsExactly("w10:".repeat(11) + "w10", "w10:".repeat(11) + "w11");
    }

    @Test
    void makingNoTokensDiffersFromFindingNone() {
        ClassContext context = Classes.exact().context();
        assertThat(Classes.names(Tokenizer.KIND))
                .filteredOn(name -> !context.classes()
                        .get(Tokenizer.KIND, name)
                        .create(Parameters.NONE, context)
                        .makesTokens())
                .containsExactly("NoMatchToken");
        assertThat(Classes.names(MultiTokenizer.KIND))
                .filteredOn(name -> !context.classes()
                        .get(MultiTokenizer.KIND, name)
                        .create(Parameters.NONE, context)
                        .makesTokens())
                .containsExactly("NoMultiToken");
    }

    @Test
    void aCrossTokenCombinesItsMembersTokens() {
        ClassContext context = Classes.exact().context();
        List<Tokenizer> members = List.of(value -> Set.of(value, "z"), value -> Set.of(value));
        MultiTokenizer cross = context.classes()
                .get(MultiTokenizer.KIND, "CrossMultiToken")
                .create(Parameters.NONE, context.withMembers(Tokenizer.KIND, members));
        assertThat(cross.tokens(List.of("a", "b"))).containsExactlyInAnyOrder("a:b", "b:z");
    }

    private static String words(int count) {
        return IntStream.range(10, 10 + count).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    }
}
