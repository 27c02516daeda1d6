package kindred.tokenizers;

import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.ClassKind;
import org.jspecify.annotations.Nullable;

/**
 * The token class of a {@code multi} operand, under the contract of {@link Tokenizer}. The members' token classes, in
 * exact mode, are in {@code context.members(Tokenizer.KIND)} when it is built.
 */
@FunctionalInterface
public interface MultiTokenizer {
    ClassKind<MultiTokenizer> KIND = new ClassKind<>("multi token class");

    /** The tokens of one normalised value, or null, per member. */
    Set<String> tokens(List<@Nullable String> tuple);

    default boolean makesTokens() {
        return true;
    }
}
