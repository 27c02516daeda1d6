package kindred.store;

import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** The stored form of a relation, less its records, which stand beside it. */
final class RelationFormat {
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

    private RelationFormat() {}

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

    static Relation read(String json, long version, List<SourceRecord> records) {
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
}
