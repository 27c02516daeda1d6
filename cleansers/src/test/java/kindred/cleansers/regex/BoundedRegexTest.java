package kindred.cleansers.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.plugin.RegexLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BoundedRegexTest {
    private static final List<String> PIECES = List.of(
            "a", "b", "a", "b", ".", "(", "(", ")", ")", "(?:", "(?=", "(?!", "(?<=", "(?<n>", "(?>", "(?i)", "(?i:",
            "|", "?", "*", "+", "{2}", "{0,1}", "^", "$", "[", "[^", "]", "[ab]", "[)|]", "&&", "-", "\\b", "\\1",
            "\\k<n>", "\\z", "\\A", "\\)", "\\\\", "\\Q", "\\E", "\\p{L}", "\\x{61}", "\\w", "}");

    static Stream<String> runaways() {
        return Stream.of(
                "(.*a){30}b",
                "a*".repeat(30) + "b",
                "(a|a)+\\1b",
                "(|)".repeat(60) + "(?!)",
                "^?".repeat(60) + "(?!)",
                "\\A?".repeat(60) + "\\z",
                "()" + "\\1?".repeat(60) + "\\z",
                "(?:(?:(?:){9999}){9999}){9999}",
                "a{1}{2000000000}");
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void aRunawayEndsWithoutQuotingTheValue(String regex) {
        String value = "a".repeat(70) + "secret";
        assertThatThrownBy(() -> findAll(regex, value))
                .isInstanceOf(RegexLimitException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void aStackOverflowIsALimitToo() {
        assertThatThrownBy(() -> findAll("(?:a|bc)*", "a".repeat(200_000))).isInstanceOf(RegexLimitException.class);
    }

    @Test
    void replacementsCannotGrowAValueWithoutBound() {
        Replacement doubling = new Replacement(new BoundedRegex(".+", false), "$0$0");
        assertThatThrownBy(() -> {
                    StepBudget budget = new StepBudget("a", 40);
                    String text = "a";
                    for (int i = 0; i < 40; i++) {
                        text = doubling.apply(text, budget);
                    }
                })
                .isInstanceOf(RegexLimitException.class);
    }

    @Test
    void aLongDictionaryAndALongValueStayWithinTheBudget() {
        String value = "alder road ".repeat(930);
        Replacement line = new Replacement(new BoundedRegex("\\b(street|strt)\\b", false), "st");
        StepBudget budget = new StepBudget(value, 200);
        for (int i = 0; i < 200; i++) {
            assertThat(line.apply(value, budget)).isEqualTo(value);
        }
    }

    @Test
    void countingStepsChangesNoMatch() {
        Random random = new Random(9);
        int compared = 0;
        for (int i = 0; i < 60_000; i++) {
            String regex = random.ints(1 + random.nextInt(7), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            String text = random.ints(8, 0, 8)
                    .mapToObj(at -> "aabb )]A".substring(at, at + 1))
                    .collect(Collectors.joining());
            Optional<Pattern> plain = compile(regex);
            if (plain.isPresent()) {
                compared++;
                assertThat(findAll(regex, text))
                        .as("%s on %s", regex, text)
                        .isEqualTo(plain.get()
                                .matcher(text)
                                .results()
                                .map(MatchResult::group)
                                .filter(found -> !found.isEmpty())
                                .toList());
            }
        }
        assertThat(compared).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @CsvSource({"(a)(b), $2$1, ba-ba", "(a)b, $12$2$, a2$2$-a2$2$", "ab, \\$0, \\ab-\\ab", "(x)?ab, <$1>, <>-<>"})
    void onlyExistingGroupsAreSpecialInAReplacement(String regex, String template, String result) {
        assertThat(new Replacement(new BoundedRegex(regex, false), template).apply("ab-ab", new StepBudget("", 1)))
                .isEqualTo(result);
    }

    @Test
    void theCommentsFlagIsRefused() {
        assertThatThrownBy(() -> new BoundedRegex("(?x)a # [", false)).hasMessageContaining("(?x) is not supported");
    }

    private static Optional<Pattern> compile(String regex) {
        try {
            return Optional.of(Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }

    private static List<String> findAll(String regex, String text) {
        return new BoundedRegex(regex, false).findAll(text, new StepBudget(text, 1));
    }
}
