package kindred.pipeline.tuning;

import java.util.Collection;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kindred.model.entity.Hold;
import org.jspecify.annotations.Nullable;

/**
 * Every potential match that is stored or that the simulation has found, numbered from 1. Matching an entity replaces
 * all its pairs, so a pair stands only if neither side has been matched in a later round than the one that found it.
 */
final class PairLog {
    private final Ints firsts;
    private final Ints seconds;
    private final Ints rules;
    private final Ints vetoes;
    private final Ints rounds;
    private final Ints lastRounds;
    private final Chains ambiguous;
    private int size;
    private int round;

    PairLog(Scratch scratch) {
        this.firsts = new Ints(scratch);
        this.seconds = new Ints(scratch);
        this.rules = new Ints(scratch);
        this.vetoes = new Ints(scratch);
        this.rounds = new Ints(scratch);
        this.lastRounds = new Ints(scratch);
        this.ambiguous = new Chains(scratch);
    }

    /** Pairs that are added before the first round are the stored ones. */
    int add(int one, int other, int ruleSet, int vetoSet, @Nullable Hold hold) {
        firsts.set(++size, Math.min(one, other));
        seconds.set(size, Math.max(one, other));
        rules.set(size, ruleSet);
        vetoes.set(size, vetoSet);
        rounds.set(size, round);
        if (hold == Hold.AMBIGUOUS) {
            ambiguous.add(one, size);
            ambiguous.add(other, size);
        }
        return size;
    }

    /** Starts a round, which ends the pairs of these entities. Reports the ambiguous ones among them. */
    void replace(Collection<Integer> entities, IntConsumer endedAmbiguous) {
        round++;
        for (int entity : entities) {
            for (int entry = ambiguous.first(entity); entry != 0; entry = ambiguous.next(entry)) {
                if (stands(ambiguous.value(entry))) {
                    endedAmbiguous.accept(ambiguous.value(entry));
                }
            }
            lastRounds.set(entity, round);
        }
    }

    boolean matched(int entity) {
        return lastRounds.get(entity) > 0;
    }

    IntStream stored() {
        return IntStream.rangeClosed(1, size).takeWhile(pair -> rounds.get(pair) == 0);
    }

    IntStream standing() {
        return IntStream.rangeClosed(1, size).filter(this::stands);
    }

    int first(int pair) {
        return firsts.get(pair);
    }

    int second(int pair) {
        return seconds.get(pair);
    }

    long key(int pair) {
        return Chains.pair(first(pair), second(pair));
    }

    int rules(int pair) {
        return rules.get(pair);
    }

    int vetoes(int pair) {
        return vetoes.get(pair);
    }

    private boolean stands(int pair) {
        return rounds.get(pair) >= Math.max(lastRounds.get(first(pair)), lastRounds.get(second(pair)));
    }
}
