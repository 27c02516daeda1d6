package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.config.EntityType;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.input.EntityParser;
import kindred.model.input.UnsavedEntity;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profiles;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleNode;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.tokenizers.MatchClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In every active group, a generated pair that satisfies the rule matches, and one that breaks an operand does not. */
class GeneratedPairsTest {
    @ParameterizedTest
    @ValueSource(strings = {"account360", "b2b", "b2c", "healthcare", "identity360"})
    void realConfiguration(String name) throws IOException {
        byte[] file = SharedData.read("configs/" + name + ".json");
        long start = System.nanoTime();
        Problems problems = new Problems();
        BusinessConfiguration configuration = ConfigurationParser.parse((ObjectNode) Json.read(file), problems);
        RuleBook book = RuleBook.compile(
                configuration,
                MatchingSettings.DEFAULTS,
                Lookups.NONE,
                Dictionaries.BUILT_IN,
                MatchClasses.builtIn(),
                problems);
        long millis = (System.nanoTime() - start) / 1_000_000;

        assertThat(problems.errors()).isEmpty();
        List<GroupStatus> inactive =
                book.groups().stream().filter(group -> !group.active()).toList();
        assertThat(inactive)
                .allMatch(group -> group.fault().contains("abstract")
                        || (configuration.incomplete() && group.fault().contains("base layer")));
        assertThat(book.groups())
                .anyMatch(GroupStatus::active)
                .allMatch(group -> group.missingDictionaries().isEmpty());
        int pairs = tryEveryGroup(book);
        System.out.printf(
                "%s: loaded in %d ms, %d groups, %d pairs%n",
                name, millis, book.groups().size(), pairs);
        inactive.forEach(group -> System.out.printf("  inactive: %s: %s%n", group.uri(), group.fault()));
    }

    @Test
    void everyFormOfRule() {
        Story story = Story.groups(
                "{type:'automatic', rule:{exact:['Last','Born','Home.Street','Home.Use'], exactOrAllNull:['Suffix'], fuzzy:['Nick']}}",
                "{rule:{or:[{exact:['TaxId']}, {exact:['Address.City','Address.Zip.Zip5'], notExact:['Email']}], not:{exact:['Middle']}}}",
                "{rule:{exact:['Ids.ID','configuration/sources'], in:[{uri:'Ids.Type', values:['NPI']}], notEquals:[{uri:'City', value:'Oslo'}]}}",
                "{negativeRule:{notExactSame:['TaxId'], or:{notFuzzySame:['First','Last']}}}",
                "{type:'automatic_grouping', rule:{multi:{uri:'P', attributes:['Address.Geo.Lat','Address.Geo.Lon']}, comparatorClasses:{mapping:[{attribute:'P', class:'ProximateGeoComparator'}]}}}",
                "{overrides:{attributesMapping:[{dataModelAttribute:'First', matchMethodAttribute:'Any'}]}, rule:{exact:['Latin'], cleanse:{cleanseAdapter:'TransliterateCleanser', mappings:[{attribute:'Any', cleanseAttribute:'Latin'}]}}}",
                "{type:'relevance_based', rule:{exact:['Last','Income'], multi:{uri:'M', attributes:['Zip','City']}, actionThresholds:{type:'auto_merge', threshold:0.9}}}");
        assertThat(story.rules().groups()).allMatch(GroupStatus::active);
        assertThat(tryEveryGroup(story.book())).isGreaterThan(30);
    }

    private static int tryEveryGroup(RuleBook book) {
        int pairs = 0;
        for (EntityType type : book.configuration().entityTypes().values()) {
            for (GroupStatus group : book.forType(type.name()).groups()) {
                pairs += group.active() ? new Trial(book, type, group).run() : 0;
            }
        }
        return pairs;
    }

    private record Trial(RuleBook book, EntityType type, GroupStatus group) {
        int run() {
            PairGenerator generator = new PairGenerator(book.configuration(), type, group.definition());
            boolean scored = group.definition().type().equals(MatchGroup.RELEVANCE_BASED);
            int pairs = 1;
            int broken = 0;
            for (List<RuleNode> way : generator.ways()) {
                PairGenerator.Pair good = generator.satisfying(way);
                assertThat(generator.expected(good))
                        .as("the generator satisfies %s", group.uri())
                        .isTrue();
                assertThat(evaluate(generator, good).holds())
                        .as("%s holds for %s", group.uri(), good)
                        .isTrue();
                if (group.makesPhrases()) {
                    assertThat(phrases(generator, good.first()))
                            .as(group.uri())
                            .isNotEmpty()
                            .containsAnyElementsOf(phrases(generator, good.second()));
                }
                pairs += 1 + way.size();
                PairGenerator.Pair bad = good;
                double earlier = 1;
                for (RuleNode operand : way) {
                    // A relevance rule is meant to forgive one operand, so its breaks add up.
                    bad = generator.breaking(scored ? bad : good, operand);
                    Inspection.Evaluation evaluation = evaluate(generator, bad);
                    if (scored) {
                        double score = evaluation
                                .trace()
                                .relevance(group.definition().rule())
                                .orElse(-1.0);
                        assertThat(score)
                                .as("%s without %s", group.uri(), operand)
                                .isLessThan(earlier);
                        assertThat(evaluation.holds())
                                .isEqualTo(group.definition().settings().thresholds().stream()
                                        .anyMatch(range -> score >= range.low() && score <= range.high()));
                        earlier = Math.max(score, 0);
                    } else {
                        assertThat(evaluation.holds())
                                .as("%s without %s", group.uri(), operand)
                                .isEqualTo(generator.expected(bad));
                    }
                    broken += evaluation.holds() ? 0 : 1;
                }
            }
            assertThat(broken).as("pairs that %s turns down", group.uri()).isPositive();
            assertThat(evaluate(generator, generator.allBroken()).holds())
                    .as(group.uri())
                    .isFalse();
            return pairs;
        }

        /** The traced result, once stored matching is seen to agree. */
        private Inspection.Evaluation evaluate(PairGenerator generator, PairGenerator.Pair pair) {
            Inspection first = inspect(generator, pair.first());
            Inspection second = inspect(generator, pair.second());
            Inspection.Evaluation evaluation = first.evaluate(group, second).orElseThrow();
            Verdict verdict = book.forType(type.name()).evaluate(first.document(), second.document());
            assertThat(verdict.hits().stream().anyMatch(hit -> hit.rule().uri().equals(group.uri())))
                    .isEqualTo(evaluation.holds()
                            && !evaluation.vetoes()
                            && group.definition().scope().internal());
            return evaluation;
        }

        private List<String> phrases(PairGenerator generator, Map<List<String>, String> side) {
            return inspect(generator, side).phrases().byGroup().getOrDefault(group.uri(), List.of());
        }

        private Inspection inspect(PairGenerator generator, Map<List<String>, String> side) {
            UnsavedEntity unsaved = new EntityParser(book.configuration(), SizeLimits.DEFAULTS)
                    .parse(generator.entity(side))
                    .toEntity(new Stamp("test", 1));
            Profiles profiles = new Profiles(book.configuration(), Lookups.NONE);
            return book.forType(type.name()).inspect(profiles.of(unsaved.entity(), unsaved.references(), 2));
        }
    }
}
