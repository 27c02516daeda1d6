package kindred.pipeline.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kindred.engine.probabilistic.Edits;
import kindred.engine.probabilistic.Nicknames;

/** Distinct words, numbered in alphabetical order. Immutable. */
final class Vocabulary {
    /** The words of one length with the letters and the pairs of neighbours that each has, which rule out nearly all of them as typos. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Shelf(int[] numbers, long[] letters, long[] neighbours) {}

    private final String[] words;
    private final Map<Integer, Shelf> byLength = new HashMap<>();
    private final Map<String, List<Integer>> byBaseName = new HashMap<>();

    Vocabulary(Collection<String> distinct) {
        words = distinct.stream().sorted().toArray(String[]::new);
        Map<Integer, IntStream.Builder> lengths = new HashMap<>();
        for (int number = 0; number < words.length; number++) {
            lengths.computeIfAbsent(words[number].length(), length -> IntStream.builder())
                    .add(number);
            for (String base : Nicknames.bases(words[number])) {
                byBaseName.computeIfAbsent(base, absent -> new ArrayList<>()).add(number);
            }
        }
        lengths.forEach((length, builder) -> {
            int[] numbers = builder.build().toArray();
            long[] letters = Arrays.stream(numbers)
                    .mapToLong(number -> Edits.letters(words[number]))
                    .toArray();
            long[] neighbours = Arrays.stream(numbers)
                    .mapToLong(number -> Edits.neighbours(words[number]))
                    .toArray();
            byLength.put(length, new Shelf(numbers, letters, neighbours));
        });
    }

    int size() {
        return words.length;
    }

    String word(int number) {
        return words[number];
    }

    boolean has(String word) {
        return Arrays.binarySearch(words, word) >= 0;
    }

    IntStream beginningWith(String prefix) {
        return IntStream.range(place(prefix), place(prefix + Character.MAX_VALUE));
    }

    /** Every word whose {@link NameWords#similarity} to this one is above 0. */
    IntStream like(String word) {
        IntStream.Builder found = IntStream.builder();
        beginningWith(word).forEach(found);
        IntStream.range(1, word.length())
                .map(end -> Arrays.binarySearch(words, word.substring(0, end)))
                .filter(number -> number >= 0)
                .forEach(found);
        Nicknames.bases(word)
                .forEach(base -> byBaseName.getOrDefault(base, List.of()).forEach(found::add));
        for (int more = -NameWords.MOST_EDITS; more <= NameWords.MOST_EDITS; more++) {
            Shelf shelf = byLength.get(word.length() + more);
            int edits = NameWords.edits(word.length() + Math.max(0, more));
            if (shelf != null && Math.abs(more) <= edits) {
                addTypos(word, edits, shelf, found);
            }
        }
        return found.build().distinct();
    }

    private void addTypos(String word, int edits, Shelf shelf, IntStream.Builder found) {
        long letters = Edits.letters(word);
        long neighbours = Edits.neighbours(word);
        for (int i = 0; i < shelf.letters.length; i++) {
            // One test of both, since a branch that is often mistaken costs more than the arithmetic.
            int lost = Math.max(2 * Edits.lost(letters, shelf.letters[i]), Edits.lost(neighbours, shelf.neighbours[i]));
            if (lost <= 2 * edits && Edits.within(word, words[shelf.numbers[i]], edits)) {
                found.add(shelf.numbers[i]);
            }
        }
    }

    private int place(String word) {
        int found = Arrays.binarySearch(words, word);
        return found < 0 ? -found - 1 : found;
    }
}
