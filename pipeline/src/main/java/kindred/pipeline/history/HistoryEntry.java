package kindred.pipeline.history;

import java.util.List;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.filter.FieldValue;
import kindred.store.EventType;
import kindred.store.VersionKey;
import kindred.store.VersionLog.Step;
import org.jspecify.annotations.Nullable;

/**
 * One version of an entity.
 *
 * @param stamp null if an erasure has deleted the version
 * @param others the loser of a merge that it won, the winner of one that it lost, or the entities that it spawned
 * @param erased whether an erasure has taken the version or some of its values
 */
public record HistoryEntry(
        VersionKey version,
        EventType type,
        @Nullable Stamp stamp,
        List<ObjectId> others,
        List<String> rules,
        boolean erased) {

    static HistoryEntry of(ObjectId id, Step step) {
        return new HistoryEntry(
                new VersionKey(id, step.version()),
                type(step),
                new Stamp(step.user(), step.origin().time()),
                step.others(),
                step.rules(),
                !step.whole());
    }

    static HistoryEntry deleted(VersionKey version) {
        EventType type = version.version() == 1 ? EventType.ENTITY_CREATED : EventType.ENTITY_CHANGED;
        return new HistoryEntry(version, type, null, List.of(), List.of(), true);
    }

    /** Its properties, for filters. */
    List<FieldValue> values(String property) {
        return property.equals("type") ? List.of(FieldValue.text(type.name())) : Stamps.values(stamp, property);
    }

    private static EventType type(Step step) {
        return switch (step.origin().cause()) {
            case CREATED, SPAWNED -> EventType.ENTITY_CREATED;
            case CHANGED, CHANGED_BY_REFERENCE -> EventType.ENTITY_CHANGED;
            case WON_MERGE -> EventType.ofMerge(step.reason() == null ? MergeReason.BY_RULES : step.reason());
            case LOST_MERGE -> EventType.ENTITY_LOST_MERGE;
            case REMOVED -> EventType.ENTITY_REMOVED;
            case SPLIT, MOVED -> EventType.ENTITIES_SPLITTED;
        };
    }
}
