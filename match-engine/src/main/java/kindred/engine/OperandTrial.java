package kindred.engine;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.rule.RuleNode;
import kindred.tokenizers.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one operand of a compiled rule on made-up values: its null values, cleansers, comparator and token class. A value
 * is a list with one text for each attribute, so several for a {@code multi}.
 */
public final class OperandTrial {
    private final Leaf.Compared leaf;
    private final @Nullable Tokenizer own;

    OperandTrial(Leaf.Compared leaf, @Nullable Tokenizer own) {
        this.leaf = leaf;
        this.own = own;
    }

    public int attributes() {
        return leaf.fields().size();
    }

    /** False also for a value that the attribute's type cannot hold, or on which a limit or a plug-in gives up. */
    public boolean accepts(List<String> first, List<String> second) {
        try {
            List<Object> others = prepared(second);
            return prepared(first).stream()
                    .anyMatch(one ->
                            others.stream().anyMatch(other -> leaf.comparer().matches(one, other)));
        } catch (RuntimeException expected) {
            return false;
        }
    }

    /** Empty for an operand that makes no tokens. */
    public Set<String> tokens(List<String> value) {
        Leaf.Tokens tokenizer = leaf.tokenizer();
        return tokenizer == null ? Set.of() : tokens(value, tokenizer.function());
    }

    /** Those of the comparator's own token class; empty unless the rule names a class in its place, for one attribute. */
    public Set<String> ownTokens(List<String> value) {
        Tokenizer tokenizer = own;
        return tokenizer == null ? Set.of() : tokens(value, text -> tokenizer.tokens((String) text));
    }

    private Set<String> tokens(List<String> value, Function<Object, Set<String>> tokenizer) {
        try {
            return seen(value).stream()
                    .flatMap(item -> tokenizer.apply(item).stream())
                    .collect(Collectors.toSet());
        } catch (RuntimeException expected) {
            return Set.of();
        }
    }

    private List<Object> prepared(List<String> value) {
        return seen(value).stream()
                .flatMap(item -> Stream.ofNullable(leaf.comparer().prepare(item)))
                .toList();
    }

    /** The texts, or the one tuple. A tuple is left out if a cleanser makes several of it. */
    private List<Object> seen(List<String> value) {
        List<List<String>> texts = IntStream.range(0, attributes())
                .mapToObj(i -> texts(leaf.fields().get(i).source(), value.get(i)))
                .toList();
        if (!(leaf.node() instanceof RuleNode.Multi)) {
            return List.copyOf(texts.get(0));
        }
        return texts.stream().allMatch(member -> member.size() == 1)
                ? List.<Object>of(texts.stream().map(member -> member.get(0)).toList())
                : List.of();
    }

    private static List<String> texts(ValueSource source, String given) {
        String stored = source.feeds().get(0).rendering().type().spelling(given);
        return stored == null ? List.of() : source.trial(stored);
    }
}
