package kindred.engine.probabilistic;

/** Whether a few edits turn one text into another, a swap of neighbours being one. Allocates nothing. */
public final class Edits {
    private Edits() {}

    /** The set of a text's characters, folded into 64 bits. One edit takes at most one of them away. */
    public static long letters(String text) {
        long letters = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            letters |= 1L << (c <= '9' ? c - '0' + 32 : c & 31);
        }
        return letters;
    }

    /** The set of its pairs of neighbours, in either order, folded likewise. One edit takes at most two away. */
    public static long neighbours(String text) {
        long pairs = 0;
        int before = 0;
        for (int i = 0; i <= text.length(); i++) {
            int c = i < text.length() ? text.charAt(i) : 0;
            pairs |= 1L << (((before + 7) * (c + 7) * 0x9E3779B9) >>> 26);
            before = c;
        }
        return pairs;
    }

    /** The greater of the numbers of members that each set has and the other lacks. */
    public static int lost(long one, long other) {
        return Math.max(Long.bitCount(one & ~other), Long.bitCount(other & ~one));
    }

    public static boolean within(String a, String b, int limit) {
        return within(a, 0, a.length(), b, 0, b.length(), limit);
    }

    static boolean within(String a, int fromA, int toA, String b, int fromB, int toB, int limit) {
        int i = fromA;
        int j = fromB;
        if (Math.abs((toA - i) - (toB - j)) > limit) {
            return false;
        }
        while (i < toA && j < toB && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        if (i == toA || j == toB) {
            return true;
        }
        if (limit == 0) {
            return false;
        }
        boolean swapped =
                i + 1 < toA && j + 1 < toB && a.charAt(i) == b.charAt(j + 1) && a.charAt(i + 1) == b.charAt(j);
        return within(a, i + 1, toA, b, j + 1, toB, limit - 1)
                || within(a, i + 1, toA, b, j, toB, limit - 1)
                || within(a, i, toA, b, j + 1, toB, limit - 1)
                || (swapped && within(a, i + 2, toA, b, j + 2, toB, limit - 1));
    }
}
