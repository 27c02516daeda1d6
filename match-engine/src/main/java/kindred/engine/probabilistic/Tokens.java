package kindred.engine.probabilistic;

import java.util.List;
import kindred.cleansers.text.Phonetic;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.KeyPart;
import org.jspecify.annotations.Nullable;

/** The tokens of a probabilistic group's keys. They are stored, so they must never change. */
public final class Tokens {
    private static final int LONGEST_HEARD = 24;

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
