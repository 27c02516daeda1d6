package kindred.engine.probabilistic;

import java.util.Collections;
import kindred.model.rule.Probabilistic.Level;

/** The tests of levels. Each is symmetric. */
final class Likeness {
    private static final int SHORTEST_PREFIX = 3;
    private static final int SHORTEST_MISSPELT_WORD = 5;
    private static final int DATE_LENGTH = 8;

    private Likeness() {}

    /** For a level that the {@link Sieve} has let through, and whose test does not look at the words' weights. */
    static boolean holds(Level level, Term a, Term b) {
        int amount = (int) level.parameter();
        String x = a.text;
        String y = b.text;
        return switch (level.test()) {
            case EXACT -> a.digest == b.digest && x.equals(y);
            case NICKNAME -> !Collections.disjoint(a.nicknames, b.nicknames);
            case INITIALS -> abbreviates(a, b) || abbreviates(b, a);
            case PREFIX -> Math.min(a.length, b.length) >= SHORTEST_PREFIX && (x.startsWith(y) || y.startsWith(x));
            case SOUND -> a.sound.equals(b.sound);
            case DAY_MONTH ->
                a.length == DATE_LENGTH
                        && b.length == DATE_LENGTH
                        && x.regionMatches(0, y, 0, 4)
                        && x.regionMatches(4, y, 6, 2)
                        && x.regionMatches(6, y, 4, 2);
            case EDITS -> near(a, b, amount);
            case SAME_START -> x.regionMatches(0, y, 0, amount);
            case SAME_END -> x.regionMatches(x.length() - amount, y, y.length() - amount, amount);
            case ELSE -> true;
            case WORDS, CONTAINED, SWAPPED -> false;
        };
    }

    /** Equal, or within the edits while most of the longer text stays. */
    static boolean near(Term a, Term b, int edits) {
        int allowed = Math.min(edits, (Math.max(a.length, b.length) - 1) / 2);
        return Sieve.leastEdits(a, b) <= allowed && Edits.within(a.text, b.text, allowed);
    }

    /** The share of the term's information that lies in words which the other has too, perhaps misspelt or cut short. */
    static double covered(Term term, Term other) {
        if ((term.wordEnds & other.wordEnds) == 0) {
            return 0;
        }
        double shared = 0;
        double total = 0;
        for (int i = 0; i < term.wordWeights.length; i++) {
            double best = 0;
            for (int j = 0; j < other.wordWeights.length; j++) {
                if (alike(term.text, term.start(i), term.ends[i], other.text, other.start(j), other.ends[j])) {
                    best = Math.max(best, Math.min(term.wordWeights[i], other.wordWeights[j]));
                }
            }
            // A misspelling is rare by accident: it stands for the commoner word, and weighs as that does.
            shared += best;
            total += best > 0 ? best : term.wordWeights[i];
        }
        return total == 0 ? 0 : shared / total;
    }

    private static boolean alike(String x, int fromX, int toX, String y, int fromY, int toY) {
        int longer = toX - fromX;
        int shorter = toY - fromY;
        if (longer < shorter) {
            return alike(y, fromY, toY, x, fromX, toX);
        }
        boolean starts = x.charAt(fromX) == y.charAt(fromY) && x.regionMatches(fromX, y, fromY, shorter);
        if (shorter < SHORTEST_PREFIX || Character.isDigit(x.charAt(fromX))) {
            return starts && longer == shorter;
        }
        return starts || (longer >= SHORTEST_MISSPELT_WORD && Edits.within(x, fromX, toX, y, fromY, toY, 1));
    }

    /** "j" for "john" or "john paul", "ibm" for "international business machines". */
    private static boolean abbreviates(Term initials, Term full) {
        int length = initials.length;
        if (length > 1 && length != full.ends.length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (initials.text.charAt(i) != full.text.charAt(full.start(i))) {
                return false;
            }
        }
        return true;
    }
}
