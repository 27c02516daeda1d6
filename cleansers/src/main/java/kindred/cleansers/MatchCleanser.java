package kindred.cleansers;

import java.util.List;
import kindred.cleansers.plugin.ClassKind;

/**
 * Rewrites a value before it is tokenised and compared. Implementations are thread-safe. Every cleanser takes the
 * parameter {@code keepOriginalValue}, which is applied for it when it is built.
 */
@FunctionalInterface
public interface MatchCleanser {
    ClassKind<MatchCleanser> KIND = new ClassKind<>(
            "match cleanser",
            List.of("keepOriginalValue"),
            (cleanser, parameters) ->
                    parameters.flag("keepOriginalValue", false) ? KeepingOriginals.around(cleanser) : cleanser);

    /**
     * The values that replace a normalised one: itself if nothing applies, none to make it null. The caller normalises
     * them again and drops the empty ones.
     *
     * @throws kindred.cleansers.plugin.RegexLimitException if a configured regex gives up on the value
     */
    List<String> cleanse(String value);
}
