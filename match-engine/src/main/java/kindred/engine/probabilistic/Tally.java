package kindred.engine.probabilistic;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity's values for one comparison, the best supported first, with the number of records behind each. Only the
 * first twelve count. A term is the tally of one record.
 */
public abstract sealed class Tally implements Comparable<Tally> permits Term, Tally.Several {
    private static final int MOST_VALUES = 12;

    private record Share(Term term, int count) {}

    Tally() {}

    /** One term per record that has it; null if there are none. Their order has no effect. */
    public static @Nullable Tally of(List<Term> supplied) {
        if (supplied.size() < 2) {
            return supplied.isEmpty() ? null : supplied.get(0);
        }
        Share[] shares = new Share[supplied.size()];
        Arrays.setAll(shares, i -> new Share(supplied.get(i), 1));
        return gathered(shares);
    }

    /** The tally of the records of both. */
    public static @Nullable Tally sum(@Nullable Tally one, @Nullable Tally other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        Share[] shares = new Share[one.held() + other.held()];
        for (int i = 0; i < shares.length; i++) {
            int beyond = i - one.held();
            shares[i] = beyond < 0
                    ? new Share(one.term(i), one.count(i))
                    : new Share(other.term(beyond), other.count(beyond));
        }
        return gathered(shares);
    }

    private static Tally gathered(Share[] shares) {
        Arrays.sort(shares, (one, other) -> order(one.term, other.term));
        int held = 0;
        for (Share share : shares) {
            if (held > 0 && share.term.text.equals(shares[held - 1].term.text)) {
                shares[held - 1] = new Share(shares[held - 1].term, shares[held - 1].count + share.count);
            } else {
                shares[held++] = share;
            }
        }
        Arrays.sort(shares, 0, held, (one, other) -> other.count - one.count);
        return new Several(shares, held);
    }

    /** The number of values, with those that do not count. */
    abstract int held();

    abstract int characters();

    abstract Term term(int value);

    abstract int count(int value);

    /** The records behind the values that count. */
    abstract int total();

    /** The number of values that count. */
    final int size() {
        return Math.min(MOST_VALUES, held());
    }

    /** Some fixed order, so that sums over two tallies are the same to the last bit whichever comes first. */
    @Override
    public final int compareTo(Tally other) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(size(), other.size()); i++) {
            order = count(i) - other.count(i);
        }
        order = order == 0 ? size() - other.size() : order;
        for (int i = 0; order == 0 && i < size(); i++) {
            order = order(term(i), other.term(i));
        }
        return order;
    }

    /** Of two spellings of one text, that with fewer breaks comes first and stands for both. */
    private static int order(Term one, Term other) {
        int order = one == other ? 0 : one.text.compareTo(other.text);
        return order != 0 || one == other ? order : Arrays.compare(other.ends, one.ends);
    }

    static final class Several extends Tally {
        private final Term[] terms;
        private final int[] counts;
        private final int total;

        private Several(Share[] shares, int held) {
            this.terms = new Term[held];
            this.counts = new int[held];
            int sum = 0;
            for (int i = 0; i < held; i++) {
                terms[i] = shares[i].term;
                counts[i] = shares[i].count;
                sum += i < MOST_VALUES ? counts[i] : 0;
            }
            this.total = sum;
        }

        @Override
        int held() {
            return terms.length;
        }

        @Override
        int characters() {
            int characters = 0;
            for (Term term : terms) {
                characters += term.length;
            }
            return characters;
        }

        @Override
        Term term(int value) {
            return terms[value];
        }

        @Override
        int count(int value) {
            return counts[value];
        }

        @Override
        int total() {
            return total;
        }
    }
}
