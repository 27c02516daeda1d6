package kindred.tokenizers.builtin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.WordGroup;
import kindred.comparators.ValueComparator;
import kindred.tokenizers.Tokenizer;

/** One of the {@code groups} of {@link CustomMatchToken}. */
final class TokenGroup {
    private final WordGroup words;
    private final Tokenizer inner;
    private final String delimiter;
    private final int limit;
    private final boolean acceptEmpty;

    TokenGroup(Parameters settings, ClassContext context) {
        Optional<MatchClass<?>> comparator = settings.word("comparatorClassName")
                .filter(name -> !settings.has("className"))
                .map(name -> context.classes().get(ValueComparator.KIND, name));
        String name = settings.word("className")
                .or(() -> comparator.flatMap(MatchClass::defaultTokenClass))
                .orElse("ExactMatchToken");
        MatchClass<Tokenizer> innerClass = context.classes().get(Tokenizer.KIND, name);
        words = new WordGroup(settings, innerClass, settings.flag("sortWords", true), context);
        Parameters given = words.innerParameters();
        inner = innerClass.create(
                comparator.map(found -> found.defaultTokenParameters(given)).orElse(given), context);
        delimiter = WordGroup.delimiter(settings, "tokenDelimiter", "-");
        limit = limit(settings, "groupTokenLimit");
        acceptEmpty = settings.flag("acceptEmpty", false);
    }

    /** 0 and -1 mean no limit, as absence does. */
    static int limit(Parameters parameters, String name) {
        int limit = parameters.integer(name, -1, Integer.MAX_VALUE, 0);
        return limit <= 0 ? Integer.MAX_VALUE : limit;
    }

    boolean makesTokens() {
        return inner.makesTokens();
    }

    /** Sorted. An accepted empty group gives one empty part. */
    List<String> parts(String value) {
        String text = words.extract(value);
        Set<String> tokens = text.isEmpty() ? Set.of() : inner.tokens(text);
        if (tokens.isEmpty() && acceptEmpty) {
            return List.of("");
        }
        return tokens.stream()
                .map(token -> token.replace(" ", delimiter))
                .distinct()
                .sorted()
                .limit(limit)
                .toList();
    }
}
