package kindred.model.record;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value without its flags and without the order of its parts: what makes two values one. */
public record Content(Value value) {
    /** A 64-bit digest that value ids are made from, so it must never change. */
    public static long hash(Value value) {
        return value instanceof Value.Nested nested ? hash(nested.attributes()) : hash(((Value.Simple) value).text());
    }

    /** Of values that are one, the first. */
    public static List<Value> distinct(List<Value> values) {
        return values.stream().map(Content::new).distinct().map(Content::value).toList();
    }

    /** The id of a value that has that digest and has kept no other. */
    public static String id(long hash) {
        // Long.toUnsignedString gives the same, but goes through BigInteger for half of all hashes.
        char[] digits = new char[13];
        int first = digits.length;
        long rest = hash;
        do {
            long quotient = (rest >>> 1) / (Character.MAX_RADIX / 2);
            digits[--first] = Character.forDigit((int) (rest - quotient * Character.MAX_RADIX), Character.MAX_RADIX);
            rest = quotient;
        } while (rest != 0);
        return new String(digits, first, digits.length - first);
    }

    public static long hash(String text) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return mix(hash);
    }

    private static long hash(Attributes attributes) {
        long sum = 0;
        for (Map.Entry<String, List<Value>> entry : attributes.byName().entrySet()) {
            long name = hash(entry.getKey());
            for (Value value : entry.getValue()) {
                sum += mix(name * 31 + hash(value));
            }
        }
        return mix(sum);
    }

    private static long mix(long hash) {
        long mixed = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof Content other)) {
            return false;
        }
        if (value instanceof Value.Nested nested) {
            return other.value instanceof Value.Nested theirs && same(nested.attributes(), theirs.attributes());
        }
        return other.value instanceof Value.Simple theirs
                && ((Value.Simple) value).text().equals(theirs.text());
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash(value));
    }

    private static boolean same(Attributes first, Attributes second) {
        if (first.byName().size() != second.byName().size()) {
            return false;
        }
        for (Map.Entry<String, List<Value>> entry : first.byName().entrySet()) {
            if (!same(entry.getValue(), second.get(entry.getKey()))) {
                return false;
            }
        }
        return true;
    }

    private static boolean same(List<Value> first, List<Value> second) {
        if (first.size() == 1 && second.size() == 1) {
            return new Content(first.get(0)).equals(new Content(second.get(0)));
        }
        return first.size() == second.size() && contents(first).equals(contents(second));
    }

    private static Set<Content> contents(List<Value> values) {
        return values.stream().map(Content::new).collect(Collectors.toSet());
    }
}
