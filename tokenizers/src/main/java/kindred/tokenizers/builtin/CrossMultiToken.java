package kindred.tokenizers.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.tokenizers.MultiTokenizer;
import kindred.tokenizers.Tokenizer;
import org.jspecify.annotations.Nullable;

/** One token from each member, sorted, so that the order of the members does not matter. Nothing if one is null. */
final class CrossMultiToken implements MultiTokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("CrossMultiToken", (parameters, context) -> new CrossMultiToken(context));

    private final List<Tokenizer> members;

    private CrossMultiToken(ClassContext context) {
        members = context.members(Tokenizer.KIND);
    }

    @Override
    public Set<String> tokens(List<@Nullable String> tuple) {
        List<List<String>> parts = new ArrayList<>();
        for (int i = 0; i < tuple.size(); i++) {
            String value = tuple.get(i);
            if (value == null) {
                return Set.of();
            }
            parts.add(List.copyOf((members.isEmpty() ? new ExactMatchToken() : members.get(i)).tokens(value)));
        }
        return Tokens.of(Tokens.product(parts, Integer.MAX_VALUE).stream()
                .map(chosen -> chosen.stream().sorted().collect(Collectors.joining(":")))
                .toArray(String[]::new));
    }

    @Override
    public boolean makesTokens() {
        return members.stream().allMatch(Tokenizer::makesTokens);
    }
}
