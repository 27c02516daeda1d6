package example;

import java.util.List;
import java.util.Set;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;
import kindred.cleansers.plugin.Parameters;
import kindred.comparators.ValueComparator;
import kindred.tokenizers.Tokenizer;

/** A plug-in with one class of each common kind. */
public final class ExampleClasses implements MatchClassProvider {
    @Override
    public List<MatchClass<?>> classes() {
        return List.of(
                ValueComparator.KIND
                        .define("PrefixComparator", (parameters, context) -> prefixComparator(parameters))
                        .withParameters("length")
                        .withTokenClass("PrefixMatchToken"),
                Tokenizer.KIND
                        .define("PrefixMatchToken", (parameters, context) -> prefixToken(parameters))
                        .withParameters("length"),
                MatchCleanser.KIND.define("LeadingZerosCleanser", () -> ExampleClasses::withoutLeadingZeros));
    }

    private static PrefixComparator prefixComparator(Parameters parameters) {
        return new PrefixComparator(parameters.integer("length", 1, 100, 5));
    }

    private static Tokenizer prefixToken(Parameters parameters) {
        PrefixComparator comparator = prefixComparator(parameters);
        return value -> {
            String prefix = comparator.prepare(value);
            return prefix == null ? Set.of() : Set.of(prefix);
        };
    }

    private static List<String> withoutLeadingZeros(String value) {
        return List.of(value.replaceFirst("^0+(?=.)", ""));
    }
}
