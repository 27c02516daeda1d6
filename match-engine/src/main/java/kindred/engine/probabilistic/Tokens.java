package kindred.engine.probabilistic;

import java.util.List;
import kindred.cleansers.text.Phonetic;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.KeyPart;
import kindred.model.rule.Probabilistic.Token;
import org.jspecify.annotations.Nullable;

/** The tokens of a probabilistic group's keys. They are stored, so they must never change. */
public final class Tokens {
    private static final int LONGEST_HEARD = 24;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private Tokens() {}

    /** Distinct. */
    public static List<String> of(KeyPart part, Term term) {
        String text = term.text;
        return switch (part.token()) {
            case VALUE -> List.of(text);
            case START -> List.of(text.substring(0, Math.min(text.length(), part.length())));
            case END -> List.of(text.substring(Math.max(0, text.length() - part.length())));
            case SOUND -> List.of(term.sound.isEmpty() ? sound(text) : term.sound);
            case NICKNAME -> {
                List<String> bases = term.nicknames.isEmpty() ? Nicknames.bases(term.word(0)) : term.nicknames;
                yield bases.isEmpty() ? List.of(term.word(0)) : bases;
            }
            case WORD -> twoRarestWords(term);
        };
    }

    public static List<String> phrases(Probabilistic rule, @Nullable Tally[] tallies) {
        return new Keys(rule).phrases(tallies);
    }

    /** Whether {@link #digest(KeyPart, Term)} stands for all of the term's tokens. */
    static boolean single(KeyPart part, Term term) {
        Token token = part.token();
        return token == Token.VALUE || token.hasLength() || (token == Token.SOUND && term.soundDigest != 0);
    }

    /** That of the term's only token, which need not be spelt for it. */
    static long digest(KeyPart part, Term term) {
        if (!part.token().hasLength() || part.length() >= term.length) {
            return part.token() == Token.SOUND ? term.soundDigest : term.digest;
        }
        int from = part.token() == Token.START ? 0 : term.length - part.length();
        return digest(term.text, from, from + part.length());
    }

    /** 64 bits that tell texts apart. They are never stored. */
    static long digest(String text) {
        return digest(text, 0, text.length());
    }

    private static long digest(String text, int from, int to) {
        long digest = (long) to - from;
        for (int i = from; i < to; i++) {
            digest = (digest + text.charAt(i)) * SPREAD;
        }
        return mix(digest);
    }

    /** One to one, and 0 for 0. */
    static long mix(long number) {
        long mixed = (number ^ (number >>> 32)) * SPREAD;
        return (mixed ^ (mixed >>> 29)) * SPREAD;
    }

    static String sound(String text) {
        return Phonetic.DOUBLE_METAPHONE.code(text.substring(0, Math.min(text.length(), LONGEST_HEARD)));
    }

    private static List<String> twoRarestWords(Term term) {
        String first = rarestWord(term, "");
        String second = rarestWord(term, first);
        return second.isEmpty() ? List.of(first) : List.of(first, second);
    }

    /** The earliest of equally rare ones; two words count as equally rare. Empty if there is no other. */
    private static String rarestWord(Term term, String except) {
        boolean weighed = term.ends.length > 2 && term.wordWeights.length > 0;
        int best = -1;
        for (int i = 0; i < term.ends.length; i++) {
            if ((best < 0 || (weighed && term.wordWeights[i] > term.wordWeights[best]))
                    && !(term.ends[i] - term.start(i) == except.length()
                            && term.text.startsWith(except, term.start(i)))) {
                best = i;
            }
        }
        return best < 0 ? "" : term.word(best);
    }
}
