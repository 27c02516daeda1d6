package kindred.engine.probabilistic;

import java.util.List;

/** One value, prepared for one comparison. Immutable. */
public final class Term {
    final String text;
    final long letters;
    final String[] words;
    /** The information in each word, in bits; empty unless the comparison weighs words. */
    final float[] wordWeights;

    final String sound;
    final List<String> nicknames;
    private final float commonness;

    // Digests, by which most tests fail without a look at the texts.
    final int length;
    final char first;
    final char last;
    final int soundHash;
    final long nicknameBits;
    /** The first two and the last two characters of each word; one edit of a long word leaves one of them. */
    final long wordEnds;

    Term(String text, String[] words, float[] wordWeights, String sound, List<String> nicknames, double commonness) {
        this.text = text;
        this.letters = Edits.letters(text);
        this.words = words;
        this.wordWeights = wordWeights;
        this.sound = sound;
        this.nicknames = nicknames;
        this.commonness = (float) commonness;
        this.length = text.length();
        this.first = text.charAt(0);
        this.last = text.charAt(length - 1);
        this.soundHash = sound.hashCode();
        long bits = 0;
        for (String base : nicknames) {
            bits |= 1L << base.hashCode();
        }
        this.nicknameBits = bits;
        long ends = 0;
        for (String word : words) {
            int end = word.length() - 1;
            ends |= 1L << (word.charAt(0) * 7 + word.charAt(Math.min(1, end)));
            ends |= 1L << (word.charAt(end) * 11 + word.charAt(Math.max(0, end - 1)));
        }
        this.wordEnds = ends;
    }

    /** The words, joined without spaces. */
    public String text() {
        return text;
    }

    /** How many doublings more frequent it is than an unlisted value. */
    public double commonness() {
        return commonness;
    }
}
