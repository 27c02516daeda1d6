package kindred.tokenizers;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kindred.cleansers.CombiningCleanser;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.ClassKind;
import kindred.cleansers.plugin.DictionaryListener;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.TextNormalizer;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;

/** Builds classes as the engine does, and runs them on raw text. */
final class Classes {
    private static final TextNormalizer NORMALIZER = TextNormalizer.KEEP_DIACRITICS;

    final List<String> reports = new ArrayList<>();
    private final ClassContext context;

    Classes(MatchClasses registry, Map<String, String> uploads, boolean fuzzy) {
        context = registry.context(Dictionaries.of(uploads), NORMALIZER, new DictionaryListener() {
                    @Override
                    public void missing(String dictionary) {
                        reports.add("missing " + dictionary);
                    }

                    @Override
                    public void badLine(String dictionary, int line, String fault) {
                        reports.add(dictionary + ":" + line + " " + fault);
                    }
                })
                .withFuzzy(fuzzy);
    }

    static Classes fuzzy() {
        return uploading(Map.of());
    }

    static Classes exact() {
        return new Classes(MatchClasses.builtIn(), Map.of(), false);
    }

    static Classes uploading(Map<String, String> uploads) {
        return new Classes(MatchClasses.builtIn(), uploads, true);
    }

    /** From JSON with single quotes and without the outer braces. */
    static Parameters parameters(String json) {
        try {
            return parameters(new ObjectMapper().readTree("{" + json.replace('\'', '"') + "}"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Parameters parameters(JsonNode json) {
        return Parameters.of(new ObjectMapper().convertValue(json, new TypeReference<Map<String, Object>>() {}));
    }

    static List<String> names(ClassKind<?> kind) {
        return MatchClasses.builtIn().catalog().all().stream()
                .filter(declared -> declared.kind() == kind)
                .map(MatchClass::name)
                .toList();
    }

    /** Members between slashes; ∅ is a missing one. */
    static List<String> tuple(String text) {
        return Arrays.stream(text.split(" / ", -1))
                .map(member -> member.equals("∅") ? null : NORMALIZER.normalize(member))
                .toList();
    }

    ClassContext context() {
        return context;
    }

    /** A comparator of values or, given their text as for {@link #tuple}, of tuples. */
    Comparison comparator(String name, Parameters parameters) {
        if (isKind(name, MultiComparator.KIND)) {
            return tuples(context.classes().get(MultiComparator.KIND, name).create(parameters, context));
        }
        var comparator = ValueComparator.erased(
                context.classes().get(ValueComparator.KIND, name).create(parameters, context));
        return new Comparison(
                text -> comparator.prepare(NORMALIZER.normalize(text)), comparator::matches, comparator::relevance);
    }

    Comparison comparator(String name, String parameters) {
        return comparator(name, parameters(parameters));
    }

    static Comparison tuples(MultiComparator<?> typed) {
        var comparator = MultiComparator.erased(typed);
        return new Comparison(text -> comparator.prepare(tuple(text)), comparator::matches, comparator::relevance);
    }

    Function<String, Set<String>> tokenizer(String name, Parameters parameters) {
        if (isKind(name, MultiTokenizer.KIND)) {
            MultiTokenizer tokenizer =
                    context.classes().get(MultiTokenizer.KIND, name).create(parameters, context);
            return text -> tokenizer.tokens(tuple(text));
        }
        Tokenizer tokenizer = context.classes().get(Tokenizer.KIND, name).create(parameters, context);
        return text -> tokenizer.tokens(NORMALIZER.normalize(text));
    }

    Set<String> tokens(String name, String parameters, String value) {
        return tokenizer(name, parameters(parameters)).apply(value);
    }

    Function<String, Set<String>> defaultTokenizer(String comparator, String parameters) {
        MatchClass<?> declared = context.classes().find(comparator).orElseThrow();
        return tokenizer(
                declared.defaultTokenClass().orElseThrow(), declared.defaultTokenParameters(parameters(parameters)));
    }

    /** A combiner gets the text's values as for {@link #tuple}. */
    Function<String, List<String>> cleanser(String name, Parameters parameters) {
        MatchCleanser cleanser = context.classes().get(MatchCleanser.KIND, name).create(parameters, context);
        return text -> (cleanser instanceof CombiningCleanser combiner
                        ? combiner.combine(tuple(text))
                        : cleanser.cleanse(NORMALIZER.normalize(text)))
                .stream().map(NORMALIZER::normalize).toList();
    }

    List<String> cleanse(String name, String parameters, String value) {
        return cleanser(name, parameters(parameters)).apply(value);
    }

    private boolean isKind(String name, ClassKind<?> kind) {
        return context.classes()
                .find(name)
                .filter(found -> found.kind() == kind)
                .isPresent();
    }
}
