package kindred.engine.probabilistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.KeyPart;
import org.jspecify.annotations.Nullable;

/** The token keys of a probabilistic group. Their phrases are stored, so they must never change. Thread-safe. */
public final class Keys {
    private static final int MOST_PER_KEY = 12;

    /** Each once, however many keys have it. */
    private final KeyPart[] parts;

    private final Key[] keys;

    @SuppressWarnings("ArrayRecordComponent")
    private record Key(int[] parts, boolean unordered) {}

    public Keys(Probabilistic rule) {
        List<KeyPart> distinct =
                rule.keys().stream().flatMap(List::stream).distinct().toList();
        this.parts = distinct.toArray(KeyPart[]::new);
        this.keys = rule.keys().stream()
                .map(key -> new Key(
                        key.stream().mapToInt(distinct::indexOf).toArray(),
                        key.size() == 2 && swappable(rule, key.get(0), key.get(1))))
                .toArray(Key[]::new);
    }

    /** Each combines one token of every part of its key, the last varying fastest. */
    public List<String> phrases(@Nullable Tally[] tallies) {
        List<List<String>> tokens = new ArrayList<>(parts.length);
        int[] counts = new int[parts.length];
        for (int part = 0; part < parts.length; part++) {
            tokens.add(tokens(parts[part], tallies[parts[part].comparison()]));
            counts[part] = tokens.get(part).size();
        }
        List<String> phrases = new ArrayList<>();
        for (int number = 0; number < keys.length; number++) {
            Key key = keys[number];
            int[] taken = new int[key.parts.length];
            for (int phrase = 0, count = take(key, counts, taken); phrase < count; phrase++) {
                String[] chosen = new String[taken.length];
                for (int i = taken.length - 1, rest = phrase; i >= 0; rest /= taken[i--]) {
                    chosen[i] = tokens.get(key.parts[i]).get(rest % taken[i]);
                }
                if (key.unordered) {
                    Arrays.sort(chosen);
                }
                phrases.add("k" + number + ":" + String.join(":", chosen));
            }
        }
        return phrases;
    }

    /**
     * A 64-bit number for each of the {@link #phrases}, in their order, without spelling any. Equal phrases have equal
     * numbers. They are for use in memory, and are not the stored hashes.
     */
    public long[] digests(@Nullable Tally[] tallies) {
        long[] firsts = new long[parts.length];
        long[] @Nullable [] several = new long[parts.length][];
        int[] counts = new int[parts.length];
        for (int part = 0; part < parts.length; part++) {
            Tally tally = tallies[parts[part].comparison()];
            if (tally != null && tally.size() == 1 && Tokens.single(parts[part], tally.term(0))) {
                firsts[part] = Tokens.digest(parts[part], tally.term(0));
                counts[part] = 1;
            } else if (tally != null) {
                long[] own = digests(tokens(parts[part], tally));
                several[part] = own;
                firsts[part] = own[0];
                counts[part] = own.length;
            }
        }
        long[] digests = new long[keys.length];
        int found = 0;
        int[] taken = new int[parts.length + 4];
        for (int number = 0; number < keys.length; number++) {
            Key key = keys[number];
            int count = take(key, counts, taken);
            digests = found + count > digests.length ? Arrays.copyOf(digests, 2 * (found + count)) : digests;
            for (int phrase = 0; phrase < count; phrase++) {
                long sum = number;
                for (int i = key.parts.length - 1, rest = phrase; i >= 0; rest = rest == 0 ? 0 : rest / taken[i], i--) {
                    long[] own = several[key.parts[i]];
                    long token = own == null || rest == 0 ? firsts[key.parts[i]] : own[rest % taken[i]];
                    sum = key.unordered ? sum + token : Tokens.mix(sum + token);
                }
                digests[found++] = Tokens.mix(sum);
            }
        }
        return found == digests.length ? digests : Arrays.copyOf(digests, found);
    }

    /**
     * Says how many tokens the key takes of each of its parts, and returns the number of its phrases. That is at most 12,
     * from the best supported values, so that a group stays within the entity's limit.
     */
    private static int take(Key key, int[] counts, int[] taken) {
        for (int i = 0; i < key.parts.length; i++) {
            taken[i] = counts[key.parts[i]];
        }
        while (true) {
            long product = 1;
            int longest = 0;
            for (int i = 0; i < key.parts.length; i++) {
                product *= taken[i];
                longest = taken[i] > taken[longest] ? i : longest;
            }
            if (product <= MOST_PER_KEY) {
                return (int) product;
            }
            taken[longest]--;
        }
    }

    private static long[] digests(List<String> tokens) {
        long[] digests = new long[tokens.size()];
        for (int i = 0; i < digests.length; i++) {
            digests[i] = Tokens.digest(tokens.get(i));
        }
        return digests;
    }

    private static List<String> tokens(KeyPart part, @Nullable Tally tally) {
        if (tally == null || tally.size() == 1) {
            return tally == null ? List.of() : Tokens.of(part, tally.term(0));
        }
        List<String> tokens = new ArrayList<>(tally.size());
        for (int i = 0; i < tally.size(); i++) {
            for (String token : Tokens.of(part, tally.term(i))) {
                if (!tokens.contains(token)) {
                    tokens.add(token);
                }
            }
        }
        return tokens;
    }

    private static boolean swappable(Probabilistic rule, KeyPart one, KeyPart other) {
        return rule.comparisons().get(one.comparison()).swapsWith() == other.comparison()
                && one.token() == other.token()
                && one.length() == other.length();
    }
}
