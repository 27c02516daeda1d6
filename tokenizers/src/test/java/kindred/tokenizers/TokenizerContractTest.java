package kindred.tokenizers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.cleansers.plugin.Parameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered token class must do. Tokens are stored, so the examples also pin them. */
class TokenizerContractTest {
    private static final String EVERY_OPTION = """
            'threshold':2, 'useStemmer':true, 'useSoundex':true, 'splitByWordsBoundaries':true, 'toleranceLevel':10,
            'maxDistance':4, 'size':1, 'similarityThreshold':0.1, 'distance_miles':0.001, 'groups':[
              {'pattern':'[0-9]+','acceptEmpty':true}, {'className':'DistinctWordsMatchToken'}, {'className':'FuzzyTextMatchToken'}]""";

    static Stream<String> tokenizers() {
        return Stream.concat(Classes.names(Tokenizer.KIND).stream(), Classes.names(MultiTokenizer.KIND).stream());
    }

    @ParameterizedTest
    @MethodSource("tokenizers")
    void agreesWithItsExample(String name) {
        List<String> example = Manual.quoted(Manual.example(name));
        assertThat(Classes.fuzzy().tokens(name, "", example.get(0)))
                .containsExactlyInAnyOrderElementsOf(example.subList(1, example.size()));
    }

    @ParameterizedTest
    @MethodSource("tokenizers")
    void givesFewAndRepeatableTokensOnAnyText(String name) {
        Random random = new Random(21);
        List<String> values = new ArrayList<>(List.of("", "∅ / ∅", "90 / 180", "-90 / -180", "a / ∅"));
        for (int i = 0; i < 400; i++) {
            values.add(Texts.random(random) + (i % 2 == 0 ? "" : " / " + Texts.random(random)));
        }
        for (var tokenizer : variants(name)) {
            assertThat(values)
                    .allSatisfy(value -> assertThat(checked(tokenizer, value)).isEqualTo(checked(tokenizer, value)));
        }
    }

    @ParameterizedTest
    @MethodSource("tokenizers")
    void copesWithTheLongestValues(String name) {
        variants(name).forEach(tokenizer -> Texts.longest(3).forEach(value -> checked(tokenizer, value)));
    }

    /** Empty if the class declared that there would be too many. */
    private static Optional<Set<String>> checked(Function<String, Set<String>> tokenizer, String value) {
        try {
            Set<String> tokens = tokenizer.apply(value);
            assertThat(tokens).as(value).doesNotContain("").hasSizeLessThanOrEqualTo(TooManyTokensException.LIMIT);
            return Optional.of(tokens);
        } catch (TooManyTokensException e) {
            return Optional.empty();
        }
    }

    private static List<Function<String, Set<String>>> variants(String name) {
        return List.of(
                Classes.exact().tokenizer(name, Parameters.NONE),
                Classes.fuzzy().tokenizer(name, Classes.parameters(EVERY_OPTION)));
    }
}
