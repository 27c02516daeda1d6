package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Change;
import kindred.pipeline.Merging;
import kindred.pipeline.Tenant;
import kindred.pipeline.match.Rematch;
import kindred.store.EntityVersion;
import kindred.store.EntityVersion.Cause;

/**
 * Hands what a write has changed to matching. Most of it is queued. What has merged, or may merge on the fly, is matched
 * at once, so that a loser's tokens and pairs never outlive the transaction in which it lost.
 */
final class Handover {
    private final Change change;

    Handover(Change change) {
        this.change = change;
    }

    void toMatching(Function<ObjectId, Optional<Entity>> before) {
        Tenant tenant = change.tenant();
        // Referenced types go first, so that their owners are matched on what those have become.
        Map<String, Set<ObjectId>> atOnce = new TreeMap<>(Comparator.<String, Integer>comparing(
                        type -> tenant.references(type).size())
                .thenComparing(type -> type));
        Set<ObjectId> unborn = new HashSet<>();
        List<Entity> winners = new ArrayList<>();
        for (EntityVersion version : change.latest().values()) {
            Entity entity = version.entity();
            if (version.cause() == Cause.LOST_MERGE) {
                if (entity.version() > 1) {
                    winners.add(change.current(entity));
                    atOnce.computeIfAbsent(entity.type(), type -> new HashSet<>())
                            .add(entity.id());
                }
            } else if (change.createdHere(entity.id()) && tenant.mergesOnTheFly(entity.type())) {
                unborn.add(entity.id());
                atOnce.computeIfAbsent(entity.type(), type -> new HashSet<>()).add(entity.id());
            } else {
                change.requeue().changed(entity);
            }
        }
        Merging.liftMarksWithin(change, winners);
        new MarkExpiry(change).lift(before);
        atOnce.forEach((type, ids) -> new Rematch(change, type).unborn(unborn).run(ids));
    }
}
