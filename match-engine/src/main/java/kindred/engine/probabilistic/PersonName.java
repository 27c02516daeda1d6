package kindred.engine.probabilistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.cleansers.text.Words;

/** A person's whole name taken apart, from "Dr Ann B. Lee Jr" or "Lee, Ann B.". A lone word is a given name. */
record PersonName(List<String> given, List<String> middle, List<String> family, List<String> suffix) {
    private static final Set<String> TITLES = Set.of(
            "mr", "mrs", "ms", "miss", "mx", "dr", "prof", "rev", "sir", "dame", "herr", "frau", "mme", "phd", "esq");
    private static final Map<String, String> SUFFIXES =
            Map.of("jr", "jr", "jnr", "jr", "junior", "jr", "sr", "sr", "snr", "sr", "ii", "ii", "iii", "iii");
    private static final Set<String> PARTICLES =
            Set.of("van", "von", "de", "der", "den", "del", "della", "di", "da", "du", "la", "le", "st", "mc", "mac");

    static PersonName read(String text) {
        List<String> suffix = new ArrayList<>();
        int comma = text.indexOf(',');
        List<String> words = names(comma < 0 ? text : text.substring(0, comma), suffix);
        List<String> after = comma < 0 ? List.of() : names(text.substring(comma + 1), suffix);
        // After a whole name a comma brings a rank or a degree; after a family name it brings the given names.
        if (words.stream().filter(word -> !PARTICLES.contains(word)).count() < 2) {
            words.addAll(0, after);
        }
        int count = words.size();
        List<String> middle = count < 3
                ? List.of()
                : words.subList(1, count - 1).stream()
                        .filter(word -> !PARTICLES.contains(word))
                        .toList();
        return new PersonName(
                words.subList(0, Math.min(1, count)),
                middle,
                count < 2 ? List.of() : words.subList(count - 1, count),
                suffix.subList(0, Math.min(1, suffix.size())));
    }

    private static List<String> names(String text, List<String> suffix) {
        List<String> names = new ArrayList<>();
        for (String word : Words.unpunctuated(text.replace('.', ' '))) {
            if (SUFFIXES.containsKey(word)) {
                suffix.add(SUFFIXES.get(word));
            } else if (!TITLES.contains(word)) {
                names.add(word);
            }
        }
        return names;
    }
}
