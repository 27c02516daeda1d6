package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kindred.model.entity.Entity;
import kindred.model.entity.Relation;
import kindred.model.record.SourceRecord;

/** A row of a version table, aliased {@code v}, with the bodies of its records; decoded away from the connection. */
final class StoredState {
    static final String COLUMNS = """
            v.version, v.state, v.records,
            ARRAY(SELECT (SELECT body FROM {t}.record WHERE revision = r) FROM unnest(v.records) r)""";

    private final long version;
    private final String state;
    private final long[] revisions;
    private final String[] bodies;

    private StoredState(ResultSet row) throws SQLException {
        version = row.getLong(1);
        state = row.getString(2);
        revisions = Sql.longs(row, 3);
        bodies = Sql.texts(row, 4);
    }

    static StoredState read(ResultSet row) throws SQLException {
        return new StoredState(row);
    }

    /** False once an erasure has taken one of its records; such a version counts as gone. */
    boolean whole() {
        return Arrays.stream(bodies).allMatch(Objects::nonNull);
    }

    Entity entity() {
        return StateFormat.readEntity(state, version, records());
    }

    Relation relation() {
        return StateFormat.readRelation(state, version, records());
    }

    private List<SourceRecord> records() {
        return IntStream.range(0, bodies.length)
                .mapToObj(i -> RecordFormat.read(revisions[i], bodies[i]))
                .toList();
    }
}
