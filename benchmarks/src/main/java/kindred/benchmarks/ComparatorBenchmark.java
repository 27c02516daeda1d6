package kindred.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.benchmarks.people.Field;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Row;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.DictionaryListener;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.TextNormalizer;
import kindred.comparators.ValueComparator;
import kindred.tokenizers.MatchClasses;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * For JMH: whether two surnames or streets match, by a comparator and by Commons Text under the same bound. Half the
 * pairs are of one person. The comparator gets prepared values, as it does in the engine.
 */
@State(Scope.Benchmark)
@OperationsPerInvocation(ComparatorBenchmark.PAIRS)
public class ComparatorBenchmark {
    static final int PAIRS = 2_048;

    private record Pair<T>(T first, T second) {}

    @Param({"LevenshteinComparator", "DamerauLevenshteinDistance", "JaroWinklerComparator"})
    public String name = "";

    private List<Pair<String>> texts = List.of();
    private List<Pair<Object>> prepared = List.of();
    private BiPredicate<Object, Object> own = Object::equals;
    private BiPredicate<String, String> library = String::equals;

    @Setup
    public void prepare() {
        MatchClasses classes = MatchClasses.builtIn();
        ValueComparator<Object> comparator = ValueComparator.erased(classes.get(ValueComparator.KIND, name)
                .create(
                        Parameters.NONE,
                        classes.context(Dictionaries.BUILT_IN, TextNormalizer.KEEP_DIACRITICS, new NoDictionaries())
                                .withFuzzy(true)));
        own = comparator::matches;
        library = library(name);
        texts = pairs();
        prepared = texts.stream()
                .map(pair -> new Pair<>(
                        requireNonNull(comparator.prepare(pair.first)),
                        requireNonNull(comparator.prepare(pair.second))))
                .toList();
    }

    @Benchmark
    public int kindred() {
        return matches(prepared, own);
    }

    @Benchmark
    public int commonsText() {
        return matches(texts, library);
    }

    /** The pairs on which the two give the same answer. */
    long agreements() {
        return IntStream.range(0, PAIRS)
                .filter(i -> own.test(prepared.get(i).first, prepared.get(i).second)
                        == library.test(texts.get(i).first, texts.get(i).second))
                .count();
    }

    private static <T> int matches(List<Pair<T>> pairs, BiPredicate<T, T> test) {
        int matches = 0;
        for (Pair<T> pair : pairs) {
            matches += test.test(pair.first, pair.second) ? 1 : 0;
        }
        return matches;
    }

    private static BiPredicate<String, String> library(String name) {
        LevenshteinDistance levenshtein = new LevenshteinDistance(1);
        DamerauLevenshteinDistance one = new DamerauLevenshteinDistance(1);
        DamerauLevenshteinDistance two = new DamerauLevenshteinDistance(2);
        JaroWinklerSimilarity jaroWinkler = new JaroWinklerSimilarity();
        return switch (name) {
            case "LevenshteinComparator" -> (a, b) -> levenshtein.apply(a, b) >= 0;
            case "DamerauLevenshteinDistance" ->
                (a, b) -> (Math.max(a.length(), b.length()) <= 4 ? one : two).apply(a, b) >= 0;
            // The comparator forgives the last bits of rounding too.
            case "JaroWinklerComparator" -> (a, b) -> jaroWinkler.apply(a, b) >= 0.9 - 1e-9;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Neighbours in order of person, among people with two records. */
    private static List<Pair<String>> pairs() {
        List<Row> rows = Population.of(10_000, Population.SEED).rows().stream()
                .filter(row -> !row.get(Field.SURNAME).isEmpty()
                        && !row.get(Field.STREET).isEmpty())
                .collect(Collectors.groupingBy(Row::person, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(records -> records.size() > 1)
                .flatMap(records -> records.stream().limit(2))
                .toList();
        return IntStream.range(0, PAIRS)
                .mapToObj(i -> {
                    Field field = i % 4 < 2 ? Field.SURNAME : Field.STREET;
                    return new Pair<>(
                            rows.get(i).get(field).toLowerCase(Locale.ROOT),
                            rows.get(i + 1).get(field).toLowerCase(Locale.ROOT));
                })
                .toList();
    }

    private static final class NoDictionaries implements DictionaryListener {
        @Override
        public void missing(String dictionary) {
            throw new IllegalStateException(dictionary);
        }

        @Override
        public void badLine(String dictionary, int line, String fault) {
            throw new IllegalStateException(fault);
        }
    }
}
