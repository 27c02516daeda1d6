package kindred.model.entity;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The id of an entity, contributor or relation. Numbers rise in order of creation; the eight base-62 characters that
 * clients see are a fixed permutation of them, so that neighbours do not look alike.
 */
public record ObjectId(long number) implements Comparable<ObjectId> {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int LENGTH = 8;
    private static final long RANGE =
            BigInteger.valueOf(DIGITS.length()).pow(LENGTH).longValueExact();
    private static final long STRIDE = 134_941_606_347_813L;
    private static final long INVERSE =
            BigInteger.valueOf(STRIDE).modInverse(BigInteger.valueOf(RANGE)).longValueExact();

    /** Reads a bare id; empty if the text is none. */
    public static Optional<ObjectId> parse(String text) {
        if (text.length() != LENGTH) {
            return Optional.empty();
        }
        long shown = 0;
        for (int i = 0; i < LENGTH; i++) {
            int digit = DIGITS.indexOf(text.charAt(i));
            if (digit < 0) {
                return Optional.empty();
            }
            shown = shown * DIGITS.length() + digit;
        }
        return Optional.of(new ObjectId(permute(shown, INVERSE)));
    }

    /** Reads {@code entities/{id}} or a bare id, either perhaps in single quotes. */
    public static Optional<ObjectId> parseEntityUri(String uri) {
        String text = uri.strip();
        if (text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
            text = text.substring(1, text.length() - 1);
        }
        return parse(text.startsWith("entities/") ? text.substring("entities/".length()) : text);
    }

    public String entityUri() {
        return "entities/" + this;
    }

    public String relationUri() {
        return "relations/" + this;
    }

    @Override
    public int compareTo(ObjectId other) {
        return Long.compare(number, other.number);
    }

    // Spelt out, as the generated ones are slow until the optimising compiler has been over them.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ObjectId other && number == other.number;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(number);
    }

    @Override
    public String toString() {
        long shown = permute(number, STRIDE);
        char[] text = new char[LENGTH];
        for (int i = LENGTH - 1; i >= 0; i--) {
            text[i] = DIGITS.charAt((int) (shown % DIGITS.length()));
            shown /= DIGITS.length();
        }
        return new String(text);
    }

    /** Multiplies modulo the range, which has 48 bits, taking the factor twelve bits at a time so that nothing overflows. */
    private static long permute(long value, long factor) {
        long reduced = Math.floorMod(value, RANGE);
        long product = 0;
        for (int shift = 36; shift >= 0; shift -= 12) {
            product = ((product << 12) + reduced * ((factor >> shift) & 0xfff)) % RANGE;
        }
        return product;
    }
}
