package kindred.cleansers.text;

import java.text.Normalizer;

/** Spells lower-case Latin letters with a to z, and leaves other scripts as they are. */
public final class Latin {
    private Latin() {}

    public static String fold(String text) {
        if (TextNormalizer.isAscii(text)) {
            return text;
        }
        StringBuilder folded = new StringBuilder(text.length());
        for (int c : Words.codePoints(UnicodeForms.normalize(text, Normalizer.Form.NFKD))) {
            switch (Character.toLowerCase(c)) {
                case 'ß' -> folded.append("ss");
                case 'æ' -> folded.append("ae");
                case 'œ' -> folded.append("oe");
                case 'þ' -> folded.append("th");
                case 'ø' -> folded.append('o');
                case 'ł' -> folded.append('l');
                case 'đ', 'ð' -> folded.append('d');
                case 'ħ' -> folded.append('h');
                case 'ı' -> folded.append('i');
                default -> {
                    if (!Words.isMark(c) || folded.isEmpty() || folded.charAt(folded.length() - 1) > 0x7f) {
                        folded.appendCodePoint(Character.toLowerCase(c));
                    }
                }
            }
        }
        return UnicodeForms.normalize(folded, Normalizer.Form.NFC);
    }
}
