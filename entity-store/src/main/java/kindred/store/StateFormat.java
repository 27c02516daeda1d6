package kindred.store;

import java.util.ArrayList;
import java.util.List;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** The stored form of an entity or relation, less its records, which stand beside it in the contributors' order. */
final class StateFormat {
    private record EntityState(
            String type,
            String user,
            long time,
            List<ContributorState> contributors,
            @Nullable List<String> roles,
            @Nullable List<String> tags,
            @Nullable Long from,
            @Nullable Long to) {}

    private record ContributorState(
            long id,
            String user,
            long time,
            int records,
            @Nullable MergeState merge) {}

    private record MergeState(
            long into,
            String user,
            long time,
            MergeReason reason,
            @Nullable List<StoredRule> rules,
            long configuration,
            long winnerVersion,
            long loserVersion,
            @Nullable Long winner) {}

    private record RelationState(
            long id,
            String type,
            String creator,
            long created,
            String user,
            long time,
            long start,
            long end,
            @Nullable List<List<String>> suppliers,
            @Nullable Long from,
            @Nullable Long to) {}

    private StateFormat() {}

    static byte[] write(Entity entity) {
        return StoredJson.write(new EntityState(
                entity.type(),
                entity.updated().user(),
                entity.updated().time(),
                entity.contributors().stream().map(StateFormat::state).toList(),
                entity.roles(),
                entity.tags(),
                entity.period().start(),
                entity.period().end()));
    }

    static Entity readEntity(String json, long version, List<SourceRecord> records) {
        EntityState state = StoredJson.read(json, EntityState.class);
        List<Contributor> contributors = new ArrayList<>(state.contributors.size());
        int next = 0;
        for (ContributorState contributor : state.contributors) {
            contributors.add(new Contributor(
                    new ObjectId(contributor.id),
                    new Stamp(contributor.user, contributor.time),
                    List.copyOf(records.subList(next, next + contributor.records)),
                    contributor.merge == null ? null : merge(contributor.merge)));
            next += contributor.records;
        }
        return new Entity(
                state.type,
                version,
                new Stamp(state.user, state.time),
                List.copyOf(contributors),
                StoredJson.orEmpty(state.roles),
                StoredJson.orEmpty(state.tags),
                new Period(state.from, state.to));
    }

    static byte[] write(Relation relation) {
        return StoredJson.write(new RelationState(
                relation.id().number(),
                relation.type(),
                relation.created().user(),
                relation.created().time(),
                relation.updated().user(),
                relation.updated().time(),
                relation.start().number(),
                relation.end().number(),
                relation.suppliers().stream()
                        .map(key -> List.of(key.source(), key.table(), key.value()))
                        .toList(),
                relation.period().start(),
                relation.period().end()));
    }

    static Relation readRelation(String json, long version, List<SourceRecord> records) {
        RelationState state = StoredJson.read(json, RelationState.class);
        return new Relation(
                new ObjectId(state.id),
                state.type,
                version,
                new Stamp(state.creator, state.created),
                new Stamp(state.user, state.time),
                new ObjectId(state.start),
                new ObjectId(state.end),
                records,
                StoredJson.orEmpty(state.suppliers).stream()
                        .map(key -> new CrosswalkKey(key.get(0), key.get(1), key.get(2)))
                        .toList(),
                new Period(state.from, state.to));
    }

    private static ContributorState state(Contributor contributor) {
        Merge merge = contributor.merge();
        return new ContributorState(
                contributor.id().number(),
                contributor.created().user(),
                contributor.created().time(),
                contributor.records().size(),
                merge == null ? null : state(merge));
    }

    private static MergeState state(Merge merge) {
        return new MergeState(
                merge.into().number(),
                merge.stamp().user(),
                merge.stamp().time(),
                merge.reason(),
                StoredRule.of(merge.rules()),
                merge.configurationVersion(),
                merge.winnerVersion(),
                merge.loserVersion(),
                merge.winner().equals(merge.into()) ? null : merge.winner().number());
    }

    private static Merge merge(MergeState state) {
        return new Merge(
                new ObjectId(state.into),
                new Stamp(state.user, state.time),
                state.reason,
                StoredRule.scores(state.rules),
                state.configuration,
                state.winnerVersion,
                state.loserVersion,
                new ObjectId(state.winner == null ? state.into : state.winner));
    }
}
