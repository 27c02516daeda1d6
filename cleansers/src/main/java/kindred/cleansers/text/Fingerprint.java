package kindred.cleansers.text;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The keys by which OpenRefine clusters. A value without letters or digits is its own key. */
public final class Fingerprint {
    private Fingerprint() {}

    /** The distinct words without punctuation and accents, sorted. */
    public static String ofWords(String value) {
        List<String> words = Words.unpunctuated(Latin.fold(value));
        return words.isEmpty() ? value : String.join(" ", new TreeSet<>(words));
    }

    /** The distinct runs of {@code size} letters and digits, sorted. */
    public static String ofGrams(String value, int size) {
        return String.join("", grams(value, size));
    }

    public static SortedSet<String> grams(String value, int size) {
        String kept = Words.lettersAndDigits(Latin.fold(value));
        return kept.isEmpty() ? new TreeSet<>(Set.of(value)) : Words.grams(kept, size);
    }
}
