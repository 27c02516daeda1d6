package kindred.engine.probabilistic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kindred.cleansers.text.Phonetic;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.KeyPart;
import org.jspecify.annotations.Nullable;

/** The tokens and phrases of a probabilistic group's keys. They are stored, so they must never change. */
public final class Tokens {
    private static final int WORDS_PER_VALUE = 2;
    private static final int MOST_PER_KEY = 12;
    private static final int LONGEST_HEARD = 24;

    private Tokens() {}

    public static List<String> of(KeyPart part, Term term) {
        String text = term.text;
        return switch (part.token()) {
            case VALUE -> List.of(text);
            case START -> List.of(text.substring(0, Math.min(text.length(), part.length())));
            case END -> List.of(text.substring(Math.max(0, text.length() - part.length())));
            case SOUND -> List.of(term.sound.isEmpty() ? sound(text) : term.sound);
            case NICKNAME -> {
                List<String> bases = Nicknames.bases(term.words[0]);
                yield bases.isEmpty() ? List.of(term.words[0]) : bases;
            }
            case WORD -> rarestWords(term);
        };
    }

    /** A key gives at most 12 phrases, from the best supported values, so that a group stays within the entity's limit. */
    public static List<String> phrases(Probabilistic rule, @Nullable Tally[] tallies) {
        List<String> phrases = new ArrayList<>();
        for (int number = 0; number < rule.keys().size(); number++) {
            List<KeyPart> key = rule.keys().get(number);
            List<List<String>> tokens = new ArrayList<>(key.size());
            key.forEach(part -> tokens.add(of(part, tallies[part.comparison()])));
            while (tokens.stream().mapToLong(List::size).reduce(1, (x, y) -> x * y) > MOST_PER_KEY) {
                List<String> longest = Collections.max(tokens, Comparator.comparingInt(List::size));
                longest.remove(longest.size() - 1);
            }
            if (key.size() == 2 && swappable(rule, key.get(0), key.get(1))) {
                for (String x : tokens.get(0)) {
                    for (String y : tokens.get(1)) {
                        phrases.add("k" + number + ":" + (x.compareTo(y) < 0 ? x + ":" + y : y + ":" + x));
                    }
                }
            } else {
                combine("k" + number, tokens, phrases);
            }
        }
        return phrases;
    }

    static String sound(String text) {
        return Phonetic.DOUBLE_METAPHONE.code(text.substring(0, Math.min(text.length(), LONGEST_HEARD)));
    }

    private static boolean swappable(Probabilistic rule, KeyPart one, KeyPart other) {
        return rule.comparisons().get(one.comparison()).swapsWith() == other.comparison()
                && one.token() == other.token()
                && one.length() == other.length();
    }

    private static List<String> of(KeyPart part, @Nullable Tally tally) {
        List<String> tokens = new ArrayList<>(2);
        for (int i = 0; tally != null && i < tally.terms.length; i++) {
            for (String token : of(part, tally.terms[i])) {
                if (!tokens.contains(token)) {
                    tokens.add(token);
                }
            }
        }
        return tokens;
    }

    private static void combine(String start, List<List<String>> tokens, List<String> phrases) {
        if (tokens.isEmpty()) {
            phrases.add(start);
        } else {
            tokens.get(0).forEach(token -> combine(start + ":" + token, tokens.subList(1, tokens.size()), phrases));
        }
    }

    private static List<String> rarestWords(Term term) {
        if (term.words.length <= WORDS_PER_VALUE) {
            return List.of(term.words);
        }
        return IntStream.range(0, term.words.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> term.wordWeights.length == 0 ? 0 : -term.wordWeights[i]))
                .map(i -> term.words[i])
                .distinct()
                .limit(WORDS_PER_VALUE)
                .toList();
    }
}
