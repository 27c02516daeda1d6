package kindred.engine;

import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** A comparator of texts or of tuples, behind one face. Equal when the comparator is the same instance. */
interface Comparer {
    @Nullable
    Object prepare(Object textOrTuple);

    boolean matches(Object first, Object second);

    double relevance(Object first, Object second);

    record OfTexts(ValueComparator<Object> comparator) implements Comparer {
        @Override
        public @Nullable Object prepare(Object text) {
            return comparator.prepare((String) text);
        }

        @Override
        public boolean matches(Object first, Object second) {
            return comparator.matches(first, second);
        }

        @Override
        public double relevance(Object first, Object second) {
            return comparator.relevance(first, second);
        }
    }

    record OfTuples(MultiComparator<Object> comparator) implements Comparer {
        @Override
        public @Nullable Object prepare(Object tuple) {
            return comparator.prepare(Tuples.cast(tuple));
        }

        @Override
        public boolean matches(Object first, Object second) {
            return comparator.matches(first, second);
        }

        @Override
        public double relevance(Object first, Object second) {
            return comparator.relevance(first, second);
        }
    }
}
