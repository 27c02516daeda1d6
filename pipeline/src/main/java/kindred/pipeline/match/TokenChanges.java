package kindred.pipeline.match;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;
import kindred.store.TokenSet;
import kindred.store.TypeTokens;

/** Stores a batch's tokens, and queues the holders of any phrase that has stopped being over-collisioned. */
final class TokenChanges {
    private final Change change;
    private final String type;

    TokenChanges(Change change, String type) {
        this.change = change;
        this.type = type;
    }

    /** {@code relieved} are the phrases that the batch itself found over-collisioned and then took a holder from. */
    void store(List<TokenSet> sets, Set<ObjectId> gone, Set<Long> relieved) {
        TypeTokens index = change.session().tokens(type);
        Map<Long, Integer> lost = index.replace(sets, gone);
        if (!sets.isEmpty()) {
            Tenant tenant = change.tenant();
            change.session().tokenBases().use(type, tenant.rules().fingerprints(type), tenant.configurationVersion());
        }
        if (!change.tenant().settings().matching().strategy().matchesOnWrite()) {
            return;
        }
        int limit = change.tenant().collisionLimit();
        long[] thinned = Stream.concat(lost.keySet().stream(), relieved.stream())
                .mapToLong(Long::longValue)
                .sorted()
                .distinct()
                .toArray();
        // While the phrase was over the limit its holders were not compared; they are candidates now.
        Set<ObjectId> candidates = new HashSet<>();
        index.holders(thinned, limit).forEach((hash, holders) -> {
            boolean wasOver = relieved.contains(hash) || holders.size() + lost.getOrDefault(hash, 0) > limit;
            if (wasOver && holders.size() <= limit && holders.size() > 1) {
                candidates.addAll(holders);
            }
        });
        change.requeue().again(type, candidates);
    }
}
