package kindred.cleansers.words;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.regex.BoundedRegex;
import kindred.cleansers.regex.Replacement;
import kindred.cleansers.regex.StepBudget;
import kindred.cleansers.text.Phonetic;
import kindred.cleansers.text.Stemmer;
import kindred.cleansers.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** Cuts a value into words and reduces them, as the {@code DistinctWords…} and {@code Custom…} classes are told. */
public final class WordPipeline {
    public static final List<String> PARAMETERS = List.of(
            "pattern",
            "wordReplacements",
            "splitByWordsBoundaries",
            "transliterate",
            "transliterateCommand",
            "useStemmer",
            "noiseDictionary",
            "useNoiseIfEmpty",
            "useSoundex");

    private static final int MOST_REPLACEMENTS = 10;

    private final BoundedRegex pattern;
    private final List<Replacement> replacements;
    private final boolean split;
    private final @Nullable Transliteration transliteration;
    private final TextNormalizer normalizer;
    private final boolean stem;
    private final NoiseWords noise;
    private final boolean keepOnlyNoise;
    private final boolean soundex;

    public WordPipeline(Parameters parameters, String defaultPattern, ClassContext context) {
        // Configurations write \W+ to name the separator; matching it would keep only the separators.
        String regex =
                parameters.text("pattern").filter(text -> !text.isEmpty()).orElse(defaultPattern);
        pattern = regex("pattern", regex.equals("\\W+") ? "\\w+" : regex);
        replacements = replacements(parameters.list("wordReplacements"));
        split = parameters.flag("splitByWordsBoundaries", false);
        transliteration = parameters.flag("transliterate", false)
                ? new Transliteration(parameters, "transliterateCommand")
                : null;
        normalizer = context.normalizer();
        stem = parameters.flag("useStemmer", false);
        noise = parameters
                .word("noiseDictionary")
                .map(name -> stem
                        ? NoiseWords.named(name, context, "stems", Stemmer::stem)
                        : NoiseWords.named(name, context))
                .orElse(NoiseWords.NONE);
        keepOnlyNoise = parameters.flag("useNoiseIfEmpty", true);
        soundex = parameters.flag("useSoundex", false);
    }

    /** The words in their order, with repeats. */
    public List<String> words(String value) {
        StepBudget budget = new StepBudget(value, 1 + replacements.size());
        List<String> words = new ArrayList<>();
        for (String match : pattern.findAll(value, budget)) {
            String replaced = match;
            for (Replacement replacement : replacements) {
                replaced = replacement.apply(replaced, budget);
            }
            for (String part : split ? atWordBoundaries(replaced) : List.of(replaced)) {
                String word = normalizer.normalize(transliteration == null ? part : transliteration.apply(part));
                if (!word.isEmpty()) {
                    words.add(stem ? Stemmer.stem(word) : word);
                }
            }
        }
        List<String> kept = keepOnlyNoise ? noise.reduce(words) : noise.removeFrom(words);
        return soundex ? kept.stream().map(Phonetic.SOUNDEX::code).toList() : kept;
    }

    private static List<String> atWordBoundaries(String text) {
        BreakIterator boundaries = BreakIterator.getWordInstance(ULocale.ROOT);
        boundaries.setText(text);
        List<String> parts = new ArrayList<>();
        int start = boundaries.first();
        for (int end = boundaries.next(); end != BreakIterator.DONE; end = boundaries.next()) {
            if (boundaries.getRuleStatus() >= BreakIterator.WORD_NONE_LIMIT) {
                parts.add(text.substring(start, end));
            }
            start = end;
        }
        return parts;
    }

    private static List<Replacement> replacements(List<Parameters> items) {
        if (items.size() > MOST_REPLACEMENTS) {
            throw new BadParameterException("wordReplacements", "must have at most " + MOST_REPLACEMENTS + " items");
        }
        return items.stream()
                .map(item -> new Replacement(
                        regex("wordReplacements", item.text("pattern").orElse("")),
                        item.text("replacement").orElse("")))
                .toList();
    }

    private static BoundedRegex regex(String parameter, String regex) {
        try {
            return new BoundedRegex(regex, true);
        } catch (IllegalArgumentException e) {
            throw new BadParameterException(parameter, "has a bad regex: " + e.getMessage());
        }
    }
}
