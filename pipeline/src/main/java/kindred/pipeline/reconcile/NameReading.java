package kindred.pipeline.reconcile;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.pipeline.names.NameWords;
import org.jspecify.annotations.Nullable;

/**
 * Deals the words of a name out to the attributes that names are made of, since rules compare attributes. A like entity
 * shows which word is which, so "Lee, Ann" reads as "Ann Lee" does. No word is dropped: each may speak against a match.
 */
final class NameReading {
    private static final double LEAST_COVERAGE = 0.5;

    private NameReading() {}

    /**
     * The text of each part that gets any.
     *
     * @param given the ids of the parts that the query has as properties, which take only words that are like the model's
     */
    static Map<Property, String> of(String name, List<Property> parts, Set<String> given, @Nullable Golden model) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? Map.of() : Map.of(parts.get(0), name);
        }
        List<String> pieces = Stream.of(name.split("[\\s\\p{Z},]+", -1))
                .filter(piece -> !NameWords.of(piece).isEmpty())
                .toList();
        List<String> words = NameWords.of(name);
        List<List<String>> shown = parts.stream()
                .map(part -> model == null ? List.<String>of() : model.closest(part, words))
                .toList();
        int[] places = recognised(pieces, shown);
        boolean[] taken = new boolean[parts.size()];
        for (int part = 0; part < taken.length; part++) {
            int place = part;
            taken[part] = given.contains(parts.get(part).id())
                    || Arrays.stream(places).anyMatch(found -> found == place);
        }
        Map<Property, String> reading = new LinkedHashMap<>();
        for (int i = 0; i < places.length; i++) {
            if (places[i] < 0) {
                places[i] = vacancy(places, i, shown, taken);
                taken[places[i]] = true;
            }
            reading.merge(parts.get(places[i]), pieces.get(i), (before, piece) -> before + " " + piece);
        }
        return reading;
    }

    /** For each piece, the part whose words it is most like, or -1. Of equals, one that has no piece yet. */
    private static int[] recognised(List<String> pieces, List<List<String>> shown) {
        int[] places = new int[pieces.size()];
        int[] counts = new int[shown.size()];
        for (int i = 0; i < places.length; i++) {
            List<String> words = NameWords.of(pieces.get(i));
            double best = LEAST_COVERAGE;
            places[i] = -1;
            for (int part = 0; part < shown.size(); part++) {
                double coverage = NameWords.coverage(words, shown.get(part));
                if (coverage > best || (coverage == best && places[i] >= 0 && counts[places[i]] > counts[part])) {
                    best = coverage;
                    places[i] = part;
                }
            }
            if (places[i] >= 0) {
                counts[places[i]]++;
            }
        }
        return places;
    }

    /** A free part that the model has; else a free one between the piece's neighbours; else a neighbour's. */
    private static int vacancy(int[] places, int piece, List<List<String>> shown, boolean[] taken) {
        int before = piece == 0 ? -1 : places[piece - 1];
        int after = Arrays.stream(places, piece + 1, places.length)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(taken.length);
        return IntStream.concat(
                        IntStream.range(0, taken.length)
                                .filter(part -> !shown.get(part).isEmpty()),
                        IntStream.range(before + 1, after))
                .filter(part -> !taken[part])
                .findFirst()
                .orElse(before >= 0 ? before : after % taken.length);
    }
}
