package kindred.benchmarks.people;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.engine.RuleBook;
import kindred.engine.TypeRules;
import kindred.model.config.ConfigurationParser;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.input.EntityParser;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profiles;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.tokenizers.MatchClasses;

/** The five-rule configuration under which every tenant of the benchmark runs. */
public final class Rules {
    private static final int SAMPLE = 10_000;

    private Rules() {}

    public static ObjectNode configuration() {
        try (InputStream in = requireNonNull(Rules.class.getResourceAsStream("configuration.json"))) {
            return (ObjectNode) Json.read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static RuleBook compile(Problems problems) {
        return RuleBook.compile(
                ConfigurationParser.parse(configuration(), problems),
                MatchingSettings.DEFAULTS,
                Lookups.NONE,
                Dictionaries.BUILT_IN,
                MatchClasses.builtIn(),
                problems);
    }

    /** The mean number of token phrases that the product's engine gives the first 10,000 records. */
    public static double tokensPerRecord(Population people) {
        RuleBook book = compile(new Problems());
        EntityParser parser = new EntityParser(book.configuration(), SizeLimits.DEFAULTS);
        Profiles profiles = new Profiles(book.configuration(), Lookups.NONE);
        TypeRules rules = book.forType("Person");
        return people.rows().stream()
                .limit(SAMPLE)
                .map(row -> parser.parse(Json.read(Entities.json(row))).toEntity(new Stamp("benchmark", 0)))
                .map(unsaved -> rules.document(profiles.of(unsaved.entity(), unsaved.references(), 0)))
                .mapToInt(document -> rules.phrases(document).hashes().length)
                .average()
                .orElseThrow();
    }
}
