package kindred.pipeline.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Words;
import kindred.engine.probabilistic.Edits;
import kindred.engine.probabilistic.Nicknames;

/** The words of names, and how alike two words or two names are, from 0 to 1. */
public final class NameWords {
    /** What a name is worth when survivorship has passed over a part of it. */
    public static final double NOT_OPERATIONAL = 0.95;

    static final int MOST_EDITS = 2;

    private static final int MOST_WORDS = 24;
    private static final int LONGEST_WORD = 100;
    private static final int WEIGHT = 10;
    private static final int MINOR_WEIGHT = 4;
    private static final double NICKNAME = 0.8;
    private static final double INITIAL = 0.6;
    private static final double OTHER_ORDER = 0.98;
    private static final double OTHER_SPACING = 0.97;
    private static final Pattern APOSTROPHE = Pattern.compile("['’ʼ`´]");
    private static final Set<String> MINOR =
            Dictionaries.BUILT_IN.entries("internationalOrganizationName").orElseThrow().stream()
                    .map(Latin::fold)
                    .collect(Collectors.toUnmodifiableSet());

    private record Pairing(int first, int second, double similarity) {}

    private NameWords() {}

    /** Without case and accents. */
    public static String fold(String text) {
        return Latin.fold(text.strip().toLowerCase(Locale.ROOT));
    }

    /** The distinct words, folded. {@code O'Neil} is one word, and so is {@code I.B.M.} */
    public static List<String> of(String name) {
        List<String> words = new ArrayList<>();
        boolean spelling = false;
        for (String word : Words.of(fold(APOSTROPHE.matcher(name).replaceAll("")))) {
            boolean letter = word.length() == 1 && Character.isLetter(word.charAt(0));
            String whole = letter && spelling ? words.remove(words.size() - 1) + word : word;
            words.add(whole.substring(0, Math.min(whole.length(), LONGEST_WORD)));
            spelling = letter;
        }
        return words.size() < 2
                ? words
                : words.stream().distinct().limit(MOST_WORDS).toList();
    }

    /** Initials and words such as "Ltd" count less. */
    static int weight(String word) {
        return word.length() == 1 || MINOR.contains(word) ? MINOR_WEIGHT : WEIGHT;
    }

    static int weight(List<String> words) {
        return words.stream().mapToInt(NameWords::weight).sum();
    }

    /** The typos that are forgiven between two words, the longer of which has this length. */
    static int edits(int length) {
        return length < 3 ? 0 : length < 6 ? 1 : MOST_EDITS;
    }

    /** Above 0 for words that are equal, a typo or two apart, nicknames, or of which one begins the other. */
    public static double similarity(String one, String other) {
        if (one.equals(other)) {
            return 1;
        }
        int shorter = Math.min(one.length(), other.length());
        int longer = Math.max(one.length(), other.length());
        double best = Collections.disjoint(Nicknames.bases(one), Nicknames.bases(other)) ? 0 : NICKNAME;
        if (one.startsWith(other) || other.startsWith(one)) {
            best = Math.max(best, shorter == 1 ? INITIAL : 0.4 + 0.5 * shorter / longer);
        }
        for (int edits = 1; edits <= edits(longer); edits++) {
            if (Edits.within(one, other, edits)) {
                return Math.max(best, 1 - (double) edits / (longer + 1));
            }
        }
        return best;
    }

    /** How much of {@code part} is found among {@code words}. */
    public static double coverage(List<String> part, List<String> words) {
        return part.stream()
                .mapToDouble(one -> words.stream()
                        .mapToDouble(other -> similarity(one, other))
                        .max()
                        .orElse(0))
                .average()
                .orElse(0);
    }

    /** The weighted share of the two names' words that have a partner in the other. Only equal names reach 1. */
    public static double likeness(List<String> one, List<String> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return 0;
        }
        if (one.equals(other)) {
            return 1;
        }
        List<String> first = joined(one, other);
        List<String> second = joined(other, one);
        boolean respaced = first.size() + second.size() < one.size() + other.size();
        return Math.min(respaced ? OTHER_SPACING : OTHER_ORDER, paired(first, second));
    }

    /** With those neighbours made one word that are one in {@code model}: "Mc Donald" beside "McDonald". */
    private static List<String> joined(List<String> words, List<String> model) {
        List<String> joined = new ArrayList<>(words);
        for (int i = joined.size() - 2; i >= 0; i--) {
            if (model.contains(joined.get(i) + joined.get(i + 1))) {
                joined.set(i, joined.get(i) + joined.remove(i + 1));
            }
        }
        return joined;
    }

    private static double paired(List<String> first, List<String> second) {
        List<Pairing> pairings = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                pairings.add(new Pairing(i, j, similarity(first.get(i), second.get(j))));
            }
        }
        pairings.sort(Comparator.comparingDouble(pairing -> -pairing.similarity));
        boolean[] taken = new boolean[first.size() + second.size()];
        double shared = 0;
        for (Pairing pairing : pairings) {
            if (!taken[pairing.first] && !taken[first.size() + pairing.second]) {
                taken[pairing.first] = true;
                taken[first.size() + pairing.second] = true;
                shared += pairing.similarity * (weight(first.get(pairing.first)) + weight(second.get(pairing.second)));
            }
        }
        return shared / (weight(first) + weight(second));
    }
}
