package kindred.pipeline.unmerge;

import java.util.List;
import java.util.Set;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.RuleScore;
import org.jspecify.annotations.Nullable;

/**
 * The automatic merges that an undo is for.
 *
 * @param versions of the configuration; empty for all
 * @param rules the URIs of match groups; empty for all
 */
record MergeSelection(Set<Long> versions, Set<String> rules) {
    static boolean automatic(Merge merge) {
        return merge.reason() == MergeReason.BY_RULES || merge.reason() == MergeReason.ON_THE_FLY;
    }

    boolean covers(@Nullable Merge merge) {
        return merge != null && automatic(merge) && covers(merge.configurationVersion(), merge.rules());
    }

    /** A merge that another rule made as well does not rest on the selected ones. */
    boolean covers(long version, List<RuleScore> madeBy) {
        return (versions.isEmpty() || versions.contains(version))
                && (rules.isEmpty() || madeBy.stream().map(RuleScore::uri).allMatch(rules::contains));
    }
}
