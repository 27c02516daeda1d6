package kindred.comparators.builtin;

import kindred.comparators.ValueComparator;

/** A comparator for which two values are equal when they reduce to the same key. An empty key equals nothing. */
abstract class KeyComparator implements ValueComparator<String> {
    @Override
    public final boolean matches(String first, String second) {
        return first.equals(second) && !first.isEmpty();
    }
}
