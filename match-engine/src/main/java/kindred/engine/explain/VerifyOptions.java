package kindred.engine.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of {@code _verifyMatches} that shape its answer.
 *
 * @param rules the URIs of the groups to explain; empty for all
 */
public record VerifyOptions(
        Set<String> rules, boolean full, boolean documentsFromDatabase, boolean checkOvercollisionedTokens) {
    public static final VerifyOptions DEFAULTS = new VerifyOptions(Set.of(), false, false, true);

    /** Takes {@code rules} as repeated and as comma-separated values; refuses an unknown {@code show}. */
    public static VerifyOptions parse(
            List<String> rules,
            @Nullable String show,
            boolean documentsFromDatabase,
            boolean checkOvercollisionedTokens) {
        boolean full = "full".equalsIgnoreCase(show);
        if (show != null && !full && !show.equalsIgnoreCase("brief")) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The parameter 'show' must be 'brief' or 'full'");
        }
        Set<String> uris = rules.stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(String::strip)
                .filter(uri -> !uri.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        return new VerifyOptions(uris, full, documentsFromDatabase, checkOvercollisionedTokens);
    }
}
