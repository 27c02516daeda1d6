package kindred.tokenizers.builtin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.WordGroup;
import kindred.tokenizers.Tokenizer;

/** Cuts the value into groups of words, has each tokenised by a class of its own, and combines the results. */
final class CustomMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("CustomMatchToken", CustomMatchToken::new)
            .withKeys("groups", WordGroup.keys())
            .withParameters("combineBy", "limit");

    private static final String PRODUCT = "cartesianProduct";

    private final List<TokenGroup> groups;
    private final boolean product;
    private final int limit;

    private CustomMatchToken(Parameters parameters, ClassContext context) {
        groups = WordGroup.settings(parameters).stream()
                .map(settings -> new TokenGroup(settings, context))
                .filter(TokenGroup::makesTokens)
                .toList();
        product = parameters
                .choice("combineBy", List.of(PRODUCT, "union"), PRODUCT)
                .equals(PRODUCT);
        limit = TokenGroup.limit(parameters, "limit");
    }

    @Override
    public Set<String> tokens(String value) {
        List<List<String>> parts =
                groups.stream().map(group -> group.parts(value)).toList();
        Stream<String> tokens = product
                ? product(parts)
                : parts.stream().flatMap(List::stream).distinct().sorted();
        return Tokens.limited(tokens.filter(token -> !token.isEmpty())
                .limit(limit)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    @Override
    public boolean makesTokens() {
        return !groups.isEmpty();
    }

    /** In sorted order, which for all parts but the last is their order with the colon attached. */
    private Stream<String> product(List<List<String>> parts) {
        List<List<String>> joinable = new ArrayList<>(parts);
        for (int i = 0; i < parts.size() - 1; i++) {
            joinable.set(
                    i, parts.get(i).stream().map(part -> part + ":").sorted().toList());
        }
        return Tokens.product(joinable, limit).stream().map(chosen -> String.join("", chosen));
    }
}
