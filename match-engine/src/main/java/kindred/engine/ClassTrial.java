package kindred.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.cleansers.CombiningCleanser;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.RegexLimitException;
import kindred.cleansers.text.TextNormalizer;
import kindred.comparators.ValueComparator;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.rule.ClassSpec;
import kindred.tokenizers.MatchClasses;
import kindred.tokenizers.MultiTokenizer;
import kindred.tokenizers.Tokenizer;
import kindred.tokenizers.TooManyTokensException;
import org.jspecify.annotations.Nullable;

/**
 * Runs match classes on bare texts, built and fed as rules build and feed them, with the built-in dictionaries. Every
 * method refuses a class that cannot be built, and a value on which a limit is exceeded.
 */
public final class ClassTrial {
    private static final TextNormalizer NORMALIZER = TextNormalizer.KEEP_DIACRITICS;

    private final ClassFactory factory;
    private final Problems problems;
    private final Faults faults;

    public record Likeness(boolean equal, double relevance) {}

    /** {@code problems} may already hold faults of the request; they are reported together. */
    public ClassTrial(MatchClasses classes, Problems problems) {
        this.factory = new ClassFactory(classes, Dictionaries.BUILT_IN, NORMALIZER);
        this.problems = problems;
        this.faults = new Faults(problems, false);
    }

    public Likeness compare(ClassSpec spec, boolean fuzzy, String first, String second) {
        Comparer comparer = new Comparer.OfTexts(required(factory.comparator(spec, fuzzy, null, faults)));
        return compare(comparer, normal(first), normal(second));
    }

    /** Each member has its comparator's spec, or null for the default, and one text or null on each side. */
    public Likeness compare(
            @Nullable ClassSpec spec,
            List<@Nullable ClassSpec> members,
            List<@Nullable String> first,
            List<@Nullable String> second) {
        List<ValueComparator<Object>> comparators = new ArrayList<>();
        for (ClassSpec member : members) {
            comparators.add(required(
                    factory.comparator(member == null ? ClassFactory.DEFAULT_COMPARATOR : member, true, null, faults)));
        }
        ClassSpec multi = spec == null ? ClassFactory.DEFAULT_MULTI_COMPARATOR : spec;
        Comparer comparer = new Comparer.OfTuples(required(factory.multiComparator(multi, comparators, faults)));
        List<@Nullable String> left = normal(first);
        List<@Nullable String> right = normal(second);
        boolean bothNull = Stream.concat(left.stream(), right.stream()).allMatch(Objects::isNull);
        return bothNull ? new Likeness(false, 0) : compare(comparer, left, right);
    }

    /** Gives each value's tokens, sorted. */
    public Function<String, List<String>> tokenizer(ClassSpec spec, boolean fuzzy) {
        Tokenizer tokenizer = required(factory.tokenizer(spec, ClassFactory.DEFAULT_COMPARATOR, fuzzy, null, faults));
        return value -> {
            String text = normal(value);
            return text == null ? List.of() : List.copyOf(new TreeSet<>(bounded(() -> tokenizer.tokens(text))));
        };
    }

    public List<String> tokens(
            @Nullable ClassSpec spec, List<@Nullable ClassSpec> members, List<@Nullable String> tuple) {
        List<Tokenizer> tokenizers = new ArrayList<>();
        for (ClassSpec member : members) {
            tokenizers.add(required(factory.tokenizer(member, ClassFactory.DEFAULT_COMPARATOR, false, null, faults)));
        }
        MultiTokenizer tokenizer =
                required(factory.multiTokenizer(spec, ClassFactory.DEFAULT_MULTI_COMPARATOR, tokenizers, faults));
        return List.copyOf(new TreeSet<>(bounded(() -> tokenizer.tokens(normal(tuple)))));
    }

    /** The output for each value. A cleanser that combines values gives all of them its one result. */
    public List<List<String>> cleanse(ClassSpec spec, List<String> values) {
        MatchCleanser cleanser = required(factory.cleanser(spec, faults));
        if (cleanser instanceof CombiningCleanser combiner) {
            List<String> texts = texts(values);
            return Collections.nCopies(
                    values.size(), texts.isEmpty() ? texts : texts(bounded(() -> combiner.combine(texts))));
        }
        return values.stream()
                .map(NORMALIZER::normalize)
                .map(text -> text.isEmpty() ? List.<String>of() : texts(bounded(() -> cleanser.cleanse(text))))
                .toList();
    }

    private static Likeness compare(Comparer comparer, @Nullable Object first, @Nullable Object second) {
        return bounded(() -> {
            Object left = first == null ? null : comparer.prepare(first);
            Object right = second == null ? null : comparer.prepare(second);
            return left == null || right == null
                    ? new Likeness(false, 0)
                    : new Likeness(comparer.matches(left, right), comparer.relevance(left, right));
        });
    }

    private <T> T required(Optional<T> built) {
        for (String name : faults.missingDictionaries()) {
            problems.error(
                    ErrorCode.BAD_VALUE,
                    "$",
                    "the dictionary '" + name + "' is not built in, and this call has no tenant");
        }
        for (GroupStatus.BadLine bad : faults.badLines()) {
            problems.error(
                    ErrorCode.BAD_DICTIONARY_LINE,
                    "$",
                    "line " + bad.line() + " of '" + bad.dictionary() + "': " + bad.fault());
        }
        problems.refuseOnError("The request");
        return built.orElseThrow();
    }

    private static <T> T bounded(Supplier<T> work) {
        try {
            return work.get();
        } catch (RegexLimitException | TooManyTokensException e) {
            throw new Refusal(ErrorCode.BAD_VALUE, "A limit was exceeded: " + e.getMessage());
        }
    }

    private static List<String> texts(List<String> values) {
        return values.stream()
                .map(NORMALIZER::normalize)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static List<@Nullable String> normal(List<@Nullable String> tuple) {
        List<@Nullable String> normal = new ArrayList<>();
        for (String value : tuple) {
            normal.add(value == null ? null : normal(value));
        }
        return normal;
    }

    private static @Nullable String normal(String value) {
        String text = NORMALIZER.normalize(value);
        return text.isEmpty() ? null : text;
    }
}
