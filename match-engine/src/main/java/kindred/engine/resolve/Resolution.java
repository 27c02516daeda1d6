package kindred.engine.resolve;

import java.util.List;
import java.util.Set;
import kindred.engine.MatchDocument;
import kindred.engine.Phrases;
import kindred.engine.Verdict;
import kindred.model.entity.Entity;
import kindred.model.entity.Hold;
import org.jspecify.annotations.Nullable;

/**
 * What a batch comes to.
 *
 * @param merges in the order in which they were made
 * @param settled the surviving entities that were matched or merged, with their phrases
 * @param matches every pair with a settled side that some group holds for, and that did not merge
 * @param relieved phrases that were over-collisioned and then lost a holder to a merge
 */
public record Resolution(List<Step> merges, List<Settled> settled, List<Match> matches, Set<Long> relieved) {
    /** One merge: the two entities that the verdict held for, and the result. */
    public record Step(Entity winner, Entity loser, Entity merged, Verdict verdict) {}

    public record Settled(Entity entity, MatchDocument document, Phrases phrases, Set<Long> overCollisioned) {}

    /** {@code hold} says why a pair that the rules would merge was left apart. */
    public record Match(
            Entity subject,
            Entity other,
            Verdict verdict,
            @Nullable Hold hold) {}
}
