package kindred.engine;

import java.util.List;
import java.util.Optional;
import kindred.model.rule.MatchGroup;
import org.jspecify.annotations.Nullable;

/**
 * Whether a match group takes part in matching, and if not, why.
 *
 * @param fault why it could not be compiled
 * @param missingDictionaries while there are any, the group's merges are only potential matches
 * @param makesPhrases false for a group that only judges the pairs which others find
 */
public record GroupStatus(
        MatchGroup definition,
        @Nullable String fault,
        boolean bypassed,
        boolean makesPhrases,
        List<String> missingDictionaries,
        List<BadLine> badLines) {

    /** A line of a dictionary, counted from 1, that is skipped. */
    public record BadLine(String dictionary, int line, String fault) {}

    public String uri() {
        return definition.uri();
    }

    public boolean active() {
        return inactiveReason().isEmpty();
    }

    public Optional<String> inactiveReason() {
        if (fault != null) {
            return Optional.of(fault);
        }
        if (!definition.scope().internal() && !definition.scope().external()) {
            return Optional.of("its scope is " + definition.scope());
        }
        return bypassed ? Optional.of("it is bypassed") : Optional.empty();
    }

    GroupStatus withBypassed(boolean now) {
        return new GroupStatus(definition, fault, now, makesPhrases, missingDictionaries, badLines);
    }
}
