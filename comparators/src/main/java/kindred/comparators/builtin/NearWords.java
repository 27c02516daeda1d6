package kindred.comparators.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Words;

/** What words that are not identical add to a count of common words: {@code substringComparison} and {@code wordDistance}. */
final class NearWords {
    /** With more pairs of leftover words than this, only identical words count. */
    private static final int MOST_PAIRS = 10_000;

    private final boolean substrings;
    private final boolean proportional;
    private final double substringWeight;
    private final int shortestSubstring;
    private final boolean edits;
    private final boolean byRelevance;
    private final int shortestLargeWord;
    private final double smallWeight;
    private final double largeWeight;

    private record Pair(int first, int second, double weight) {}

    NearWords(Parameters parameters) {
        Parameters substring = parameters.nested("substringComparison");
        substrings = substring.flag("enabled", false);
        proportional = isStrategy(substring, "proportional");
        substringWeight = substring.number("fixedWeight", 0, 1, 0.6);
        shortestSubstring = substring.integer("lengthThreshold", 0, 10_000, 3);
        Parameters distance = parameters.nested("wordDistance");
        edits = distance.flag("enabled", false);
        byRelevance = isStrategy(distance, "relevance");
        shortestLargeWord = distance.integer("wordLengthThreshold", 0, 10_000, 3);
        smallWeight = distance.number("smallWordWeight", 0, 1, 0.6);
        largeWeight = distance.number("largeWordWeight", 0, 1, 0.8);
    }

    private static boolean isStrategy(Parameters options, String usual) {
        return options.choice("weightStrategy", List.of(usual, "fixed"), usual).equals(usual);
    }

    /** Pairs the words that only one side has, heaviest pair first and each word once. */
    double weight(WordSet first, WordSet second) {
        if (!substrings && !edits) {
            return 0;
        }
        return first.precedes(second)
                ? greedy(only(first, second), only(second, first))
                : greedy(only(second, first), only(first, second));
    }

    private double greedy(List<String> left, List<String> right) {
        if ((long) left.size() * right.size() > MOST_PAIRS) {
            return 0;
        }
        List<int[]> rightPoints = right.stream().map(Words::codePoints).toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            int[] points = Words.codePoints(left.get(i));
            for (int j = 0; j < right.size(); j++) {
                double weight = Math.max(
                        substrings
                                ? asSubstring(left.get(i), right.get(j), points.length, rightPoints.get(j).length)
                                : 0,
                        edits ? asTypo(points, rightPoints.get(j)) : 0);
                if (weight > 0) {
                    pairs.add(new Pair(i, j, weight));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::weight).reversed());
        boolean[] leftUsed = new boolean[left.size()];
        boolean[] rightUsed = new boolean[right.size()];
        double total = 0;
        for (Pair pair : pairs) {
            if (!leftUsed[pair.first] && !rightUsed[pair.second]) {
                leftUsed[pair.first] = true;
                rightUsed[pair.second] = true;
                total += pair.weight;
            }
        }
        return total;
    }

    private double asSubstring(String a, String b, int lengthA, int lengthB) {
        int shorter = Math.min(lengthA, lengthB);
        if (shorter < shortestSubstring || !(a.contains(b) || b.contains(a))) {
            return 0;
        }
        return proportional ? (double) shorter / Math.max(lengthA, lengthB) : substringWeight;
    }

    private double asTypo(int[] a, int[] b) {
        boolean small = Math.min(a.length, b.length) < shortestLargeWord;
        double closeness = DynamicDamerauLevenshteinDistance.closeness(a, b);
        if (byRelevance || closeness == 0) {
            return small ? 0 : closeness;
        }
        return small ? smallWeight : largeWeight;
    }

    private static List<String> only(WordSet words, WordSet other) {
        return IntStream.range(0, words.size())
                .mapToObj(words::get)
                .filter(word -> !other.contains(word))
                .toList();
    }
}
