package kindred.cleansers.text;

import java.text.Normalizer;

/** Unicode normalisation in linear time. The JDK sorts a run of marks quadratically, so an absurd run goes in pieces. */
public final class UnicodeForms {
    /** As in Unicode's stream-safe format; no language needs more. */
    private static final int LONGEST_RUN = 30;

    private UnicodeForms() {}

    public static String normalize(CharSequence text, Normalizer.Form form) {
        StringBuilder result = new StringBuilder(text.length());
        int start = 0;
        int run = 0;
        for (int i = 0; i < text.length(); ) {
            int c = Character.codePointAt(text, i);
            // The two half-width voicing signs decompose into marks.
            run = (Words.isMark(c) || c == 0xff9e || c == 0xff9f) ? run + 1 : 0;
            if (run > LONGEST_RUN) {
                result.append(Normalizer.normalize(text.subSequence(start, i), form));
                start = i;
                run = 1;
            }
            i += Character.charCount(c);
        }
        return result.append(Normalizer.normalize(text.subSequence(start, text.length()), form))
                .toString();
    }
}
