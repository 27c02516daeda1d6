package kindred.pipeline.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Filter;
import kindred.model.filter.Subject;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.Deltas;
import kindred.pipeline.feed.Moment;
import kindred.pipeline.feed.Slices;
import kindred.pipeline.feed.Snapshots;
import kindred.store.AsOf;
import kindred.store.EntityVersion.Cause;
import kindred.store.EventType;
import kindred.store.Session;
import kindred.store.Timeline;
import kindred.store.VersionKey;
import kindred.store.VersionLog.Step;

/** An entity's history: one entry for each of its versions. */
public final class EntityHistory {
    /** How many of the latest versions can be reached. */
    public static final int DEPTH = 1000;

    private static final int PER_STATEMENT = 100;

    private final Transactions transactions;

    public EntityHistory(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The entries that pass the filter, oldest first, of the entity that holds the id or did when it was deleted. */
    public List<HistoryEntry> of(Tenant tenant, ObjectId id, Filter filter) {
        return transactions.read(tenant, session -> {
            VersionKey latest = latest(session, id);
            long first = Math.max(1, latest.version() - DEPTH + 1);
            Map<Long, Step> steps = new HashMap<>();
            for (long from = first; from <= latest.version(); from += PER_STATEMENT) {
                session.versionLog()
                        .steps(latest.id(), from, from + PER_STATEMENT - 1)
                        .forEach(step -> steps.put(step.version(), step));
            }
            List<HistoryEntry> entries = LongStream.rangeClosed(first, latest.version())
                    // Such a version only redirects an id that was inside another entity at the time.
                    .filter(version -> !steps.containsKey(version)
                            || steps.get(version).origin().cause() != Cause.MOVED)
                    .mapToObj(version -> steps.containsKey(version)
                            ? HistoryEntry.of(latest.id(), steps.get(version))
                            : HistoryEntry.deleted(new VersionKey(latest.id(), version)))
                    .toList();
            return Deltas.neededBy(filter)
                    ? compared(tenant, session, entries, steps, filter)
                    : entries.stream()
                            .filter(entry -> filter.test(entry::values))
                            .toList();
        });
    }

    private static VersionKey latest(Session session, ObjectId id) {
        AsOf ever = new AsOf(id, Long.MAX_VALUE);
        return Optional.ofNullable(session.entities().versions(List.of(id)).get(id))
                .or(() -> Optional.ofNullable(session.history()
                                .lastKnown(Timeline.CHANGE, List.of(ever))
                                .get(ever))
                        .map(VersionKey::of))
                .orElseThrow(() -> Missing.entity(id));
    }

    /** Where a version or the one before it is erased, nothing is known to have changed. */
    private static List<HistoryEntry> compared(
            Tenant tenant, Session session, List<HistoryEntry> entries, Map<Long, Step> steps, Filter filter) {
        Function<HistoryEntry, Optional<Moment>> moment =
                entry -> Optional.ofNullable(steps.get(entry.version().version()))
                        .map(step -> new Moment(
                                comparedAs(entry.type()),
                                entry.version(),
                                step.origin().change(),
                                step.origin().time()));
        List<HistoryEntry> passed = new ArrayList<>();
        new Slices(session, DEPTH)
                .each(
                        entries,
                        slice -> new Snapshots(
                                tenant,
                                session,
                                slice.stream()
                                        .flatMap(entry -> moment.apply(entry).stream())
                                        .toList(),
                                true),
                        (slice, snapshots) -> {
                            for (HistoryEntry entry : slice) {
                                Optional<Deltas> deltas = moment.apply(entry).flatMap(snapshots::deltas);
                                Subject subject = entry::values;
                                if (filter.test(subject.withChanges(attribute ->
                                        deltas.isPresent() && deltas.get().changes(attribute)))) {
                                    passed.add(entry);
                                }
                            }
                            return true;
                        });
        return passed;
    }

    /** In the stream, what a merge or an unmerge did to the values is told by an {@code ENTITY_CHANGED} beside it. */
    private static EventType comparedAs(EventType type) {
        return switch (type) {
            case ENTITY_CREATED, ENTITY_REMOVED, ENTITY_LOST_MERGE -> type;
            default -> EventType.ENTITY_CHANGED;
        };
    }
}
