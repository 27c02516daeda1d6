package kindred.engine.probabilistic;

/** Whether a few edits turn one text into another, a swap of neighbours being one. Allocates nothing. */
public final class Edits {
    private Edits() {}

    /** The set of a text's characters, folded into 64 bits. One edit changes at most two of them. */
    public static long letters(String text) {
        long letters = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            letters |= 1L << (c <= '9' ? c - '0' + 32 : c & 31);
        }
        return letters;
    }

    public static boolean within(String a, String b, int limit) {
        return within(a, 0, b, 0, limit);
    }

    private static boolean within(String a, int fromA, String b, int fromB, int limit) {
        int i = fromA;
        int j = fromB;
        if (Math.abs((a.length() - i) - (b.length() - j)) > limit) {
            return false;
        }
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        if (i == a.length() || j == b.length()) {
            return true;
        }
        if (limit == 0) {
            return false;
        }
        boolean swapped = i + 1 < a.length()
                && j + 1 < b.length()
                && a.charAt(i) == b.charAt(j + 1)
                && a.charAt(i + 1) == b.charAt(j);
        return within(a, i + 1, b, j + 1, limit - 1)
                || within(a, i + 1, b, j, limit - 1)
                || within(a, i, b, j + 1, limit - 1)
                || (swapped && within(a, i + 2, b, j + 2, limit - 1));
    }
}
