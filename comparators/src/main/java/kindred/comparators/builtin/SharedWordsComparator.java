package kindred.comparators.builtin;

import kindred.comparators.ValueComparator;

/** A comparator for which two values are equal when they share 60% of their words. */
abstract class SharedWordsComparator implements ValueComparator<WordSet> {
    static final double ENOUGH = 0.6;

    @Override
    public final boolean matches(WordSet first, WordSet second) {
        return Scores.reaches(relevance(first, second), ENOUGH);
    }

    @Override
    public double relevance(WordSet first, WordSet second) {
        return first.jaccard(second);
    }
}
