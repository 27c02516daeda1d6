package kindred.model.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an entity type's {@code matchGroups}.
 *
 * @param type a built-in type in lower case, or the name of a match action
 * @param negative whether the formula is a {@code negativeRule}
 * @param probabilistic the rule of a probabilistic group, whose formula only lists the attributes that it compares
 * @param unsupported why Kindred cannot run the group, whose formula is then empty
 * @param path the group's JSON path
 */
public record MatchGroup(
        String uri,
        String label,
        String type,
        Scope scope,
        boolean useOvOnly,
        boolean negative,
        RuleNode.And rule,
        @Nullable Probabilistic probabilistic,
        RuleSettings settings,
        List<Alias> aliases,
        double scoreStandalone,
        double scoreIncremental,
        @Nullable String unsupported,
        String path) {

    public static final String AUTOMATIC = "automatic";
    public static final String SUSPECT = "suspect";
    public static final String RELEVANCE_BASED = "relevance_based";
    public static final String AUTOMATIC_GROUPING = "automatic_grouping";
    public static final String PROBABILISTIC = "probabilistic";
    public static final List<String> BUILT_IN_TYPES =
            List.of(AUTOMATIC, SUSPECT, RELEVANCE_BASED, AUTOMATIC_GROUPING, PROBABILISTIC);

    /** An entry of {@code overrides.attributesMapping}: the group sees {@code attribute} under {@code name}. */
    public record Alias(AttributeName attribute, AttributeName name) {}

    /** Whether thresholds on a score pick its action. */
    public boolean scored() {
        return !negative && (type.equals(RELEVANCE_BASED) || type.equals(PROBABILISTIC));
    }

    /** The last segment of the URI. */
    public String name() {
        return uri.substring(uri.lastIndexOf('/') + 1);
    }
}
