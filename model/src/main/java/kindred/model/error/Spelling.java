package kindred.model.error;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the known name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** A clause such as {@code "; the nearest known name is 'Surname'"}, or nothing when no name is known. */
    public static String nearest(String name, Collection<String> known) {
        String folded =
                name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return known.stream()
                .map(other -> Map.entry(distance.apply(folded, other.toLowerCase(Locale.ROOT)), other))
                .min(Map.Entry.<Integer, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .map(best -> "; the nearest known name is '" + best.getValue() + "'")
                .orElse("");
    }
}
