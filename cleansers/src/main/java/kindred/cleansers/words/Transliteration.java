package kindred.cleansers.words;

import com.ibm.icu.text.ReplaceableString;
import com.ibm.icu.text.Transliterator;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** An ICU transform, such as {@code Any-Latin; Latin-ASCII}. Thread-safe. */
public final class Transliteration {
    private static final String TO_LATIN = "Any-Latin";
    private static final int LONGEST_COMMAND = 200;

    /** Null for {@link #TO_LATIN}, whose tables are large and load only when a value needs them. */
    private final @Nullable Transliterator custom;

    private static final class ToLatin {
        static final Transliterator INSTANCE = Transliterator.getInstance(TO_LATIN);
    }

    public Transliteration(Parameters parameters, String name) {
        String command = parameters.word(name).orElse(TO_LATIN);
        if (command.length() > LONGEST_COMMAND) {
            throw new BadParameterException(name, "must not be longer than " + LONGEST_COMMAND + " characters");
        }
        try {
            custom = command.equalsIgnoreCase(TO_LATIN) ? null : Transliterator.getInstance(command);
        } catch (RuntimeException e) {
            throw new BadParameterException(
                    name, "must be an ICU transform such as 'Any-Latin', not '" + command + "'");
        }
    }

    /** A text that would grow more than tenfold, or that ICU cannot process, stays as it is. */
    public String apply(String text) {
        if (custom == null && TextNormalizer.isAscii(text)) {
            return text;
        }
        Capped buffer = new Capped(text);
        try {
            (custom == null ? ToLatin.INSTANCE : custom).transliterate(buffer);
            return buffer.toString();
        } catch (RuntimeException e) {
            return text;
        }
    }

    private static final class Capped extends ReplaceableString {
        private final int limit;

        Capped(String text) {
            super(text);
            limit = 10 * text.length() + 100;
        }

        @Override
        public void replace(int start, int end, String text) {
            super.replace(start, end, text);
            check();
        }

        @Override
        public void replace(int start, int end, char[] chars, int from, int count) {
            super.replace(start, end, chars, from, count);
            check();
        }

        private void check() {
            if (length() > limit) {
                throw new IllegalStateException("the transform makes the text too long");
            }
        }
    }
}
