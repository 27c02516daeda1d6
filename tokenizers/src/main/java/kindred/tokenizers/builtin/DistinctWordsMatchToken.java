package kindred.tokenizers.builtin;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.Threshold;
import kindred.cleansers.words.WordPipeline;
import kindred.tokenizers.Tokenizer;
import kindred.tokenizers.TooManyTokensException;

/** Every subset of the words that is large enough to meet {@code threshold}. */
final class DistinctWordsMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("DistinctWordsMatchToken", DistinctWordsMatchToken::new)
            .withParameters(WordPipeline.PARAMETERS)
            .withParameters("threshold", "sortWords", "thresholdChars");

    private static final double ROUNDING = 1e-9;

    private final WordPipeline pipeline;
    private final Threshold threshold;
    private final boolean sort;

    private DistinctWordsMatchToken(Parameters parameters, ClassContext context) {
        pipeline = new WordPipeline(parameters, "\\w+", context);
        threshold = Threshold.readShare(parameters, "threshold").orElse(Threshold.percent(50));
        sort = parameters.flag("sortWords", true);
    }

    @Override
    public Set<String> tokens(String value) {
        List<String> found = pipeline.words(value);
        List<String> words = List.copyOf(sort ? new TreeSet<>(found) : new LinkedHashSet<>(found));
        int smallest = Math.max(1, (int) Math.ceil(threshold.shareOf(words.size()) - ROUNDING));
        if (!threshold.percent()) {
            return new LinkedHashSet<>(Tokens.subsets(words, smallest, "-"));
        }
        // A longer value needs a larger share of these words, so the larger sizes are tokens too, as far as they fit.
        Set<String> tokens = new LinkedHashSet<>();
        for (int size = words.size();
                size >= smallest && tokens.size() + Tokens.choices(words.size(), size) <= TooManyTokensException.LIMIT;
                size--) {
            tokens.addAll(Tokens.subsets(words, size, "-"));
        }
        return tokens;
    }
}
