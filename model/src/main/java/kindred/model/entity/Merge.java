package kindred.model.entity;

import java.util.List;

/**
 * How a contributor joined another. The two versions name the states that were compared; both are kept.
 *
 * @param into its parent in the merge tree: the winner, until an unmerge takes that away
 */
public record Merge(
        ObjectId into,
        Stamp stamp,
        MergeReason reason,
        List<RuleScore> rules,
        long configurationVersion,
        long winnerVersion,
        long loserVersion,
        ObjectId winner) {

    public Merge(
            ObjectId winner,
            Stamp stamp,
            MergeReason reason,
            List<RuleScore> rules,
            long configurationVersion,
            long winnerVersion,
            long loserVersion) {
        this(winner, stamp, reason, rules, configurationVersion, winnerVersion, loserVersion, winner);
    }

    public Merge under(ObjectId parent) {
        return new Merge(parent, stamp, reason, rules, configurationVersion, winnerVersion, loserVersion, winner);
    }

    /** Whether the contributor never was an entity by itself. */
    public boolean phantom() {
        return reason == MergeReason.ON_THE_FLY || loserVersion == 0;
    }
}
