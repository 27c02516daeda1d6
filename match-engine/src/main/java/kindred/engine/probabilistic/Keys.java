package kindred.engine.probabilistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.KeyPart;
import org.jspecify.annotations.Nullable;

/** The token keys of a probabilistic group. Their phrases are stored, so they must never change. Thread-safe. */
public final class Keys {
    private static final int MOST_PER_KEY = 12;

    private final Key[] keys;

    @SuppressWarnings("ArrayRecordComponent")
    private record Key(String name, KeyPart[] parts, boolean unordered) {}

    public Keys(Probabilistic rule) {
        this.keys = new Key[rule.keys().size()];
        Arrays.setAll(keys, number -> {
            List<KeyPart> parts = rule.keys().get(number);
            boolean unordered = parts.size() == 2 && swappable(rule, parts.get(0), parts.get(1));
            return new Key("k" + number, parts.toArray(KeyPart[]::new), unordered);
        });
    }

    /** The phrases, spelt out. */
    public List<String> phrases(@Nullable Tally[] tallies) {
        List<String> phrases = new ArrayList<>();
        phrases(tallies, tokens -> phrases.add(String.join(":", tokens)));
        return phrases;
    }

    /**
     * Hands over each phrase as its key's name and its tokens. A key gives at most 12, from the best supported values, so
     * that a group stays within the entity's limit.
     */
    public void phrases(@Nullable Tally[] tallies, Consumer<String[]> sink) {
        for (Key key : keys) {
            List<List<String>> tokens = new ArrayList<>(key.parts.length);
            for (KeyPart part : key.parts) {
                tokens.add(tokens(part, tallies[part.comparison()]));
            }
            long count = product(tokens);
            for (; count > MOST_PER_KEY; count = product(tokens)) {
                List<String> longest = Collections.max(tokens, Comparator.comparingInt(List::size));
                tokens.set(tokens.indexOf(longest), longest.subList(0, longest.size() - 1));
            }
            for (int number = 0; number < count; number++) {
                sink.accept(phrase(key, tokens, number));
            }
        }
    }

    /** The last part varies fastest. */
    private static String[] phrase(Key key, List<List<String>> tokens, int number) {
        String[] phrase = new String[tokens.size() + 1];
        phrase[0] = key.name;
        for (int part = tokens.size(), rest = number; part > 0; part--) {
            List<String> own = tokens.get(part - 1);
            phrase[part] = own.get(rest == 0 ? 0 : rest % own.size());
            rest = rest == 0 ? 0 : rest / own.size();
        }
        if (key.unordered) {
            Arrays.sort(phrase, 1, phrase.length);
        }
        return phrase;
    }

    private static long product(List<List<String>> tokens) {
        long product = 1;
        for (List<String> own : tokens) {
            product *= own.size();
        }
        return product;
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
