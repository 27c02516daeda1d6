package kindred.cleansers;

import java.util.List;
import java.util.stream.Stream;

/** Adds a cleanser's input to its output. */
final class KeepingOriginals {
    private KeepingOriginals() {}

    static MatchCleanser around(MatchCleanser cleanser) {
        if (cleanser instanceof CombiningCleanser combiner) {
            return (CombiningCleanser) values -> union(combiner.combine(values), values);
        }
        return value -> union(cleanser.cleanse(value), List.of(value));
    }

    private static List<String> union(List<String> cleansed, List<String> originals) {
        if (originals.size() == 1 && cleansed.size() == 1) {
            return cleansed.equals(originals) ? originals : List.of(cleansed.get(0), originals.get(0));
        }
        return Stream.concat(cleansed.stream(), originals.stream()).distinct().toList();
    }
}
