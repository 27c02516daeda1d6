package kindred.tokenizers.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
        List<List<String>> choices = Tokens.product(parts, Integer.MAX_VALUE);
        String[] tokens = new String[choices.size()];
        for (int i = 0; i < tokens.length; i++) {
            String[] chosen = choices.get(i).toArray(new String[0]);
            Arrays.sort(chosen);
            tokens[i] = String.join(":", chosen);
        }
        return tokens.length == 1 ? Tokens.one(tokens[0]) : Tokens.of(tokens);
    }

    @Override
    public boolean makesTokens() {
        return members.stream().allMatch(Tokenizer::makesTokens);
    }
}
