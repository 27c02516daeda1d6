package kindred.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kindred.engine.probabilistic.Term;
import kindred.model.rule.Probabilistic;
import org.jspecify.annotations.Nullable;

/** Finds the features whose values change places, such as given and family name or two address lines. */
final class Swaps {
    private static final int LEAST_SEEN = 3;
    private static final int PAIRS_CHECKED = 100_000;

    private Swaps() {}

    static void find(Readings readings, long[] candidates) {
        record Couple(int one, int other, long seen) {}
        List<Couple> couples = new ArrayList<>();
        int[] able = IntStream.range(0, readings.count())
                .filter(f -> readings.feature(f).ladder().has(Probabilistic.Test.SWAPPED))
                .toArray();
        for (int one : able) {
            for (int other : able) {
                boolean names = readings.feature(one).kind() == ColumnKind.GIVEN_NAME
                        && readings.feature(other).kind() == ColumnKind.FAMILY_NAME;
                if (names || one < other) {
                    couples.add(new Couple(
                            one, other, names ? Long.MAX_VALUE : crossings(readings, one, other, candidates)));
                }
            }
        }
        couples.sort(Comparator.comparingLong(Couple::seen).reversed());
        for (Couple couple : couples) {
            if (couple.seen() >= LEAST_SEEN
                    && readings.comparison(couple.one()).swapsWith() < 0
                    && readings.comparison(couple.other()).swapsWith() < 0) {
                readings.allowSwaps(couple.one(), couple.other());
            }
        }
    }

    private static long crossings(Readings readings, int one, int other, long[] candidates) {
        long seen = 0;
        for (int i = 0; i < candidates.length; i += 1 + candidates.length / PAIRS_CHECKED) {
            int a = Candidates.first(candidates[i]);
            int b = Candidates.second(candidates[i]);
            if (same(readings.term(one, a), readings.term(other, b))
                    && same(readings.term(other, a), readings.term(one, b))
                    && !same(readings.term(one, a), readings.term(one, b))) {
                seen++;
            }
        }
        return seen;
    }

    private static boolean same(@Nullable Term one, @Nullable Term other) {
        return one != null && other != null && one.text().equals(other.text());
    }
}
