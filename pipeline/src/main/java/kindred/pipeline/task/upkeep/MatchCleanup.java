package kindred.pipeline.task.upkeep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.pipeline.match.RuleWithdrawal;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.store.Census.Entry;

/** Takes rules out of the stored pairs. A rule that is still configured finds its pairs again at the next match. */
public final class MatchCleanup implements Task {
    public static final String TYPE = "kindred.CleanupMatches";
    /** Match group URIs, comma-separated. */
    public static final String RULES = "rules";

    private static final int BATCH = 250;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Clean up matches";
    }

    @Override
    public Step step(Chunk chunk) {
        EntityWalk walk = new EntityWalk(chunk);
        List<Entry> entries = walk.next(BATCH);
        Map<String, Set<ObjectId>> byType = EntityWalk.byType(entries);
        chunk.change().locks().merging(byType.keySet());
        int removed = 0;
        for (Map.Entry<String, Set<ObjectId>> type : byType.entrySet()) {
            removed += new RuleWithdrawal(chunk.change(), type.getKey(), Set.copyOf(chunk.list(RULES)))
                    .from(type.getValue());
        }
        chunk.count("numberOfRemovedMatches", removed);
        chunk.processed(entries.size());
        return walk.ended() ? Step.DONE : Step.MORE;
    }
}
