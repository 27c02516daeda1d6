package kindred.engine.probabilistic;

import java.util.List;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Level;

/** Rules out most levels of a comparison by two terms' digests, without a look at their texts. A level is a bit. */
final class Sieve {
    /** The levels that remain possible at each least number of edits. */
    private final int[] byEdits;

    private int sameLetters;
    private int sameFirst;
    private int sameLast;
    private int sameSound;
    private int sharedNickname;
    private int sharedWord;

    Sieve(List<Level> levels) {
        int mostEdits = 0;
        for (Level level : levels) {
            mostEdits = Math.max(mostEdits, level.test() == Probabilistic.Test.EDITS ? (int) level.parameter() : 0);
        }
        this.byEdits = new int[mostEdits + 2];
        for (int number = 0; number < levels.size(); number++) {
            Level level = levels.get(number);
            int bit = 1 << number;
            switch (level.test()) {
                case EXACT -> allow(bit, 0);
                case EDITS -> allow(bit, (int) level.parameter());
                case DAY_MONTH -> sameLetters |= bit;
                case INITIALS, PREFIX, SAME_START -> sameFirst |= bit;
                case SAME_END -> sameLast |= bit;
                case SOUND -> sameSound |= bit;
                case NICKNAME -> sharedNickname |= bit;
                case WORDS, CONTAINED -> {
                    sharedWord |= bit;
                    allow(bit, level.parameter() > 0 ? -1 : mostEdits + 1);
                }
                case ELSE -> allow(bit, mostEdits + 1);
                case SWAPPED -> {}
            }
        }
    }

    /** Includes every level that holds, leaving swaps aside. */
    int possible(Term a, Term b) {
        return byEdits[Math.min(leastEdits(a, b), byEdits.length - 1)]
                | (a.letters == b.letters ? sameLetters : 0)
                | (a.first == b.first ? sameFirst : 0)
                | (a.last == b.last ? sameLast : 0)
                | (a.soundDigest == b.soundDigest ? sameSound : 0)
                | ((a.nicknameBits & b.nicknameBits) != 0 ? sharedNickname : 0)
                | ((a.wordEnds & b.wordEnds) != 0 ? sharedWord : 0);
    }

    /** No fewer edits turn one text into the other. */
    static int leastEdits(Term a, Term b) {
        return Math.max(
                Math.max(Math.abs(a.length - b.length), Edits.lost(a.letters, b.letters)),
                (Edits.lost(a.neighbours, b.neighbours) + 1) >> 1);
    }

    private void allow(int bit, int edits) {
        for (int least = 0; least <= edits; least++) {
            byEdits[least] |= bit;
        }
    }
}
