package kindred.engine.probabilistic;

import java.util.List;
import java.util.stream.IntStream;

/** One value, prepared for one comparison. Immutable, and small: a large file has millions. */
public final class Term extends Tally {
    /** The ends of a short text that is one word, by its length. */
    private static final int[][] WHOLE =
            IntStream.range(0, 64).mapToObj(length -> new int[] {length}).toArray(int[][]::new);

    final String text;

    /** Where each word ends in the text. */
    final int[] ends;

    /** The information in each word, in bits; empty unless the comparison weighs words. */
    final float[] wordWeights;

    final String sound;
    final List<String> nicknames;
    private final float commonness;

    // Digests, by which most tests fail without a look at the texts.
    final long digest;
    final long letters;
    final long neighbours;
    final int length;
    final char first;
    final char last;
    final long soundDigest;
    final int nicknameBits;

    /** The first two and the last two characters of each word; one edit of a long word leaves one of them. */
    final long wordEnds;

    Term(String text, int[] ends, float[] wordWeights, String sound, List<String> nicknames, double commonness) {
        this.text = text;
        this.length = text.length();
        this.ends = ends.length == 1 && length < WHOLE.length ? WHOLE[length] : ends;
        this.wordWeights = wordWeights;
        this.sound = sound;
        this.nicknames = nicknames;
        this.commonness = (float) commonness;
        this.digest = Tokens.digest(text);
        this.letters = Edits.letters(text);
        this.neighbours = Edits.neighbours(text);
        this.first = text.charAt(0);
        this.last = text.charAt(length - 1);
        this.soundDigest = Tokens.digest(sound);
        int bases = 0;
        for (int i = 0; i < nicknames.size(); i++) {
            bases |= 1 << nicknames.get(i).hashCode();
        }
        this.nicknameBits = bases;
        long bits = 0;
        for (int word = 0, start = 0; word < wordWeights.length; start = ends[word++]) {
            int end = ends[word] - 1;
            bits |= 1L << (text.charAt(start) * 7 + text.charAt(Math.min(start + 1, end)));
            bits |= 1L << (text.charAt(end) * 11 + text.charAt(Math.max(start, end - 1)));
        }
        this.wordEnds = bits;
    }

    /** The words, joined without spaces. */
    public String text() {
        return text;
    }

    /** How many doublings more frequent it is than an unlisted value. */
    public double commonness() {
        return commonness;
    }

    /** Whether it is made of these words. */
    boolean spells(List<String> words) {
        boolean same = words.size() == ends.length;
        for (int i = 0, start = 0; same && i < ends.length; start = ends[i++]) {
            same = words.get(i).length() == ends[i] - start && text.startsWith(words.get(i), start);
        }
        return same;
    }

    int start(int word) {
        return word == 0 ? 0 : ends[word - 1];
    }

    String word(int number) {
        return text.substring(start(number), ends[number]);
    }

    @Override
    int held() {
        return 1;
    }

    @Override
    int characters() {
        return length;
    }

    @Override
    Term term(int value) {
        return this;
    }

    @Override
    int count(int value) {
        return 1;
    }

    @Override
    int total() {
        return 1;
    }
}
