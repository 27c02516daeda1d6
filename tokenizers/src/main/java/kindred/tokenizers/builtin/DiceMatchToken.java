package kindred.tokenizers.builtin;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Fingerprint;
import kindred.tokenizers.Tokenizer;

/**
 * Pairs of the value's rarest character runs. Values that reach {@code similarityThreshold} must share so many runs that
 * the first two of them, in one fixed order, lie among the first few of each value; so they always share a token.
 */
final class DiceMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
                    "DiceMatchToken", (parameters, context) -> new DiceMatchToken(parameters))
            .withParameters("similarityThreshold", "size");

    private static final String RARE_TO_COMMON = "zqxjkvbpygfwmucldrhsnioate";
    private static final Comparator<String> RAREST_FIRST = Comparator.comparingInt(
                    (String gram) -> gram.chars().map(RARE_TO_COMMON::indexOf).sum())
            .thenComparing(Comparator.naturalOrder());
    private static final double ROUNDING = 1e-6;

    private final double threshold;
    private final int size;

    private DiceMatchToken(Parameters parameters) {
        threshold = parameters.number("similarityThreshold", 0.1, 1, 0.8);
        size = parameters.integer("size", 1, 8, 2);
    }

    @Override
    public Set<String> tokens(String value) {
        List<String> grams =
                Fingerprint.grams(value, size).stream().sorted(RAREST_FIRST).toList();
        int fewestShared = (int) Math.ceil(grams.size() * threshold / (2 - threshold) - ROUNDING);
        int front = Math.min(grams.size(), grams.size() - fewestShared + 2);
        Set<String> tokens = new LinkedHashSet<>(Tokens.subsets(grams.subList(0, front), 2, "-"));
        if (fewestShared <= 1) {
            tokens.addAll(grams);
            tokens.remove("");
        }
        return tokens;
    }
}
