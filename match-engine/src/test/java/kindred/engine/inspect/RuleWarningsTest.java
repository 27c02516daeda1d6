package kindred.engine.inspect;

import static kindred.engine.Story.rule;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;
import kindred.comparators.ValueComparator;
import kindred.engine.RuleBook;
import kindred.engine.Story;
import kindred.model.config.ConfigurationParser;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problem;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.MatchClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleWarningsTest {
    private static final Pattern VALUES = Pattern.compile("accepts '(.*)' and '(.*)', but");

    /** Only the last two characters count. */
    public static final class Endings implements MatchClassProvider, ValueComparator<String> {
        @Override
        public List<MatchClass<?>> classes() {
            return List.of(KIND.define("EndingComparator", (parameters, context) -> this));
        }

        @Override
        public String prepare(String value) {
            return value.substring(value.length() - 4).substring(2);
        }

        @Override
        public boolean matches(String first, String second) {
            return first.equals(second);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Last, SoundexComparator, ExactMatchToken",
        "First, DynamicDamerauLevenshteinDistance, ComplexPhoneticNameToken",
        "Middle, JaroWinklerComparator, SoundexTextMatchToken",
        "TaxId, PhoneNumberComparator, ExactNumberMatchToken",
        "Email, EmailComparator, TextMatchToken",
        "Born, DateComparator, ExactMatchToken",
        "Suffix, OrganizationNamesComparator, ExactMatchToken",
        "Last, SoundexComparator, PhoneNumberMatchToken"
    })
    void theTwoValuesMatchAndShareNoPhrase(String attribute, String comparator, String token) {
        Story story = rule(fuzzy(attribute, comparator, token));

        List<Problem> warnings = RuleWarnings.of(story.book());

        assertThat(warnings).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(ErrorCode.TOKEN_CLASS_TOO_STRICT);
            assertThat(warning.path()).isEqualTo("$.entityTypes[0].matchGroups[0].rule.fuzzy[0]");
        });
        Matcher values = VALUES.matcher(warnings.get(0).message());
        assertThat(values.find()).isTrue();
        String first = "{" + attribute + ":\"" + values.group(1) + "\"}";
        String second = "{" + attribute + ":\"" + values.group(2) + "\"}";
        story.matches(first, second);
        assertThat(Collections.disjoint(story.phrases(first), story.phrases(second)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Last, SoundexComparator, SoundexTextMatchToken",
        "Last, BasicStringComparator, FuzzyTextMatchToken",
        "Last, LevenshteinComparator, EditDistanceMatchToken",
        "TaxId, PhoneNumberComparator, PhoneNumberMatchToken",
        "Email, EmailComparator, EmailMatchToken",
        "Born, DateComparator, DateMatchToken"
    })
    void aTokenClassThatIsWideEnoughGetsNoWarning(String attribute, String comparator, String token) {
        assertThat(messages(rule(fuzzy(attribute, comparator, token)))).isEmpty();
    }

    @Test
    void namesTheComparatorsOwnTokenClassOnlyWhereItHelps() {
        assertThat(messages(rule(fuzzy("Last", "SoundexComparator", "ExactMatchToken"))))
                .containsExactly("ExactMatchToken is stricter than SoundexComparator on 'Last': the comparator accepts"
                        + " 'smith' and 'smyth', but they share no token, so this rule does not find them;"
                        + " SoundexTextMatchToken, the comparator's own token class, does");
        assertThat(messages(rule(fuzzy("Last", "AlwaysTrueComparator", "SoundexTextMatchToken"))))
                .singleElement()
                .asString()
                .endsWith("does not find them");
    }

    @Test
    void seesWhatTheRuleDoesBeforeAndBesideItsClasses() {
        String strict = "comparatorClass:'SoundexComparator', matchTokenClass:'ExactMatchToken'";
        assertThat(messages(rule("{fuzzy:['Last'], ignoreInToken:['Last'], " + strict + "}")))
                .isEmpty();
        assertThat(messages(rule("{not:{fuzzy:['Last']}, exactOrNull:['First'], " + strict + "}")))
                .isEmpty();
        assertThat(messages(rule("{fuzzy:['Last'], nullValues:[{uri:'Last', value:'smyth'}], " + strict + "}")))
                .singleElement()
                .asString()
                .contains("'smith' and 'smithe'");
        assertThat(messages(rule("""
                {multi:[{uri:'Names', attributes:['First','Last']}],
                 matchTokenClasses:{mapping:[{attribute:'Names', class:'ExactMultiToken'}]},
                 comparatorClasses:{mapping:[{attribute:'Names', class:'CrossMultiComparator'},
                  {attribute:'First', class:'SoundexComparator'}, {attribute:'Last', class:'SoundexComparator'}]}}"""))).singleElement().asString().contains("'martha / stephen' and 'marhta / steven'");
    }

    @Test
    void runsAPlugInAlsoIfItThrowsOnSomeSamples(@TempDir Path plugins) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(plugins.resolve("endings.jar"), Map.of("create", "true"))) {
            Path services = Files.createDirectories(jar.getPath("META-INF/services"));
            Files.writeString(services.resolve(MatchClassProvider.class.getName()), Endings.class.getName());
        }
        Problems problems = new Problems();
        RuleBook rules = RuleBook.compile(
                ConfigurationParser.parse(
                        rule(fuzzy("Last", "EndingComparator", "ExactMatchToken"))
                                .model(),
                        problems),
                MatchingSettings.DEFAULTS,
                Lookups.NONE,
                Dictionaries.BUILT_IN,
                MatchClasses.builtIn().withPlugins(plugins),
                problems);

        assertThat(RuleWarnings.of(rules))
                .singleElement()
                .satisfies(
                        warning -> assertThat(warning.message()).contains("EndingComparator", "'smith' and 'smyth'"));
    }

    @ParameterizedTest
    @CsvSource({
        "automatic, Home.Street, AddressLineComparator, true",
        "automatic, Middle, AddressLineComparator, true",
        "automatic, Home.Street, SoundexComparator, true",
        "automatic, Home.Street, StreetAddressComparator, false",
        "automatic, Address.City, SoundexComparator, false",
        "suspect, Home.Street, AddressLineComparator, false"
    })
    void warnsOfARuleThatWouldMergeNeighbours(String type, String attribute, String comparator, boolean warned) {
        Story story = Story.groups(
                "{type:'%s', rule:{fuzzy:['%s'], comparatorClass:'%s'}}".formatted(type, attribute, comparator));

        assertThat(RuleWarnings.of(story.book()).stream()
                        .anyMatch(warning -> warning.code() == ErrorCode.HOUSE_NUMBER_IGNORED))
                .isEqualTo(warned);
    }

    private static String fuzzy(String attribute, String comparator, String token) {
        return "{fuzzy:['%s'], comparatorClass:'%s', matchTokenClass:'%s'}".formatted(attribute, comparator, token);
    }

    private static List<String> messages(Story story) {
        return RuleWarnings.of(story.book()).stream().map(Problem::message).toList();
    }
}
