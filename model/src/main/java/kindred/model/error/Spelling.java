package kindred.model.error;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the known name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** Reads like {@code unknown attribute 'Surnme'; the nearest known name is 'Surname'}. */
    public static String unknown(String kind, String name, Collection<String> known) {
        return "unknown " + kind + " '" + shortened(name) + "'" + nearest(name, known);
    }

    /** A name that a client made up, cut to a length that a message can bear. */
    public static String shortened(String name) {
        return name.length() <= LONGEST_COMPARED ? name : name.substring(0, LONGEST_COMPARED) + "...";
    }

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
