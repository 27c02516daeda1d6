package kindred.pipeline.read;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.engine.Phrases;
import kindred.engine.TypeRules;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.model.rule.MatchGroup;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.TokenIndex;
import org.jspecify.annotations.Nullable;

/** Finds the phrases that are too common to yield candidates. */
public final class Collisions {
    /** {@code phrase} is null if the sampled holders no longer produce it under today's rules. */
    public record Collision(@Nullable String phrase, long count, List<ObjectId> sample, List<MatchGroup> groups) {}

    /** {@code next} is null on the last page. */
    public record Page(List<Collision> collisions, @Nullable Long next) {}

    private final Transactions transactions;

    public Collisions(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The index holds hashes; a phrase's text is found again from entities that hold it. */
    public Page page(Tenant tenant, long first, int max) {
        return transactions.load(tenant, loader -> {
            List<TokenIndex.Collision> found =
                    loader.session().tokens().collisions(tenant.collisionLimit(), first, max + 1);
            List<TokenIndex.Collision> page = found.subList(0, Math.min(max, found.size()));
            Map<ObjectId, Profile> holders = loader.holding(page.stream()
                    .flatMap(collision -> collision.sample().stream())
                    .toList());
            return new Page(
                    page.stream()
                            .map(collision -> explain(tenant, collision, holders))
                            .toList(),
                    found.size() > max ? found.get(max).hash() : null);
        });
    }

    private static Collision explain(Tenant tenant, TokenIndex.Collision collision, Map<ObjectId, Profile> holders) {
        String text = null;
        Set<MatchGroup> groups = new LinkedHashSet<>();
        for (ObjectId id : collision.sample()) {
            Profile holder = requireNonNull(holders.get(id));
            TypeRules rules = tenant.rules().forType(holder.entity().type());
            for (Map.Entry<String, List<String>> group :
                    rules.phrases(rules.document(holder)).byGroup().entrySet()) {
                for (String phrase : group.getValue()) {
                    if (Phrases.hash(rules.type(), phrase) == collision.hash()) {
                        text = phrase;
                        groups.add(rules.group(group.getKey()).definition());
                    }
                }
            }
        }
        return new Collision(text, collision.count(), collision.sample(), List.copyOf(groups));
    }
}
