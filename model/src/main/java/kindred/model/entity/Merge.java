package kindred.model.entity;

import java.util.List;

/** How a contributor joined another. The two versions name the states that were compared; both are kept. */
public record Merge(
        ObjectId into,
        Stamp stamp,
        MergeReason reason,
        List<RuleScore> rules,
        long configurationVersion,
        long winnerVersion,
        long loserVersion) {}
