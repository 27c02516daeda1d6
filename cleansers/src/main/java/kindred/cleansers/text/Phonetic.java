package kindred.cleansers.text;

import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.codec.language.ColognePhonetic;
import org.apache.commons.codec.language.DaitchMokotoffSoundex;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.apache.commons.codec.language.Metaphone;
import org.apache.commons.codec.language.Soundex;
import org.apache.commons.codec.language.bm.NameType;
import org.apache.commons.codec.language.bm.PhoneticEngine;
import org.apache.commons.codec.language.bm.RuleType;

/**
 * Phonetic codes that never make two values equal by saying nothing about them. The algorithms hear only Latin letters,
 * so letters of other scripts follow the code as they are, and a value without a code stands for itself.
 */
public enum Phonetic {
    METAPHONE,
    /** Metaphone without the cut after four characters. */
    FULL_METAPHONE,
    /** The primary code. */
    DOUBLE_METAPHONE,
    SOUNDEX,
    COLOGNE,
    DAITCH_MOKOTOFF,
    BEIDER_MORSE;

    /** Bounds the work of the algorithms that branch; later letters follow the code as they are. */
    private static final int MOST_BRANCHING_LETTERS = 40;

    private static final Pattern ALTERNATIVES = Pattern.compile("\\|");
    private static final int LONGEST_REMEMBERED = 24;

    /** Names repeat, and a code takes ten times as long to work out as to look up. */
    @SuppressWarnings("ImmutableEnumChecker") // It changes no result.
    private final Memo<String, String> recent = new Memo<>(14, this::workOut);

    /** The code, or alternatives between bars for the last two algorithms. */
    private String encode(String letters) {
        return switch (this) {
            case METAPHONE -> new Metaphone().metaphone(letters);
            case FULL_METAPHONE -> {
                Metaphone metaphone = new Metaphone();
                metaphone.setMaxCodeLen(Integer.MAX_VALUE);
                yield metaphone.metaphone(letters);
            }
            case DOUBLE_METAPHONE -> new DoubleMetaphone().doubleMetaphone(letters);
            case SOUNDEX -> Soundex.US_ENGLISH.soundex(letters);
            case COLOGNE -> new ColognePhonetic().colognePhonetic(letters);
            case DAITCH_MOKOTOFF -> new DaitchMokotoffSoundex().soundex(letters);
            case BEIDER_MORSE -> new PhoneticEngine(NameType.GENERIC, RuleType.APPROX, true).encode(letters);
        };
    }

    /** The one code of an algorithm that does not branch. Empty only for an empty value. */
    public String code(String value) {
        String quick = this == SOUNDEX ? PlainSoundex.of(value) : null;
        if (quick != null) {
            return quick;
        }
        return value.length() > LONGEST_REMEMBERED ? workOut(value) : recent.get(value);
    }

    private String workOut(String value) {
        Letters letters = Letters.of(value, Integer.MAX_VALUE);
        String code = letters.heard.isEmpty() ? "" : encode(letters.heard);
        return code.isEmpty() ? itself(value) : code + letters.unheard;
    }

    /** Every way in which the value may sound; at least one. */
    public SortedSet<String> codes(String value) {
        Letters letters = Letters.of(value, MOST_BRANCHING_LETTERS);
        SortedSet<String> codes = new TreeSet<>();
        if (!letters.heard.isEmpty()) {
            ALTERNATIVES
                    .splitAsStream(encode(letters.heard))
                    .filter(code -> !code.isEmpty())
                    .forEach(code -> codes.add(code + letters.unheard));
        }
        if (codes.isEmpty()) {
            codes.add(itself(value));
        }
        return codes;
    }

    /** Marked where it could be taken for a code: some have digits or lower case, and Metaphone writes "th" as 0. */
    private String itself(String value) {
        boolean ambiguous = switch (this) {
            case COLOGNE, DAITCH_MOKOTOFF, BEIDER_MORSE -> true;
            case METAPHONE, FULL_METAPHONE, DOUBLE_METAPHONE ->
                value.replace("0", "").isEmpty();
            case SOUNDEX -> false;
        };
        return ambiguous && !value.isEmpty() ? "=" + value : value;
    }

    private record Letters(String heard, String unheard) {
        static Letters of(String value, int mostHeard) {
            String letters = Words.letters(Latin.fold(value));
            if (letters.length() <= mostHeard && TextNormalizer.isAscii(letters)) {
                return new Letters(letters, "");
            }
            StringBuilder heard = new StringBuilder();
            StringBuilder unheard = new StringBuilder();
            for (int c : Words.codePoints(letters)) {
                if (c <= 0x7f && heard.length() < mostHeard) {
                    heard.append((char) c);
                } else if (c < 0x2b9 || c > 0x2bf) { // These modifier letters are typed as apostrophes.
                    unheard.appendCodePoint(c);
                }
            }
            return new Letters(heard.toString(), unheard.toString());
        }
    }
}
