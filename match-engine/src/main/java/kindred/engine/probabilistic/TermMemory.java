package kindred.engine.probabilistic;

import java.util.ArrayList;
import java.util.List;
import kindred.model.rule.Probabilistic;
import org.jspecify.annotations.Nullable;

/** Prepares the values of one comparison, and remembers the terms of those that repeat. Thread-safe. */
public final class TermMemory {
    private static final double ALL_BUT_UNIQUE = 1e-6;

    private final Gauge gauge;
    private final int bits;

    /** Terms are immutable, so threads may race for a place. */
    private final @Nullable Term[] recent;

    /** Has room for 2<sup>bits</sup> terms. */
    public TermMemory(Gauge gauge, int bits) {
        Probabilistic.Frequencies values = gauge.comparison().values();
        this.gauge = gauge;
        this.bits = bits;
        this.recent = new Term[!values.listed().isEmpty() || values.other() > ALL_BUT_UNIQUE ? 1 << bits : 0];
    }

    /** Null if nothing of the lower-case value is left to compare. */
    public @Nullable Term term(String value) {
        List<String> words = words(value);
        if (words.isEmpty()) {
            return null;
        }
        long digest = digest(words);
        return confirmed(words, digest, alike(remembered(digest), digest));
    }

    /**
     * The {@link #term} of each value in the memory beside it. Taking each step for all of them lets the processor fetch
     * their places together, instead of waiting for one after another.
     */
    public static @Nullable Tally[] terms(TermMemory[] memories, String[] values) {
        List<List<String>> words = new ArrayList<>(values.length);
        long[] digests = new long[values.length];
        @Nullable Term[] known = new Term[values.length];
        @Nullable Tally[] terms = new Tally[values.length];
        for (int i = 0; i < values.length; i++) {
            words.add(values[i].isEmpty() ? List.of() : memories[i].words(values[i]));
            digests[i] = words.get(i).isEmpty() ? 0 : memories[i].digest(words.get(i));
        }
        for (int i = 0; i < values.length; i++) {
            known[i] = memories[i].remembered(digests[i]);
        }
        for (int i = 0; i < values.length; i++) {
            known[i] = alike(known[i], digests[i]);
        }
        for (int i = 0; i < values.length; i++) {
            terms[i] = words.get(i).isEmpty() ? null : memories[i].confirmed(words.get(i), digests[i], known[i]);
        }
        return terms;
    }

    private List<String> words(String value) {
        return Forms.words(gauge.comparison().form(), value);
    }

    private long digest(List<String> words) {
        return recent.length == 0 ? 0 : Tokens.digest(Gauge.joined(words));
    }

    private @Nullable Term remembered(long digest) {
        return recent.length == 0 ? null : recent[place(digest)];
    }

    private static @Nullable Term alike(@Nullable Term term, long digest) {
        return term != null && term.digest == digest ? term : null;
    }

    private Term confirmed(List<String> words, long digest, @Nullable Term known) {
        if (known != null && known.spells(words)) {
            return known;
        }
        Term term = gauge.term(words);
        if (recent.length > 0) {
            recent[place(digest)] = term;
        }
        return term;
    }

    private int place(long digest) {
        return (int) (digest >>> (Long.SIZE - bits));
    }
}
