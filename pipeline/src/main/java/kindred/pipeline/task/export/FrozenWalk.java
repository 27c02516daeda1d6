package kindred.pipeline.task.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.store.AsOf;
import kindred.store.Census.Entry;
import kindred.store.Session;
import kindred.store.Timeline;

/**
 * Visits entities as they stood when the walk set out. As they stand now, one that has merged into an entity behind the
 * walk would be missed, and one that was split off from such an entity would be seen twice.
 */
final class FrozenWalk {
    private static final String MOMENT = "moment";

    private final Chunk chunk;
    private final EntityWalk walk;

    FrozenWalk(Chunk chunk) {
        this.chunk = chunk;
        this.walk = new EntityWalk(chunk);
        if (chunk.checkpoint().text(MOMENT).isEmpty()) {
            chunk.checkpoint().set(MOMENT, chunk.change().stamp().time());
        }
    }

    /** What has been deleted since is left out. */
    List<Entity> next(Session snapshot, int max) {
        long moment = chunk.checkpoint().number(MOMENT);
        List<ObjectId> unchanged = new ArrayList<>();
        List<AsOf> changed = new ArrayList<>();
        for (Entry entry : walk.contributors(snapshot, max)) {
            if (entry.updated() > moment) {
                changed.add(new AsOf(entry.id(), moment));
            } else if (entry.live() && entry.updated() >= chunk.number(EntityWalk.SINCE, Long.MIN_VALUE)) {
                unchanged.add(entry.id());
            }
        }
        Stream<Entity> earlier = snapshot.history().at(Timeline.TIME, changed).entrySet().stream()
                .filter(found -> found.getValue().id().equals(found.getKey().contributor()))
                .map(Map.Entry::getValue);
        return Stream.concat(snapshot.entities().load(unchanged).stream(), earlier)
                .filter(entity -> Export.inTime(chunk, entity.updated()))
                .sorted(Comparator.comparing(Entity::id))
                .toList();
    }

    boolean ended() {
        return walk.ended();
    }
}
