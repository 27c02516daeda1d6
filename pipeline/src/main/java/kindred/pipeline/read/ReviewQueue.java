package kindred.pipeline.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Pair;
import kindred.store.Pairs;
import kindred.store.VersionKey;
import org.jspecify.annotations.Nullable;

/** The potential matches of a whole tenant, the highest score first. */
public final class ReviewQueue {
    /**
     * Some of the queue, with the version of each side.
     *
     * @param entities the sides of the pairs, if they were asked for
     * @param next where the following page starts; null on the last
     */
    public record Page(
            List<Pair> pairs,
            Map<ObjectId, VersionKey> versions,
            Map<ObjectId, Profile> entities,
            long total,
            Pairs.@Nullable Position next) {}

    private final Transactions transactions;

    public ReviewQueue(Transactions transactions) {
        this.transactions = transactions;
    }

    public Page page(Tenant tenant, Pairs.Filter filter, Pairs.Position after, int max, boolean withEntities) {
        return transactions.load(tenant, loader -> {
            Pairs stored = loader.session().pairs();
            List<Pair> found = stored.review(filter, after, max + 1);
            List<Pair> pairs = found.subList(0, Math.min(max, found.size()));
            Pair last = found.size() > max ? pairs.get(max - 1) : null;
            List<ObjectId> sides = pairs.stream()
                    .flatMap(pair -> Stream.of(pair.key().first(), pair.key().second()))
                    .toList();
            return new Page(
                    pairs,
                    loader.session().entities().versions(sides),
                    withEntities ? loader.holding(sides) : Map.of(),
                    stored.count(filter),
                    last == null
                            ? null
                            : new Pairs.Position(
                                    last.score(), last.key().first(), last.key().second()));
        });
    }
}
