package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.Threshold;
import kindred.cleansers.words.WordPipeline;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** Enough words in common or, failing that and if {@code thresholdChars} is set, enough characters. */
final class DistinctWordsComparator implements ValueComparator<DistinctWordsComparator.Text> {
    static final MatchClass<?> CLASS = KIND.define("DistinctWordsComparator", DistinctWordsComparator::new)
            .withParameters(WordPipeline.PARAMETERS)
            .withParameters("threshold", "thresholdChars", "sortWords")
            .withKeys("substringComparison", List.of("enabled", "weightStrategy", "fixedWeight", "lengthThreshold"))
            .withKeys(
                    "wordDistance",
                    List.of("enabled", "weightStrategy", "wordLengthThreshold", "smallWordWeight", "largeWordWeight"))
            .withTokenClass("DistinctWordsMatchToken", given -> given.without(List.of("sortWords")));

    private static final CharacterCounts UNCOUNTED = new CharacterCounts(List.of());

    private final WordPipeline pipeline;
    private final Threshold words;
    private final @Nullable Threshold characters;
    private final NearWords nearWords;

    record Text(WordSet words, CharacterCounts characters) {}

    private DistinctWordsComparator(Parameters parameters, ClassContext context) {
        pipeline = new WordPipeline(parameters, "\\w+", context);
        words = Threshold.readShare(parameters, "threshold").orElse(Threshold.percent(50));
        characters = Threshold.readShare(parameters, "thresholdChars").orElse(null);
        nearWords = new NearWords(parameters);
    }

    @Override
    public Text prepare(String value) {
        List<String> found = pipeline.words(value);
        return new Text(new WordSet(value, found), characters == null ? UNCOUNTED : new CharacterCounts(found));
    }

    @Override
    public boolean matches(Text first, Text second) {
        if (first.words.size() == 0 || second.words.size() == 0) {
            return false;
        }
        if (Scores.reaches(common(first, second), words.shareOf(largerSize(first, second)))) {
            return true;
        }
        int total = first.characters.largerTotal(second.characters);
        return characters != null
                && total > 0
                && Scores.reaches(first.characters.overlap(second.characters), characters.shareOf(total));
    }

    @Override
    public double relevance(Text first, Text second) {
        double byWords = common(first, second) / Math.max(1, largerSize(first, second));
        int total = first.characters.largerTotal(second.characters);
        return total == 0 ? byWords : Math.max(byWords, (double) first.characters.overlap(second.characters) / total);
    }

    private double common(Text first, Text second) {
        return first.words.common(second.words) + nearWords.weight(first.words, second.words);
    }

    private static int largerSize(Text first, Text second) {
        return Math.max(first.words.size(), second.words.size());
    }
}
