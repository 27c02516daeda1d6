package kindred.engine.probabilistic;

import java.util.List;
import java.util.function.Function;
import kindred.model.rule.Probabilistic.Comparison;
import kindred.model.rule.Probabilistic.Level;
import kindred.model.rule.Probabilistic.Test;
import org.jspecify.annotations.Nullable;

/** One comparison: prepares values, finds the level of two, and weighs it. Thread-safe. */
public final class Gauge {
    private static final int REMEMBERED_BITS = 12;
    private static final float[] NO_WEIGHTS = {};
    private static final double LEAST_WORD_WEIGHT = 0.1;

    private final Comparison comparison;
    private final Level[] levels;
    private final Sieve sieve;
    private final double[] weights;
    private final double[] slopes;
    private final int swapped;
    private final boolean sounds;
    private final boolean nicknames;
    private final boolean weighsWords;
    private final Function<String, @Nullable Term> preparer;

    public Gauge(Comparison comparison) {
        this.comparison = comparison;
        this.levels = comparison.levels().toArray(Level[]::new);
        this.sieve = new Sieve(comparison.levels());
        this.weights = comparison.levels().stream().mapToDouble(Level::weight).toArray();
        this.slopes =
                comparison.levels().stream().mapToDouble(Level::frequencyWeight).toArray();
        List<Test> tests = comparison.levels().stream().map(Level::test).toList();
        this.swapped = tests.indexOf(Test.SWAPPED);
        this.sounds = tests.contains(Test.SOUND);
        this.nicknames = tests.contains(Test.NICKNAME);
        this.weighsWords = tests.contains(Test.WORDS) || tests.contains(Test.CONTAINED);
        this.preparer = preparer(REMEMBERED_BITS);
    }

    public Comparison comparison() {
        return comparison;
    }

    /** Null if nothing of the lower-case value is left to compare. */
    public @Nullable Term prepare(String value) {
        return preparer.apply(value);
    }

    /** As {@link #prepare}, with a memory of its own for 2<sup>bits</sup> terms. */
    public Function<String, @Nullable Term> preparer(int bits) {
        return new TermMemory(this, bits)::term;
    }

    /** The words come from {@link Forms}, and there is at least one. */
    public Term term(List<String> words) {
        String text = joined(words);
        float[] information = weighsWords ? new float[words.size()] : NO_WEIGHTS;
        for (int i = 0; i < information.length; i++) {
            information[i] = (float)
                    Math.max(LEAST_WORD_WEIGHT, -Bits.of(comparison.words().of(words.get(i))));
        }
        int[] ends = new int[words.size()];
        for (int i = 0, end = 0; i < ends.length; i++) {
            end += words.get(i).length();
            ends[i] = end;
        }
        return new Term(
                text,
                ends,
                information,
                sounds ? Tokens.sound(text) : "",
                nicknames ? Nicknames.bases(words.get(0)) : List.of(),
                commonness(text));
    }

    /** A term of a gauge that differs from this one only in weights and value frequencies. */
    public Term adopt(Term term) {
        double commonness = commonness(term.text);
        return commonness == term.commonness()
                ? term
                : new Term(term.text, term.ends, term.wordWeights, term.sound, term.nicknames, commonness);
    }

    /** The number of the first level that holds, leaving swaps aside. */
    public int level(Term a, Term b) {
        int possible = sieve.possible(a, b);
        return possible == 1 << (levels.length - 1) ? levels.length - 1 : firstHolding(possible, a, b);
    }

    private int firstHolding(int possible, Term a, Term b) {
        double first = -1;
        double second = -1;
        for (int left = possible; ; left &= left - 1) {
            int number = Integer.numberOfTrailingZeros(left);
            Level level = levels[number];
            if (level.test() == Test.WORDS || level.test() == Test.CONTAINED) {
                if (first < 0) {
                    first = Likeness.covered(a, b);
                    second = first == 0 ? 0 : Likeness.covered(b, a);
                }
                double share = level.test() == Test.WORDS ? Math.sqrt(first * second) : Math.max(first, second);
                if (share >= level.parameter()) {
                    return number;
                }
            } else if (Likeness.holds(level, a, b)) {
                return number;
            }
        }
    }

    /** The level of two values, given those of the comparison that they may be swapped with. */
    public int level(Term a, Term b, @Nullable Term besideA, @Nullable Term besideB) {
        int level = level(a, b);
        boolean crossed = swapped >= 0
                && level > swapped
                && (besideA != null || besideB != null)
                && (besideB == null || Likeness.near(a, besideB, 1))
                && (besideA == null || Likeness.near(b, besideA, 1));
        return crossed ? swapped : level;
    }

    /** No level outweighs the first. */
    public double weight(int level, double commonness) {
        double own = weights[level] - slopes[level] * commonness;
        double first = weights[0] - slopes[0] * commonness;
        return own < first ? own : first;
    }

    static String joined(List<String> words) {
        return switch (words.size()) {
            case 1 -> words.get(0);
            case 2 -> words.get(0).concat(words.get(1));
            default -> String.join("", words);
        };
    }

    private double commonness(String text) {
        Double listed = comparison.values().listed().get(text);
        return listed == null ? 0 : Bits.of(listed / comparison.values().other());
    }
}
