package kindred.comparators.builtin;

import java.util.Arrays;
import java.util.Collection;
import java.util.TreeSet;

/** The distinct words, grams or codes of a value, sorted so that two sets intersect in one pass. */
final class WordSet {
    private final String value;
    private final String[] words;

    WordSet(String value, Collection<String> words) {
        this.value = value;
        this.words = (words.size() < 2 ? words : new TreeSet<>(words)).toArray(new String[0]);
    }

    int size() {
        return words.length;
    }

    String get(int index) {
        return words[index];
    }

    boolean contains(String word) {
        return Arrays.binarySearch(words, word) >= 0;
    }

    /** A fixed order of two sets, for computations that would otherwise depend on which comes first. */
    boolean precedes(WordSet other) {
        return Arrays.compare(words, other.words) <= 0;
    }

    int common(WordSet other) {
        int common = 0;
        int i = 0;
        int j = 0;
        while (i < words.length && j < other.words.length) {
            int order = words[i].compareTo(other.words[j]);
            common += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return common;
    }

    double jaccard(WordSet other) {
        return jaccard(other, common(other));
    }

    /** Shared over all words. Without words, only identical values are alike. */
    double jaccard(WordSet other, double common) {
        if (size() == 0 || other.size() == 0) {
            return value.equals(other.value) ? 1 : 0;
        }
        return common / (size() + other.size() - common);
    }
}
