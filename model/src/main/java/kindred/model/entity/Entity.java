package kindred.model.entity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.record.SourceRecord;

/**
 * One version of a set of contributors. Its values are derived from their records.
 *
 * @param type the entity type's bare name, such as {@code Individual}
 * @param contributors the entity's own contributor first, then the merged ones
 */
public record Entity(
        String type,
        long version,
        Stamp updated,
        List<Contributor> contributors,
        List<String> roles,
        List<String> tags,
        Period period) {

    /** The order in which ids survive a merge. */
    public static final Comparator<Entity> OLDEST_FIRST =
            Comparator.<Entity>comparingLong(entity -> entity.created().time()).thenComparing(Entity::id);

    public ObjectId id() {
        return contributors.get(0).id();
    }

    public Stamp created() {
        return contributors.get(0).created();
    }

    public List<SourceRecord> records() {
        if (contributors.size() == 1) {
            return contributors.get(0).records();
        }
        List<SourceRecord> records = new ArrayList<>();
        for (Contributor contributor : contributors) {
            records.addAll(contributor.records());
        }
        return Collections.unmodifiableList(records);
    }

    public List<ObjectId> contributorIds() {
        ObjectId[] ids = new ObjectId[contributors.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = contributors.get(i).id();
        }
        return List.of(ids);
    }

    /** Whether the time lies in its period, and some crosswalk has not ended by then. */
    public boolean activeAt(long time) {
        Period active = period.cutShortBy(records(), time);
        return (active.start() == null || active.start() <= time) && (active.end() == null || time < active.end());
    }

    /** The next version, with the same content. */
    public Entity touched(Stamp stamp) {
        return new Entity(type, version + 1, stamp, contributors, roles, tags, period);
    }

    /** The next version, which also holds everything that the loser held. */
    public Entity absorb(
            Entity loser, Stamp stamp, MergeReason reason, List<RuleScore> rules, long configurationVersion) {
        Merge merge = new Merge(id(), stamp, reason, rules, configurationVersion, version, loser.version);
        List<Contributor> all = new ArrayList<>(contributors);
        for (Contributor joining : loser.contributors) {
            all.add(
                    joining.merge() == null
                            ? new Contributor(joining.id(), joining.created(), joining.records(), merge)
                            : joining);
        }
        return new Entity(
                type,
                version + 1,
                stamp,
                List.copyOf(all),
                union(roles, loser.roles),
                union(tags, loser.tags),
                period.equals(Period.ALWAYS) ? loser.period : period);
    }

    private static List<String> union(List<String> first, List<String> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
