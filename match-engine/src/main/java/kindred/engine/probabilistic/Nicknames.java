package kindred.engine.probabilistic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Words;

/** The built-in given names, each with the base names of the dictionary rows that hold it. */
public final class Nicknames {
    private static final Map<String, List<String>> BASES = read();

    private Nicknames() {}

    /** Empty for a word that is no known given name. */
    public static List<String> bases(String name) {
        return BASES.getOrDefault(name, List.of());
    }

    private static Map<String, List<String>> read() {
        Map<String, SortedSet<String>> found = new HashMap<>();
        for (String row :
                Dictionaries.BUILT_IN.entries("SynonymFirstNamesNA_2020-09-01").orElseThrow()) {
            List<String> names = Stream.of(Latin.fold(row).split(",", -1))
                    .map(Words::lettersAndDigits)
                    .toList();
            names.forEach(
                    name -> found.computeIfAbsent(name, key -> new TreeSet<>()).add(names.get(0)));
        }
        Map<String, List<String>> bases = new HashMap<>();
        found.forEach((name, all) -> bases.put(name, List.copyOf(all)));
        return bases;
    }
}
