package kindred.learning;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import kindred.engine.Verdict;
import kindred.engine.resolve.Member;
import kindred.engine.resolve.Population;
import kindred.engine.resolve.Resolution;
import kindred.model.entity.Entity;
import kindred.model.entity.EntityLimits;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.model.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The entities that a table's rows have formed so far. An entity bears the number of its first row as its id, and its
 * rows are a chain. A merge appends the loser's chain to the winner's, so every earlier entity remains a stretch of one.
 */
final class RowPopulation implements Population {
    static final int COLLISION_LIMIT = MatchingSettings.DEFAULTS.tokenCollisionsLimit();

    private final Rows rows;
    private final BiPredicate<Entity, Entity> allowed;
    private final EntityLimits limits = new EntityLimits(SizeLimits.DEFAULTS);
    private final PhraseIndex index = new PhraseIndex();
    private final int[] next;
    private final int[] last;
    private final int[] sizes;
    private final long[] @Nullable [] held;

    RowPopulation(Rows rows, BiPredicate<Entity, Entity> allowed) {
        this.rows = rows;
        this.allowed = allowed;
        this.next = new int[rows.size()];
        this.last = IntStream.range(0, rows.size()).toArray();
        this.sizes = new int[rows.size()];
        this.held = new long[rows.size()][];
        Arrays.fill(sizes, 1);
    }

    @Override
    public Map<Long, List<ObjectId>> holders(long[] hashes) {
        Map<Long, List<ObjectId>> found = new HashMap<>();
        for (long hash : hashes) {
            List<ObjectId> holders = index.holders(hash, COLLISION_LIMIT + 1);
            if (!holders.isEmpty()) {
                found.put(hash, holders);
            }
        }
        return found;
    }

    @Override
    public List<Member> load(Collection<ObjectId> ids) {
        return Parallel.map(List.copyOf(ids), id -> {
            int row = (int) id.number();
            return new Member(rows.entity(row, sizes[row], next), List.of(), Set.of());
        });
    }

    @Override
    public Profile profile(Member member) {
        return rows.profile(member.entity());
    }

    @Override
    public Optional<Entity> merge(Entity winner, Entity loser, Verdict verdict) {
        return allowed.test(winner, loser) && limits.excess(winner, loser).isEmpty()
                ? Optional.of(winner.absorb(loser, Rows.STAMP, MergeReason.BY_RULES, List.of(), 0))
                : Optional.empty();
    }

    /** Returns the entities to match again, because a phrase of theirs is no longer over-collisioned. */
    List<ObjectId> store(Resolution resolution) {
        for (Resolution.Step step : resolution.merges()) {
            int winner = (int) step.winner().id().number();
            int loser = (int) step.loser().id().number();
            next[last[winner]] = loser;
            last[winner] = last[loser];
            sizes[winner] += sizes[loser];
            sizes[loser] = 0;
            hold(loser, null);
        }
        for (Resolution.Settled settled : resolution.settled()) {
            hold((int) settled.entity().id().number(), settled.phrases().hashes());
        }
        return resolution.relieved().stream()
                .map(hash -> index.holders(hash, COLLISION_LIMIT + 1))
                .filter(holders -> holders.size() <= COLLISION_LIMIT)
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    /** The number of rows of the entity that bears this row's number; 0 if none does any more. */
    int size(int row) {
        return sizes[row];
    }

    int[] next() {
        return next;
    }

    /** The first row of each row's entity. */
    int[] roots() {
        int[] roots = new int[sizes.length];
        for (int root = 0; root < roots.length; root++) {
            for (int i = 0, row = root; i < sizes[root]; i++, row = next[row]) {
                roots[row] = root;
            }
        }
        return roots;
    }

    private void hold(int entity, long @Nullable [] hashes) {
        long[] before = Objects.requireNonNullElse(held[entity], new long[0]);
        long[] after = Objects.requireNonNullElse(hashes, new long[0]);
        for (long hash : before) {
            if (Arrays.binarySearch(after, hash) < 0) {
                index.remove(hash, entity);
            }
        }
        for (long hash : after) {
            if (Arrays.binarySearch(before, hash) < 0) {
                index.add(hash, entity);
            }
        }
        held[entity] = hashes;
    }
}
