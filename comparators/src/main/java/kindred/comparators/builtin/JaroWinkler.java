package kindred.comparators.builtin;

import org.apache.commons.text.similarity.JaroWinklerSimilarity;

/** Commons Text's Jaro-Winkler similarity to the last bit, without allocation for texts of up to 64 characters. */
final class JaroWinkler {
    private static final JaroWinklerSimilarity OF_LONG_TEXTS = new JaroWinklerSimilarity();
    private static final int LONGEST_PREFIX = 4;

    private JaroWinkler() {}

    static double similarity(String first, String second) {
        if (first.equals(second)) {
            return 1;
        }
        String shorter = first.length() > second.length() ? second : first;
        String longer = first.length() > second.length() ? first : second;
        if (longer.length() > Long.SIZE) {
            return OF_LONG_TEXTS.apply(first, second);
        }
        int reach = Math.max(longer.length() / 2 - 1, 0);
        long inShorter = 0;
        long inLonger = 0;
        for (int i = 0; i < shorter.length(); i++) {
            char c = shorter.charAt(i);
            int end = Math.min(i + reach + 1, longer.length());
            for (int j = Math.max(i - reach, 0); j < end; j++) {
                if (longer.charAt(j) == c && (inLonger & (1L << j)) == 0) {
                    inShorter |= 1L << i;
                    inLonger |= 1L << j;
                    break;
                }
            }
        }
        if (inShorter == 0) {
            return 0;
        }
        double common = Long.bitCount(inShorter);
        double inOrder = common - misplaced(shorter, inShorter, longer, inLonger) / 2.0;
        double jaro = (common / first.length() + common / second.length() + inOrder / common) / 3;
        return jaro < 0.7 ? jaro : jaro + 0.1 * prefix(shorter, longer) * (1 - jaro);
    }

    /** Walks the marked characters of both texts in step, and counts where they differ. */
    private static int misplaced(String one, long inOne, String other, long inOther) {
        int misplaced = 0;
        for (long x = inOne, y = inOther; x != 0; x &= x - 1, y &= y - 1) {
            if (one.charAt(Long.numberOfTrailingZeros(x)) != other.charAt(Long.numberOfTrailingZeros(y))) {
                misplaced++;
            }
        }
        return misplaced;
    }

    private static int prefix(String shorter, String longer) {
        int length = 0;
        while (length < Math.min(LONGEST_PREFIX, shorter.length()) && shorter.charAt(length) == longer.charAt(length)) {
            length++;
        }
        return length;
    }
}
