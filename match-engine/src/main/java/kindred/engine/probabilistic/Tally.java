package kindred.engine.probabilistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity's values for one comparison, the best supported first, with the number of records behind each. */
public final class Tally implements Comparable<Tally> {
    private static final int MOST_VALUES = 12;
    private static final int[] ONCE = {1};

    final Term[] terms;
    final int[] counts;
    final int total;

    private Tally(Term[] terms, int[] counts) {
        this.terms = terms;
        this.counts = counts;
        int sum = 0;
        for (int count : counts) {
            sum += count;
        }
        this.total = sum;
    }

    /** One term per record that has it; null if there are none. Their order has no effect. */
    public static @Nullable Tally of(List<Term> supplied) {
        if (supplied.size() < 2) {
            return supplied.isEmpty() ? null : new Tally(new Term[] {supplied.get(0)}, ONCE);
        }
        Term[] sorted = supplied.toArray(Term[]::new);
        Arrays.sort(sorted, Tally::order);
        List<int[]> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || !sorted[end].text.equals(sorted[start].text)) {
                runs.add(new int[] {start, end - start});
                start = end;
            }
        }
        runs.sort((one, other) -> other[1] - one[1]);
        Term[] terms = new Term[Math.min(MOST_VALUES, runs.size())];
        int[] counts = new int[terms.length];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = sorted[runs.get(i)[0]];
            counts[i] = runs.get(i)[1];
        }
        return new Tally(terms, counts);
    }

    /** Some fixed order, so that sums over two tallies are the same to the last bit whichever comes first. */
    @Override
    public int compareTo(Tally other) {
        int order = Arrays.compare(counts, other.counts);
        return order != 0 ? order : Arrays.compare(terms, other.terms, Tally::order);
    }

    /** Of two spellings of one text, that with fewer breaks comes first and stands for both. */
    private static int order(Term one, Term other) {
        int order = one == other ? 0 : one.text.compareTo(other.text);
        return order != 0 || one == other ? order : Arrays.compare(other.words, one.words);
    }
}
