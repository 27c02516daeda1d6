package kindred.tokenizers;

import java.util.Set;
import kindred.cleansers.plugin.ClassKind;

/**
 * A token class: it gives the keys under which a value is indexed, so that values its comparator accepts share one.
 * Tokens are stored, so a value's tokens must never change. Implementations are thread-safe.
 */
@FunctionalInterface
public interface Tokenizer {
    ClassKind<Tokenizer> KIND = new ClassKind<>("token class");

    /**
     * The tokens of a normalised value, none of them empty, in no promised order. An empty set makes the value unfindable.
     *
     * @throws kindred.cleansers.plugin.RegexLimitException if a configured regex gives up on the value
     * @throws TooManyTokensException instead of expanding without bound
     */
    Set<String> tokens(String value);

    /** False for a class that adds nothing to a phrase, as if its attribute were in {@code ignoreInToken}. */
    default boolean makesTokens() {
        return true;
    }
}
