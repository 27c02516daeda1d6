package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kindred.engine.resolve.Resolution;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.store.Entities;
import kindred.store.TokenHolders;

/** What the earlier parts of a batch have changed, laid over a store that cannot see it before the batch commits. */
final class Unstored {
    private static final int MOST_PHRASES = 1_500_000;

    /** The entities that have a new version, by contributor. */
    private final Map<ObjectId, Entity> changed = new HashMap<>();

    /** The phrases of every entity whose stored ones no longer count; none for one that is gone. */
    private final Holdings phrases = new Holdings();

    void add(Rematch.Result part) {
        part.gone().forEach(id -> phrases.put(id, new long[0]));
        part.touched().forEach(this::note);
        for (Resolution.Step step : part.merges()) {
            phrases.put(step.loser().id(), new long[0]);
            note(step.merged());
        }
        part.sets().forEach(set -> phrases.put(set.entity().id(), set.hashes()));
    }

    /** Whether it should take no more parts, as where entities have hundreds of phrases each. */
    boolean full() {
        return phrases.phrases() > MOST_PHRASES;
    }

    /** Like {@link Entities#load}. */
    List<Entity> load(Entities stored, Collection<ObjectId> contributors) {
        if (changed.isEmpty()) {
            return stored.load(contributors);
        }
        Map<ObjectId, Entity> found = new TreeMap<>();
        List<ObjectId> others = new ArrayList<>();
        for (ObjectId id : contributors) {
            Entity known = changed.get(id);
            if (known == null) {
                others.add(id);
            } else {
                found.put(known.id(), known);
            }
        }
        for (Entity entity : stored.load(others)) {
            Entity current = changed.getOrDefault(entity.id(), entity);
            found.put(current.id(), current);
        }
        return List.copyOf(found.values());
    }

    /** Like {@link TokenHolders#holders}. */
    Map<Long, List<ObjectId>> holders(TokenHolders stored, long[] hashes, int limit) {
        Map<Long, List<ObjectId>> holders = stored.holders(hashes, limit);
        if (phrases.entities() == 0) {
            return holders;
        }
        List<Long> cutShort = new ArrayList<>();
        holders.forEach((hash, ids) -> {
            boolean over = ids.size() > limit;
            if (ids.removeIf(phrases::has) && over) {
                cutShort.add(hash);
            }
        });
        // With the outdated holders left out, it takes more rows to tell whether these are still over the limit.
        stored.holders(cutShort.stream().mapToLong(Long::longValue).toArray(), limit + phrases.entities())
                .forEach((hash, ids) -> {
                    ids.removeIf(phrases::has);
                    holders.put(hash, ids);
                });
        for (long hash : hashes) {
            phrases.eachHolder(
                    hash,
                    id -> holders.computeIfAbsent(hash, absent -> new ArrayList<>(1))
                            .add(id));
        }
        return holders;
    }

    private void note(Entity entity) {
        entity.contributors().forEach(contributor -> changed.put(contributor.id(), entity));
    }
}
