package kindred.pipeline.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.profile.Profile;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Pair;
import org.jspecify.annotations.Nullable;

/** Households and the like: the entities that chains of one grouping rule's matches connect. */
public final class Groups {
    /** Members are oldest first; the first names the group. */
    public record Group(String rule, List<Profile> members) {}

    /** {@code next} is null on the last page. */
    public record Page(List<Group> groups, @Nullable ObjectId next) {}

    private final Transactions transactions;

    public Groups(Transactions transactions) {
        this.transactions = transactions;
    }

    /** One group for each rule under which the entity has company. */
    public List<Group> of(Tenant tenant, ObjectId id) {
        return transactions.load(tenant, loader -> {
            ObjectId entity = loader.entity(id).id();
            return loader.session().pairs().of(List.of(entity)).stream()
                    .filter(pair -> pair.key().kind() == Pair.Kind.GROUPING)
                    .flatMap(pair -> pair.rules().stream().map(RuleScore::uri))
                    .distinct()
                    .sorted()
                    .map(rule -> group(loader, rule, members(loader, rule, entity)))
                    .toList();
        });
    }

    /** The groups of one rule, in the order of their oldest members. A page may be short without being the last. */
    public Page page(Tenant tenant, String rule, ObjectId after, int max) {
        KnownRules.check(tenant, List.of(rule));
        return transactions.load(tenant, loader -> {
            List<ObjectId> starts = loader.session().pairs().grouped(rule, after, max);
            Set<ObjectId> seen = new HashSet<>();
            List<Group> groups = new ArrayList<>();
            for (ObjectId start : starts) {
                if (!seen.contains(start)) {
                    List<ObjectId> members = members(loader, rule, start);
                    seen.addAll(members);
                    if (members.get(0).equals(start)) {
                        groups.add(group(loader, rule, members));
                    }
                }
            }
            return new Page(groups, starts.size() < max ? null : starts.get(max - 1));
        });
    }

    private static List<ObjectId> members(Loader loader, String rule, ObjectId start) {
        List<PairWalk.Reached> others = PairWalk.from(
                start,
                Integer.MAX_VALUE,
                ids -> loader.session().pairs().of(ids).stream()
                        .filter(pair -> pair.key().kind() == Pair.Kind.GROUPING
                                && pair.rules().stream()
                                        .anyMatch(held -> held.uri().equals(rule)))
                        .toList(),
                other -> true);
        if (others.size() >= PairWalk.MOST_REACHED) {
            throw new Refusal(
                    ErrorCode.OBJECT_TOO_LARGE,
                    "The group of " + start.entityUri() + " has more than " + PairWalk.MOST_REACHED + " members; "
                            + rule + " is too loose");
        }
        return Stream.concat(Stream.of(start), others.stream().map(PairWalk.Reached::id))
                .sorted()
                .toList();
    }

    private static Group group(Loader loader, String rule, List<ObjectId> members) {
        return new Group(rule, loader.profiles(loader.session().entities().load(members)));
    }
}
