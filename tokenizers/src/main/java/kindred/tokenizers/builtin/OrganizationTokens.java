package kindred.tokenizers.builtin;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.text.Phonetic;
import kindred.cleansers.text.Words;
import kindred.cleansers.words.NoiseWords;
import kindred.tokenizers.Tokenizer;

/** A name's tokens: all its words, each pair of its telling words and, where the subclass says so, each of those alone. */
abstract class OrganizationTokens implements Tokenizer {
    private final NoiseWords noise;
    private final boolean fuzzy;

    OrganizationTokens(String noiseDictionary, ClassContext context) {
        noise = NoiseWords.named(noiseDictionary, context);
        fuzzy = context.fuzzy();
    }

    abstract String reduce(String word);

    abstract boolean wordsStandAlone(int tellingWords, boolean hadNoise);

    @Override
    public final Set<String> tokens(String value) {
        List<String> words = Words.of(value).stream()
                .filter(word -> !word.codePoints().allMatch(Character::isDigit))
                .toList();
        if (words.isEmpty()) {
            return Tokens.one(ExactMatchToken.of(value));
        }
        SortedSet<String> all = new TreeSet<>();
        SortedSet<String> telling = new TreeSet<>();
        boolean hadNoise = false;
        for (String word : words) {
            String key = fuzzy ? Phonetic.METAPHONE.code(reduce(word)) : reduce(word);
            all.add(key);
            if (noise.contains(word)) {
                hadNoise = true;
            } else {
                telling.add(key);
            }
        }
        Set<String> tokens = Tokens.of(Tokens.phrase(all));
        tokens.addAll(Tokens.subsets(List.copyOf(telling.isEmpty() ? all : telling), 2, "-"));
        if (wordsStandAlone(telling.size(), hadNoise)) {
            tokens.addAll(telling);
        }
        return Tokens.limited(tokens);
    }
}
