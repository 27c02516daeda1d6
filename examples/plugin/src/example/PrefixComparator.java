package example;

import kindred.comparators.ValueComparator;

/** Values are equal when they start alike, as 30301 and 30301-1234 do. */
record PrefixComparator(int length) implements ValueComparator<String> {
    /** Null makes a value that is too short count as missing. */
    @Override
    public String prepare(String value) {
        return value.length() < length ? null : value.substring(0, length);
    }

    @Override
    public boolean matches(String first, String second) {
        return first.equals(second);
    }
}
