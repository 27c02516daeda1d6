package kindred.tokenizers.builtin;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.tokenizers.Tokenizer;

/**
 * What is left of the value's start after deleting up to {@code maxDistance} characters. Values within that many edits,
 * swaps included, always share a token: their starts have a common subsequence that is at most so much shorter.
 */
final class EditDistanceMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
                    "EditDistanceMatchToken", (parameters, context) -> new EditDistanceMatchToken(parameters))
            .withParameters("maxDistance");

    private static final int KEPT = 6;

    private final int maxDistance;

    private EditDistanceMatchToken(Parameters parameters) {
        maxDistance = parameters.integer("maxDistance", 0, 4, 1);
    }

    @Override
    public Set<String> tokens(String value) {
        List<String> start = value.codePoints()
                .limit((long) KEPT + maxDistance)
                .mapToObj(Character::toString)
                .toList();
        Set<String> tokens = new LinkedHashSet<>();
        for (int size = Math.max(0, start.size() - maxDistance); size <= Math.min(KEPT, start.size()); size++) {
            Tokens.subsets(start, size, "").forEach(rest -> tokens.add(rest + "*"));
        }
        return tokens;
    }
}
